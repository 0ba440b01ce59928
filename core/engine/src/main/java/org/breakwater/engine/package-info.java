/** The exchange's rules: inputs in, events out, with no I/O, clock, thread or randomness of its own. */
@NullMarked
package org.breakwater.engine;

import org.jspecify.annotations.NullMarked;
