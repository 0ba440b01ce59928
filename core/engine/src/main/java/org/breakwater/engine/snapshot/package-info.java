/** How state is saved, at once or a slice at a time. It knows nothing of what the state is. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.snapshot;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
