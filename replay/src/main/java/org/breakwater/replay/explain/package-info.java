/** An order's life, a port's logoffs and an identifier's kills, told from the recorded events alone. */
@NullMarked
package org.breakwater.replay.explain;

import org.jspecify.annotations.NullMarked;
