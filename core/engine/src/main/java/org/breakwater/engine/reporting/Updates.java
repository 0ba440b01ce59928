package org.breakwater.engine.reporting;

import java.util.ArrayList;
import java.util.List;
import org.breakwater.engine.book.LastReported;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.complex.ComplexOrder;
import org.breakwater.engine.complex.StrategyLeg;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.event.ComplexFilled;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.records.LegUpdate;
import org.breakwater.engine.records.Liquidity;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.engine.records.OrderUpdate.Kind;
import org.jspecify.annotations.Nullable;

/** Fills in an {@link OrderUpdate} from an order and what was last reported of it. */
final class Updates {
    private Updates() {}

    /** As it stands. Storing a reference costs a garbage collector's barrier, so each is stored only if it differs. */
    @SuppressWarnings("ReferenceEquality")
    static OrderUpdate describe(Order order, Kind kind, OrderUpdate into) {
        LastReported reported = order.isQuote() ? order.reported().begin(order) : order.reported();
        if (into.kind != kind) {
            into.kind = kind;
        }
        if (into.side != order.side()) {
            into.side = order.side();
        }
        if (into.capacity != order.capacity() || into.tif != reported.tif || into.cancelled != reported.cancelled) {
            into.capacity = order.capacity();
            into.tif = reported.tif;
            into.cancelled = reported.cancelled;
        }
        into.port = order.port().number();
        into.identifier = order.identifier().number();
        into.venue = order.book().venue.number();
        into.series = order.book().series.number();
        into.number = order.number();
        into.id.set(order.id());
        into.previousId.clear();
        into.qty = order.qty();
        into.price = reported.price;
        into.stop = reported.stop;
        into.iso = order.isIso();
        into.fields.set(reported.memo);
        into.isQuote = order.isQuote();
        into.quoteId = order.quoteTag();
        into.isResponse = order.isResponse();
        into.auction = order.isResponse() ? order.auction() : 0;
        into.provisional = false;
        into.filled = order.filled();
        into.leaves = order.open();
        into.turnover = reported.turnover;
        into.cancelRequestId.set(reported.cancelRequestId);
        if (into.strategy != 0 || order.legs() != null) {
            describeLegs(ComplexOrder.of(order), null, into);
        }
        return into;
    }

    /** The order does not show the trade yet, and its turnover does. */
    static OrderUpdate describe(Order order, Traded trade, OrderUpdate into) {
        ComplexOrder complex = ComplexOrder.of(order);
        describe(complex == null ? order : complex.order, Kind.TRADED, into);
        if (complex != null) {
            into.leg = legAfter(trade, order, into.legs);
        } else {
            into.filled += trade.qty;
            into.leaves -= trade.qty;
        }
        if (order.isQuote()) {
            // What a quote's earlier fills cost is not kept, so its own price stands in.
            into.turnover = order.filled() * order.price() + trade.qty * trade.price;
        }
        into.lastPrice = trade.price;
        into.lastQty = trade.qty;
        into.trade = trade.trade;
        into.share = trade.share;
        into.auctionType = trade.auctionType;
        return into;
    }

    static OrderUpdate describe(Order order, FilledAway fill, OrderUpdate into) {
        describe(order, Kind.FILLED_AWAY, into);
        into.lastPrice = fill.price;
        into.lastQty = fill.qty;
        into.market = fill.market;
        // The only IOC orders that route are sweeps.
        into.liquidity = order.tif() == TimeInForce.IOC ? Liquidity.SWEEP_ROUTED : Liquidity.ROUTED;
        return into;
    }

    static OrderUpdate describe(Order order, ComplexFilled fill, OrderUpdate into) {
        describeLegs(ComplexOrder.of(order), fill, describe(order, Kind.COMPLEX_FILLED, into));
        into.lastPrice = fill.price;
        into.lastQty = fill.qty;
        into.cross = Crosses.of(fill);
        into.liquidity = Liquidities.ofLeg(fill.leggedIn, fill.taker);
        return into;
    }

    private static void describeLegs(@Nullable ComplexOrder complex, @Nullable ComplexFilled fill, OrderUpdate into) {
        into.leg = null;
        if (complex == null) {
            into.strategy = 0;
            into.legs = List.of();
            return;
        }
        Items<Leg> sent = complex.asSent();
        into.strategy = complex.strategyNumber();
        into.strategySide = complex.side();
        into.legs = new ArrayList<>(sent.size());
        for (int i = 0; i < sent.size(); i++) {
            int place = complex.placeOfSent(i);
            StrategyLeg leg = complex.strategy.legs.get(place);
            ComplexFilled.LegFill last = fill == null ? null : fill.legs.get(place);
            into.legs.add(new LegUpdate(
                    leg.series().number(),
                    leg.sideFor(complex.side()),
                    leg.ratio(),
                    place,
                    Leg.placeBySeries(sent, i),
                    complex.order.filled() * leg.ratio(),
                    complex.turnover(place),
                    last == null ? 0 : last.price,
                    last == null ? 0 : last.qty,
                    last == null ? 0 : last.trade));
        }
    }

    /** A leg's size counts none of the complex fill in hand yet, and its turnover counts all of it. */
    private static LegUpdate legAfter(Traded trade, Order trading, List<LegUpdate> legs) {
        LegUpdate leg = legs.stream()
                .filter(each -> each.series() == trade.series)
                .findFirst()
                .orElseThrow();
        return new LegUpdate(
                leg.series(),
                leg.side(),
                leg.ratio(),
                leg.place(),
                leg.placeBySeries(),
                leg.filled() + trading.filled() + trade.qty,
                leg.turnover() - (trading.incoming() - trade.qty) * trade.price,
                trade.price,
                trade.qty,
                trade.trade);
    }
}
