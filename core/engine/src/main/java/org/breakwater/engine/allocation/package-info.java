/** Who trades, and how much, when an incoming order meets a price level. */
@NullMarked
package org.breakwater.engine.allocation;

import org.jspecify.annotations.NullMarked;
