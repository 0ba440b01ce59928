/** What the rules share. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.market;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
