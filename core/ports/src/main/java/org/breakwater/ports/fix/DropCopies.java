package org.breakwater.ports.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.Memo;
import org.breakwater.engine.complex.ComplexOrder;
import org.breakwater.engine.complex.StrategyLeg;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.ReentryEnabled;
import org.breakwater.engine.messages.event.Replaced;
import org.breakwater.engine.messages.event.Repriced;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.messages.input.Ruling;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.ports.wire.Liquidity;
import org.breakwater.ports.wire.Wire;
import org.breakwater.sequencer.output.Entry;
import org.breakwater.sequencer.output.Publisher;
import quickfix.field.CumQty;
import quickfix.field.ExecType;
import quickfix.field.LastMkt;
import quickfix.field.LastPx;
import quickfix.field.LastShares;
import quickfix.field.LeavesQty;
import quickfix.field.OrdStatus;
import quickfix.field.OrigClOrdID;
import quickfix.field.QuoteID;
import quickfix.field.Text;

/**
 * What the drop copies are sent: their identifiers' orders and fills from every port and venue, rulings on those fills,
 * kills and re-entries. Each trade is a fill of its own, even among the trades of one leg.
 */
final class DropCopies implements Publisher {
    private static final Memo NO_MEMO = new Memo();

    private final FixWriter out;
    private final Entry entry;
    private final RulingReports rulings;
    private final List<Port> ports = new ArrayList<>();
    private final DropTags tags = new DropTags();
    private final OrderState state = new OrderState();
    private final Memo execId = new Memo();

    DropCopies(FixWriter out, RulingReports rulings) {
        this.out = out;
        this.entry = out.entry;
        this.rulings = rulings;
    }

    void add(Port port) {
        ports.add(port);
    }

    @Override
    public String name() {
        return "the drop copies";
    }

    @Override
    public void save(Encoder saved) {}

    @Override
    public void restore(Decoder saved) {}

    @Override
    public void onEvent(Event event) {
        ReferenceData reference = entry.reference();
        if (event instanceof Killed killed) {
            copying(killed.identifier)
                    .forEach(port -> out.send(port.number(), KillMessages.notice(out.message, killed, reference)));
        } else if (event instanceof ReentryEnabled reentry) {
            copying(reentry.identifier)
                    .forEach(port -> out.send(port.number(), KillMessages.notice(out.message, reentry, reference)));
        } else if (event instanceof Ruled ruled) {
            ((Ruling) entry.input())
                    .find(ruled.trade).parties.stream()
                            .forEach(party -> copying(party.identifier).forEach(port -> onRuled(port, ruled, party)));
        }
    }

    @Override
    public void onOrderEvent(Event event, Order order) {
        for (int i = 0; i < ports.size(); i++) {
            if (!order.isQuote() && ports.get(i).copies(order.identifier())) {
                onOrderEvent(ports.get(i), event, order);
            }
        }
    }

    @Override
    public void onTraded(Traded trade, Order buy, Order sell) {
        onTraded(trade, trade.taker == Side.BUY ? buy : sell);
        onTraded(trade, trade.taker == Side.BUY ? sell : buy);
    }

    /** A drop copy has no pending states, so an order with size away is cancelled only once that is settled. */
    private void onOrderEvent(Port port, Event event, Order order) {
        if (event instanceof Accepted) {
            send(port, order, out.report(order, OrdStatus.NEW, 0));
        } else if (event instanceof Replaced || event instanceof Repriced) {
            ClientId before = entry.input() instanceof ReplaceOrder replace && event instanceof Replaced
                    ? replace.id
                    : order.id();
            send(
                    port,
                    order,
                    out.report(order, OrdStatus.REPLACED, 0)
                            .set(OrigClOrdID.FIELD, before)
                            .set(
                                    OrdStatus.FIELD,
                                    order.filled() > 0 ? OrdStatus.PARTIALLY_FILLED : OrdStatus.REPLACED));
        } else if (event instanceof Cancelled cancel && order.open() == 0) {
            send(port, order, out.report(order, OrdStatus.CANCELED, 0).set(Text.FIELD, cancel.reason.label()));
        } else if (event instanceof FilledAway fill) {
            send(
                    port,
                    order,
                    fill(out.report(order, OrderState.statusOf(order, 0), 0), fill.price, fill.qty, Liquidity.ROUTED)
                            .set(
                                    LastMkt.FIELD,
                                    Codes.lastMkt(entry.reference()
                                            .markets
                                            .get(fill.market)
                                            .name())));
            endIfCancelled(port, order, 0);
        }
    }

    private void onTraded(Traded trade, Order order) {
        for (int i = 0; i < ports.size(); i++) {
            if (ports.get(i).copies(order.identifier())) {
                onTraded(ports.get(i), trade, order);
            }
        }
    }

    private void onTraded(Port port, Traded trade, Order order) {
        ComplexOrder complex = ComplexOrder.of(order);
        if (complex != null) {
            onLegTraded(port, trade, complex, order);
        } else if (order.isQuote()) {
            Outgoing report = ExecutionReports.of(out.message, state.ofQuote(order, trade), entry.reference())
                    .set(QuoteID.FIELD, order.quoteTag());
            sendFill(
                    port,
                    trade,
                    order,
                    tags.add(report, order.port(), order.capacity(), NO_MEMO, 0),
                    Liquidity.of(entry, trade, order));
        } else {
            sendFill(
                    port,
                    trade,
                    order,
                    tagged(out.report(order, OrderState.statusOf(order, trade.qty), trade.qty), order, 0),
                    Liquidity.of(entry, trade, order));
            endIfCancelled(port, order, trade.qty);
        }
    }

    /** The complex order counts none of this step yet, though its legs' turnovers count all of it. */
    private void onLegTraded(Port port, Traded trade, ComplexOrder complex, Order leg) {
        Outgoing report = out.report(complex.order, OrdStatus.PARTIALLY_FILLED, 0);
        LegReports.forEach(complex, report, place -> {
            StrategyLeg each = complex.strategy.legs.get(place);
            if (each.book().equals(leg.book())) {
                int filled = complex.order.filled() * each.ratio() + leg.filled() + trade.qty;
                char status = filled == leg.qty() ? OrdStatus.FILLED : OrdStatus.PARTIALLY_FILLED;
                ExecutionReports.setAverage(
                        report, complex.turnover(place) - (leg.incoming() - trade.qty) * trade.price, filled);
                report.set(CumQty.FIELD, filled)
                        .set(LeavesQty.FIELD, leg.qty() - filled)
                        .set(ExecType.FIELD, status)
                        .set(OrdStatus.FIELD, status);
                sendFill(
                        port,
                        trade,
                        leg,
                        tagged(report, complex.order, place),
                        Liquidity.ofLeg(trade.share != Share.COMPLEX, leg.side() == trade.taker));
            }
        });
    }

    private void onRuled(Port port, Ruled ruled, Ruling.Party party) {
        rulings.send(
                ruled,
                party,
                port.number(),
                execIdOf(ruled.trade, party.side).toString(),
                ruled.qty,
                report -> tags.add(
                                report,
                                entry.reference().ports.get(party.port),
                                party.capacity,
                                new Memo().set(party.memo),
                                party.leg)
                        .set(Dialect.LIQUIDITY_INDICATOR, DropTags.liquidity(party.liquidity)));
    }

    /** The rest was cancelled earlier, and this fill was of the last size that was away. */
    private void endIfCancelled(Port port, Order order, int trading) {
        CancelReason reason = order.ticket().cancelled;
        if (reason != null && order.open() == trading && order.filled() + trading < order.qty()) {
            send(port, order, out.report(order, OrdStatus.CANCELED, trading).set(Text.FIELD, reason.label()));
        }
    }

    private void sendFill(Port port, Traded trade, Order order, Outgoing report, int liquidity) {
        out.sendAs(
                execIdOf(trade.trade, order.side()),
                port.number(),
                fill(report, trade.price, trade.qty, liquidity).set(Dialect.SIDE_TRADE_ID, trade.trade));
    }

    private void send(Port port, Order order, Outgoing report) {
        ComplexOrder complex = ComplexOrder.of(order);
        if (complex == null) {
            out.send(port.number(), tagged(report, order, 0));
        } else {
            LegReports.forEach(complex, report, place -> out.send(port.number(), tagged(report, order, place)));
        }
    }

    private Outgoing tagged(Outgoing report, Order order, int leg) {
        return tags.add(report, order.port(), order.capacity(), order.ticket().memo, leg);
    }

    private static Outgoing fill(Outgoing report, long price, int qty, int liquidity) {
        return report.setPrice(LastPx.FIELD, price)
                .set(LastShares.FIELD, qty)
                .set(Dialect.LIQUIDITY_INDICATOR, DropTags.liquidity(liquidity));
    }

    private Memo execIdOf(long trade, Side side) {
        return execId.clear().append('T').append(trade).append((char) Wire.of(side));
    }

    private Stream<Port> copying(int identifier) {
        return ports.stream()
                .filter(port -> port.copies(entry.reference().identifiers.get(identifier)));
    }
}
