/** Who is logged in, and since when they have been silent. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.sessions;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
