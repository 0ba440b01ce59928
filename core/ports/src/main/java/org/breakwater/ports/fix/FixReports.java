package org.breakwater.ports.fix;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.Ticket;
import org.breakwater.engine.codec.Memo;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.ports.wire.OwnOrders;
import org.breakwater.ports.wire.Wire;
import org.breakwater.sequencer.output.Entry;
import quickfix.field.ClOrdID;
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

    FixReports(FixWriter out) {
        this.out = out;
        this.entry = out.entry;
    }

    @Override
    public void onCarriedOver(Ticket ticket, Memo ofReplace) {
        ticket.memo.set(MemoTags.afterReplace(ticket.memo.toByteArray(), ofReplace.toByteArray()));
    }

    @Override
    public void onAccepted(Order order) {
        send(order, ExecutionReports.of(out.message, order, OrdStatus.NEW, 0));
    }

    @Override
    public void onReplaced(Order order, ClientId previousId) {
        Memo memo = order.ticket().memo;
        memo.set(MemoTags.afterReplace(memo.toByteArray(), ((ReplaceOrder) entry.input()).memo));
        send(
                order,
                ExecutionReports.of(out.message, order, OrdStatus.REPLACED, 0).set(OrigClOrdID.FIELD, previousId));
    }

    @Override
    public void onTraded(Order order, Traded trade) {
        Outgoing report = fill(
                order, trade.qty, trade.price, trade.qty, Codes.liquidity(Wire.liquidity(trade, order.side(), false)));
        sendFill(order, trade.qty, report.set(Dialect.SIDE_TRADE_ID, trade.trade));
    }

    @Override
    public void onFilledAway(Order order, FilledAway fill) {
        // The only IOC orders that route are sweeps.
        Outgoing report = fill(order, 0, fill.price, fill.qty, order.tif() == TimeInForce.IOC ? "51" : "10");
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
        sendCancellation(order, 0, order.open() > 0 ? OrdStatus.PENDING_CANCEL : OrdStatus.CANCELED, reason);
    }

    private Outgoing fill(Order order, int trading, long price, int qty, String liquidity) {
        return ExecutionReports.of(out.message, order, ExecutionReports.statusOf(order, trading), trading)
                .setPrice(LastPx.FIELD, price)
                .set(LastShares.FIELD, qty)
                .set(Dialect.LIQUIDITY_INDICATOR, liquidity);
    }

    /** A fill of the last size that was away is what completes a pending cancel. */
    private void sendFill(Order order, int trading, Outgoing report) {
        send(order, report);
        CancelReason cancelled = order.ticket().cancelled;
        if (order.open() == trading && cancelled != null) {
            sendCancellation(order, trading, OrdStatus.CANCELED, cancelled);
        }
    }

    /** One that the member asked for carries the request's id. */
    private void sendCancellation(Order order, int trading, char status, CancelReason reason) {
        Outgoing report = ExecutionReports.of(out.message, order, status, trading)
                .set(OrigClOrdID.FIELD, order.id())
                .set(Text.FIELD, reason.label());
        if (reason == CancelReason.USER) {
            ClientId requestId = order.ticket().cancelRequestId;
            if (entry.input() instanceof CancelOrder cancel) {
                requestId.set(cancel.requestId);
            } else if (entry.input() instanceof ReplaceOrder replace) {
                requestId.set(replace.newId);
            }
            report.set(ClOrdID.FIELD, requestId.isEmpty() ? order.id() : requestId);
        }
        send(order, report);
    }

    private void send(Order order, Outgoing report) {
        out.send(order.port().number(), report);
    }
}
