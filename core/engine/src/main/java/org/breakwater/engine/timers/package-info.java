/** The engine's only notion of time: the stamp of the input in hand, and deadlines that ticks bring about. */
@NullMarked
package org.breakwater.engine.timers;

import org.jspecify.annotations.NullMarked;
