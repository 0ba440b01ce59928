/**
 * What the engine says for the sake of ports and feeds: all that a message needs, in flat records that are not
 * journaled. A publisher hears them through {@link org.breakwater.engine.records.Records}, and never sees a book.
 *
 * <p>A record is used again after the call that shows it, so its hearer keeps none of it, and changes none.
 *
 * <p>FIX has yet to move here. When it does, these go: {@code OrderUpdates.MOVED}, {@code Publisher.onOrderEvent} and
 * {@code onTraded} with their calls in {@code Output}, {@code Entry.market}, {@code strategies}, {@code auction},
 * {@code hasUsed} and {@code followsSpecifications} with its rule change, and the ports' {@code OwnOrders},
 * {@code UnservedOrders}, {@code Refusals} and {@code Liquidity}.
 */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.records;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
