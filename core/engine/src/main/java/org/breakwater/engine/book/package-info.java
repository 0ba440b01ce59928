/** Resting interest, by price and then by time. Knows nothing of who trades with whom. */
@NullMarked
package org.breakwater.engine.book;

import org.jspecify.annotations.NullMarked;
