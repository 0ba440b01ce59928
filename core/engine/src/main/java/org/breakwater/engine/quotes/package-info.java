/** Market makers' two-sided quotes. Each side takes the same path as an order. */
@NullMarked
package org.breakwater.engine.quotes;

import org.jspecify.annotations.NullMarked;
