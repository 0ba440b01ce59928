/** The Flash auction, which gives members a chance to match an away price before an order is routed to it. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.auctions;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
