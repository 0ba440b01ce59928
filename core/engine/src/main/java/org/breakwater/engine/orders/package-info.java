/** Orders from arrival to their last contract: the checks, the path through the market, cancels and replaces. */
@NullMarked
package org.breakwater.engine.orders;

import org.jspecify.annotations.NullMarked;
