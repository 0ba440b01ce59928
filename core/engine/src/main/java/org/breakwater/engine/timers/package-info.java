/** The engine's only notion of time: the stamp of the input in hand, and deadlines that ticks bring about. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.timers;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
