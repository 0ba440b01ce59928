package org.breakwater.ports.fix;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.ReentryEnabled;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.gateway.Blotter;
import org.breakwater.ports.gateway.Ticket;
import org.breakwater.ports.wire.Wire;
import org.breakwater.sequencer.DayReader;
import org.jspecify.annotations.Nullable;
import quickfix.Message;
import quickfix.field.ClOrdID;
import quickfix.field.ExecID;
import quickfix.field.ExecType;
import quickfix.field.LastMkt;
import quickfix.field.LastPx;
import quickfix.field.LastShares;
import quickfix.field.OrdStatus;
import quickfix.field.OrigClOrdID;
import quickfix.field.Text;
import quickfix.field.TransactTime;

/** Turns events into what FIX members are sent. It reads no clock, so the same journal gives the same messages. */
final class FixReports implements Blotter.Watcher {

    /** Finds a port's session; null unless it is a FIX port. */
    interface Sessions {
        @Nullable
        FixSession of(int port);
    }

    private final DayReader entry;
    private final Sessions sessions;
    private final Blotter blotter = new Blotter(Protocol.FIX, this);
    private final Rejects rejects = new Rejects(blotter);
    private long lastSequence;
    private int reportsOfInput;

    FixReports(DayReader journal, Sessions sessions) {
        this.entry = journal;
        this.sessions = sessions;
        blotter.carryOver(journal);
    }

    @Override
    public void onCarriedOver(Ticket ticket, byte[] replaceMemo) {
        ticket.memo = replaceMemo.length == 0 ? ticket.memo : Memo.afterReplace(ticket.memo, replaceMemo);
    }

    void onEvent(Event event) {
        if (event instanceof Rejected rejected && sessions.of(rejected.port) != null) {
            rejects.of(entry.input(), rejected, entry.reference()).forEach(reject -> send(rejected.port, reject));
        } else if (event instanceof Killed killed) {
            onKilled(killed);
        } else if (event instanceof ReentryEnabled reentry) {
            portsOf(reentry.venue, reentry.identifier)
                    .forEach(port -> send(port.number(), KillMessages.notice(reentry, entry.reference())));
        } else {
            blotter.onEvent(entry, event);
        }
    }

    @Override
    public void onAccepted(Ticket ticket) {
        send(ticket, ExecutionReports.of(ticket, OrdStatus.NEW));
    }

    @Override
    public void onReplaced(Ticket ticket, String previousId) {
        if (entry.input() instanceof ReplaceOrder replace) {
            ticket.memo = Memo.afterReplace(ticket.memo, replace.memo);
        }
        Message report = ExecutionReports.of(ticket, OrdStatus.REPLACED);
        report.setString(OrigClOrdID.FIELD, previousId);
        send(ticket, report);
    }

    @Override
    public void onTraded(Ticket ticket, Traded trade) {
        Message report =
                fill(ticket, trade.price, trade.qty, Codes.liquidity(Wire.liquidity(trade, ticket.side, false)));
        report.setString(Dialect.SIDE_TRADE_ID, Long.toString(trade.trade));
        sendFill(ticket, report);
    }

    @Override
    public void onFilledAway(Ticket ticket, FilledAway fill) {
        // The only IOC orders that route are sweeps.
        Message report = fill(ticket, fill.price, fill.qty, ticket.tif == TimeInForce.IOC ? "51" : "10");
        report.setString(
                LastMkt.FIELD,
                Codes.lastMkt(entry.reference().markets.get(fill.market).name()));
        sendFill(ticket, report);
    }

    /** FIX cannot cancel part of an order, so while size is still away the cancel is pending. */
    @Override
    public void onCancelled(Ticket ticket, CancelReason reason) {
        send(ticket, cancellation(ticket, ticket.open > 0 ? OrdStatus.PENDING_CANCEL : OrdStatus.CANCELED, reason));
    }

    /** A fill of the last size that was away is what completes a pending cancel. */
    private void sendFill(Ticket ticket, Message report) {
        send(ticket, report);
        if (ticket.open == 0 && ticket.cancelled != null) {
            onCancelled(ticket, ticket.cancelled);
        }
    }

    /** K7. The port that asked gets its response, and the identifier's other ports a notice. */
    private void onKilled(Killed killed) {
        for (Port port : portsOf(killed.venue, killed.identifier)) {
            boolean asked = entry.input() instanceof Kill request && request.port == port.number();
            send(
                    port.number(),
                    asked
                            ? KillMessages.accepted((Kill) entry.input(), entry.reference())
                            : KillMessages.notice(killed, entry.reference()));
        }
    }

    private List<Port> portsOf(int venue, int identifier) {
        return entry.reference().ports.listed().stream()
                .filter(port -> port.protocol() == Protocol.FIX
                        && port.venue().number() == venue
                        && port.actingFor(identifier) != null)
                .toList();
    }

    private static Message fill(Ticket ticket, long price, int qty, String liquidity) {
        Message report = ExecutionReports.of(ticket, ExecutionReports.statusOf(ticket));
        report.setString(LastPx.FIELD, Price.format(price));
        report.setInt(LastShares.FIELD, qty);
        report.setString(Dialect.LIQUIDITY_INDICATOR, liquidity);
        return report;
    }

    /** One that the member asked for carries the request's id. */
    private Message cancellation(Ticket ticket, char status, CancelReason reason) {
        Message report = ExecutionReports.of(ticket, status);
        report.setString(OrigClOrdID.FIELD, ticket.id);
        report.setString(Text.FIELD, reason.label());
        if (reason == CancelReason.USER) {
            if (entry.input() instanceof CancelOrder cancel) {
                ticket.cancelRequestId = cancel.requestId.toString();
            } else if (entry.input() instanceof ReplaceOrder replace) {
                ticket.cancelRequestId = replace.newId.toString();
            }
            report.setString(ClOrdID.FIELD, ticket.cancelRequestId.isEmpty() ? ticket.id : ticket.cancelRequestId);
        }
        return report;
    }

    private void send(Ticket ticket, Message report) {
        send(ticket.port.number(), report);
    }

    private void send(int port, Message message) {
        String time = Dialect.TIMESTAMP.format(Times.instant(entry.timeNanos()));
        if (message.isSetField(ExecType.FIELD)) {
            reportsOfInput = entry.sequence() == lastSequence ? reportsOfInput + 1 : 1;
            lastSequence = entry.sequence();
            message.setString(ExecID.FIELD, lastSequence + "-" + reportsOfInput);
            message.setString(TransactTime.FIELD, time);
        }
        requireNonNull(sessions.of(port)).layer.report(message, time);
    }
}
