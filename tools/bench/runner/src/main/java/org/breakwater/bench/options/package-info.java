/** A whole options market: many series, market makers' quote blocks, and away markets. */
@NullMarked
package org.breakwater.bench.options;

import org.jspecify.annotations.NullMarked;
