package org.breakwater.ports.fix;

import java.util.Arrays;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.Ticket;
import org.breakwater.engine.codec.Memo;
import org.breakwater.engine.complex.ComplexOrder;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.event.ComplexFilled;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.ports.wire.Liquidity;
import org.breakwater.ports.wire.OwnOrders;
import org.breakwater.sequencer.output.Entry;
import quickfix.field.ClOrdID;
import quickfix.field.CxlRejResponseTo;
import quickfix.field.LastMkt;
import quickfix.field.LastPx;
import quickfix.field.LastShares;
import quickfix.field.OrdStatus;
import quickfix.field.OrigClOrdID;
import quickfix.field.Text;

/** What FIX says of a member's own orders. */
final class FixReports implements OwnOrders.Reporter {
    private final FixWriter out;
    private final Entry entry;
    private final OrderStatuses statuses;

    /** For each side, the place among its input's reports of the first for its latest fill. */
    private final int[] lastFills = new int[2];

    FixReports(FixWriter out, OrderStatuses statuses) {
        this.out = out;
        this.entry = out.entry;
        this.statuses = statuses;
    }

    int reportOfLastFill(Side side) {
        return lastFills[side == Side.BUY ? 0 : 1];
    }

    @Override
    public void onCarriedOver(Ticket ticket, Memo ofReplace) {
        ticket.memo.set(MemoTags.afterReplace(
                ticket.memo.toByteArray(), ofReplace.toByteArray(), entry.followsSpecifications()));
    }

    @Override
    public void onAccepted(Order order) {
        send(order, out.report(order, OrdStatus.NEW, 0));
    }

    @Override
    public void onReplaced(Order order, ClientId previousId) {
        Memo memo = order.ticket().memo;
        byte[] restated = ((ReplaceOrder) entry.input()).memo;
        if (!Arrays.equals(memo.array(), 0, memo.length(), restated, 0, restated.length)) {
            memo.set(MemoTags.afterReplace(memo.toByteArray(), restated, entry.followsSpecifications()));
        }
        send(order, replaced(order, previousId));
        statuses.onEnd(order, previousId, OrdStatus.REPLACED, 0);
    }

    /**
     * ISE acknowledges the price that was sent, and its reports have no type for a restatement. So this is a replace.
     */
    @Override
    public void onRepriced(Order order) {
        send(order, replaced(order, order.id()).set(Text.FIELD, EventType.REPRICED.label()));
    }

    @Override
    public void onTraded(Order order, Traded trade) {
        Outgoing report = fill(order, trade.qty, trade.price, trade.qty, Liquidity.of(entry, trade, order));
        sendFill(order, trade.qty, report.set(Dialect.SIDE_TRADE_ID, trade.trade));
    }

    @Override
    public void onComplexFilled(ComplexOrder complex, ComplexFilled fill) {
        Order order = complex.order;
        Outgoing report = fill(order, 0, fill.price, fill.qty, Liquidity.of(fill));
        LegReports.forEach(complex, report, place -> {
            ComplexFilled.LegFill leg = fill.legs.get(place);
            out.send(
                    order.port().number(),
                    report.setPrice(LastPx.FIELD, leg.price)
                            .set(LastShares.FIELD, leg.qty)
                            .set(Dialect.SIDE_TRADE_ID, leg.trade));
        });
        if (order.open() == 0) {
            statuses.onEnd(order, order.id(), OrdStatus.FILLED, 0);
        }
    }

    @Override
    public void onFilledAway(Order order, FilledAway fill) {
        // The only IOC orders that route are sweeps.
        Outgoing report = fill(
                order,
                0,
                fill.price,
                fill.qty,
                order.tif() == TimeInForce.IOC ? Liquidity.SWEEP_ROUTED : Liquidity.ROUTED);
        sendFill(
                order,
                0,
                report.set(
                        LastMkt.FIELD,
                        Codes.lastMkt(entry.reference().markets.get(fill.market).name())));
    }

    /** FIX cannot cancel part of an order, so while size is still away the cancel is pending. */
    @Override
    public void onCancelled(Order order, int qty, CancelReason reason) {
        if (entry.input() instanceof CancelOrder again
                && qty == 0
                && !order.ticket().cancelRequestId.isEmpty()
                && entry.followsSpecifications()) {
            send(
                    order,
                    statuses.refusal(
                                    order.port(),
                                    again.requestId.isEmpty() ? again.id.toString() : again.requestId.toString(),
                                    again.id.toString(),
                                    CxlRejResponseTo.ORDER_CANCEL_REQUEST)
                            .set(Text.FIELD, "an earlier cancel is pending"));
        } else {
            sendCancellation(order, 0, order.open() > 0 ? OrdStatus.PENDING_CANCEL : OrdStatus.CANCELED, reason);
        }
    }

    /** In FIX 4.2 Partially Filled outranks Replaced. */
    private Outgoing replaced(Order order, ClientId previousId) {
        Outgoing report = out.report(order, OrdStatus.REPLACED, 0).set(OrigClOrdID.FIELD, previousId);
        return order.filled() > 0 && entry.followsSpecifications()
                ? report.set(OrdStatus.FIELD, OrdStatus.PARTIALLY_FILLED)
                : report;
    }

    private static int sideOf(Order order) {
        return order.side() == Side.BUY ? 0 : 1;
    }

    private Outgoing fill(Order order, int trading, long price, int qty, int liquidity) {
        lastFills[sideOf(order)] = out.comingReport();
        return out.report(order, OrderState.statusOf(order, trading), trading)
                .set(OrdStatus.FIELD, statuses.of(order, trading))
                .setPrice(LastPx.FIELD, price)
                .set(LastShares.FIELD, qty)
                .set(Dialect.LIQUIDITY_INDICATOR, Codes.liquidity(liquidity));
    }

    /** A fill of the last size that was away settles a pending cancel, which is too late if that fills the order. */
    private void sendFill(Order order, int trading, Outgoing report) {
        send(order, report);
        if (order.open() > trading) {
            return;
        }
        Ticket ticket = order.ticket();
        CancelReason cancelled = ticket.cancelled;
        if (cancelled != null && (order.filled() + trading < order.qty() || !entry.followsSpecifications())) {
            sendCancellation(order, trading, OrdStatus.CANCELED, cancelled);
            return;
        }
        statuses.onEnd(order, order.id(), OrdStatus.FILLED, trading);
        if (cancelled != null && !ticket.cancelRequestId.isEmpty()) {
            send(order, statuses.overtaken(order));
        }
    }

    private void sendCancellation(Order order, int trading, char status, CancelReason reason) {
        send(
                order,
                out.report(order, status, trading)
                        .set(ClOrdID.FIELD, reason == CancelReason.USER ? requestId(order) : order.id())
                        .set(OrigClOrdID.FIELD, order.id())
                        .set(Text.FIELD, reason.label()));
        if (status == OrdStatus.CANCELED) {
            boolean isFilled = order.filled() + trading == order.qty();
            statuses.onEnd(order, order.id(), isFilled ? OrdStatus.FILLED : status, trading);
            if (reason == CancelReason.USER && entry.input() instanceof ReplaceOrder replace) {
                statuses.onEnd(order, replace.newId, status, trading);
            }
        }
    }

    /** To ISE the cancel that a replace turns into is one that nobody asked for, and so has the order's own id. */
    private ClientId requestId(Order order) {
        ClientId requestId = order.ticket().cancelRequestId;
        if (entry.input() instanceof CancelOrder cancel) {
            requestId.set(cancel.requestId);
        } else if (entry.input() instanceof ReplaceOrder replace && !entry.followsSpecifications()) {
            requestId.set(replace.newId);
        }
        return requestId.isEmpty() ? order.id() : requestId;
    }

    private void send(Order order, Outgoing report) {
        ComplexOrder complex = ComplexOrder.of(order);
        if (complex == null) {
            out.send(order.port().number(), report);
        } else {
            LegReports.forEach(complex, report, place -> out.send(order.port().number(), report));
        }
    }
}
