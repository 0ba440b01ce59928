package org.breakwater.engine.reporting;

import org.breakwater.engine.book.LastReported;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.Terms;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.messages.AddLiquidity;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.CancelPending;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.ComplexFilled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.QuoteCancelled;
import org.breakwater.engine.messages.event.Replaced;
import org.breakwater.engine.messages.event.Repriced;
import org.breakwater.engine.messages.event.Routed;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.OpeningSweep;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.engine.orders.CrossEntry;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.engine.records.OrderUpdate.Kind;
import org.breakwater.engine.records.Records;

/** Keeps each order's {@link LastReported}, and tells of each change to the order in an {@link OrderUpdate}. */
final class OrderUpdates {
    private final Market market;

    private final Records records;
    private final Crosses crosses = new Crosses();
    // The usual kinds have one each, so that the references in them seldom change.
    private final OrderUpdate accepted = new OrderUpdate();
    private final OrderUpdate replaced = new OrderUpdate();
    private final OrderUpdate cancelled = new OrderUpdate();
    private final OrderUpdate update = new OrderUpdate();
    private final OrderUpdate buyer = new OrderUpdate();
    private final OrderUpdate seller = new OrderUpdate();
    private final OrderUpdate status = new OrderUpdate();

    /** The update that waits for its order's final price, while it is provisional. */
    private final OrderUpdate unpriced = new OrderUpdate();

    private Input input = new Tick();

    OrderUpdates(Market market, Records records) {
        this.market = market;

        this.records = records;
    }

    /** Makes what was last reported of the orders that the day began with from what its snapshot has of them. */
    void beginDay() {
        market.live.forEach(order -> {
            LastReported reported = order.reported().begin(order);
            Terms terms = order.terms();
            reported.cancelled = order.cancelOnReturn();
            reported.turnover = terms == null ? order.filled() * Math.max(0, order.price()) : terms.turnover();
            if (terms != null) {
                reported.memo.set(terms.memo());
            }
            if (terms != null && terms.replaceMemo().length() > 0) {
                records.restate(
                        order.port().number(),
                        reported.memo,
                        terms.replaceMemo().toByteArray());
            }
        });
    }

    void beforeInput(Input input) {
        // Storing a reference costs a garbage collector's barrier, and the decoder uses its inputs again.
        if (!this.input.equals(input)) {
            this.input = input;
        }
        crosses.beforeInput();
    }

    void afterInput() {
        if (unpriced.provisional) {
            tellPriced();
        }
    }

    OrderUpdate statusOf(Order order) {
        return Updates.describe(order, Kind.STATUS, status);
    }

    void onEvent(Event event, Order order) {
        if (event instanceof Replaced) {
            replace(order, (ReplaceOrder) input);
        } else if (event instanceof Accepted) {
            accept(order);
        } else if (event instanceof Cancelled cancel) {
            cancel(order, cancel.qty, cancel.reason);
        } else if (event instanceof CancelPending pending && order.open() > 0) {
            cancel(order, 0, pending.reason);
        } else if (event instanceof QuoteCancelled cancel) {
            records.onQuoteCancelled(cancel, order.book().venue.number(), order.quoteTag());
        } else if (event instanceof Repriced) {
            order.reported().price = order.price();
            settlePrice(order);
            records.onOrder(Updates.describe(order, Kind.REPRICED, update));
        } else if (event instanceof FilledAway fill) {
            order.reported().turnover += fill.price * fill.qty;
            tellFill(Updates.describe(order, fill, update));
        } else if (event instanceof Routed) {
            records.onEvent(event);
        } else if (event instanceof ComplexFilled fill) {
            order.reported().turnover += fill.price * fill.qty;
            tellFill(Updates.describe(order, fill, update));
        }
    }

    /** Returns the taker's update. */
    OrderUpdate onTraded(Traded trade, Order buy, Order sell, boolean reopens) {
        long cross = crosses.of(trade);
        fill(buy, trade, cross, buyer);
        fill(sell, trade, cross, seller);
        buyer.reopens = reopens;
        seller.reopens = reopens;
        OrderUpdate taker = trade.taker == Side.BUY ? buyer : seller;
        tellTraded(taker);
        tellTraded(trade.taker == Side.BUY ? seller : buyer);
        records.onTrade(trade, buyer, seller);
        return taker;
    }

    /** The order will not be repriced after this. */
    void settlePrice(Order order) {
        if (unpriced.provisional && unpriced.number == order.number()) {
            unpriced.price = order.reported().price;
            tellPriced();
        }
    }

    private void accept(Order order) {
        LastReported reported = order.reported().begin(order);
        reported.memo.set(fieldsOf(order));
        if (input instanceof NewOrder request && request.tif != reported.tif) {
            // The engine makes an IOC of whatever cannot rest, and a report repeats what was sent.
            reported.tif = request.tif;
        }
        Updates.describe(order, Kind.ACCEPTED, accepted);
        if (input instanceof Cross cross && CrossEntry.auctionOf(cross) != null) {
            accepted.auction = market.numbers.comingAuction();
        }
        answer(order, accepted);
    }

    private void replace(Order order, ReplaceOrder request) {
        records.restate(request.port, order.reported().restate(order).memo, request.memo);
        Updates.describe(order, Kind.REPLACED, replaced).previousId.set(request.id);
        answer(order, replaced);
    }

    private void answer(Order order, OrderUpdate answer) {
        if (order.addLiquidity() == AddLiquidity.REPRICE) {
            answer.provisional = true;
            Updates.describe(order, Kind.PRICED, unpriced).previousId.set(answer.previousId);
            unpriced.provisional = true;
        }
        records.onOrder(answer);
    }

    private void tellPriced() {
        unpriced.provisional = false;
        records.onOrder(unpriced);
    }

    private void cancel(Order order, int qty, CancelReason reason) {
        settlePrice(order);
        LastReported reported = order.reported();
        boolean isRepeated = false;
        reported.cancelled = reason;
        if (input instanceof CancelOrder request
                && reason == CancelReason.USER
                && order.id().is(request.id)) {
            isRepeated = qty == 0 && !reported.cancelRequestId.isEmpty();
            reported.cancelRequestId.set(isRepeated ? reported.cancelRequestId : request.requestId);
        }
        Updates.describe(order, Kind.CANCELLED, cancelled).lastQty = qty;
        cancelled.cancelIsRepeated = isRepeated;
        // Only here does an auction's type say anything of the order itself.
        cancelled.auctionType = order.isResponse() ? null : order.auctionType();
        records.onOrder(cancelled);
    }

    private void fill(Order order, Traded trade, long cross, OrderUpdate into) {
        if (!order.isQuote() && !order.isLeg()) {
            settlePrice(order);
            order.reported().turnover += trade.price * trade.qty;
        }
        Updates.describe(order, trade, into).cross = cross;
        into.liquidity = Liquidities.of(trade, order, input);
    }

    private void tellTraded(OrderUpdate side) {
        if (!side.isQuote && side.leg == null) {
            records.onOrder(side);
        }
    }

    private void tellFill(OrderUpdate fill) {
        records.onOrder(fill);
        records.onFill(fill);
    }

    private byte[] fieldsOf(Order order) {
        if (input instanceof NewOrder request) {
            return request.memo;
        }
        if (input instanceof Cross cross) {
            return order.id().is(cross.id) ? cross.memo : cross.counterMemo;
        }
        if (input instanceof NewComplexOrder complex) {
            return complex.memo;
        }
        return input instanceof Response response ? response.memo : ((OpeningSweep) input).memo;
    }
}
