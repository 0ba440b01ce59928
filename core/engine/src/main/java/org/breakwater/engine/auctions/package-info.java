/** The Flash auction, which gives members a chance to match an away price before an order is routed to it. */
@NullMarked
package org.breakwater.engine.auctions;

import org.jspecify.annotations.NullMarked;
