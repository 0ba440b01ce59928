package org.breakwater.ports.fix;

import static java.util.Objects.requireNonNull;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.ports.gateway.Blotter;
import org.breakwater.ports.gateway.Ticket;
import org.breakwater.sequencer.DayReader;
import org.jspecify.annotations.Nullable;
import quickfix.Message;
import quickfix.field.ClOrdID;
import quickfix.field.ExecID;
import quickfix.field.ExecType;
import quickfix.field.LastPx;
import quickfix.field.LastShares;
import quickfix.field.OrdStatus;
import quickfix.field.OrigClOrdID;
import quickfix.field.Text;
import quickfix.field.TransactTime;

/** Turns events into what FIX members are sent. It reads no clock, so the same journal gives the same messages. */
final class FixReports implements Blotter.Watcher {
    private static final DateTimeFormatter TIMESTAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd-HH:mm:ss.SSS").withZone(ZoneOffset.UTC);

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
    }

    void onEvent(Event event) {
        if (event instanceof Rejected rejected && sessions.of(rejected.port) != null) {
            rejects.of(entry.input(), rejected, entry.reference()).ifPresent(reject -> send(rejected.port, reject));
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
        Message report = fill(ticket, trade.price, trade.qty, trade.taker == ticket.side ? "T" : "M");
        report.setString(Dialect.SIDE_TRADE_ID, Long.toString(trade.trade));
        send(ticket, report);
    }

    @Override
    public void onCancelled(Ticket ticket, Cancelled cancel) {
        send(ticket, cancellation(ticket, OrdStatus.CANCELED, cancel.reason));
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
        ClientId requestId = entry.input() instanceof CancelOrder cancel
                ? cancel.requestId
                : entry.input() instanceof ReplaceOrder replace ? replace.newId : new ClientId();
        if (reason == CancelReason.USER && !requestId.isEmpty()) {
            report.setString(ClOrdID.FIELD, requestId.toString());
        }
        return report;
    }

    private void send(Ticket ticket, Message report) {
        send(ticket.port.number(), report);
    }

    private void send(int port, Message message) {
        String time = TIMESTAMP.format(Times.instant(entry.timeNanos()));
        if (message.isSetField(ExecType.FIELD)) {
            reportsOfInput = entry.sequence() == lastSequence ? reportsOfInput + 1 : 1;
            lastSequence = entry.sequence();
            message.setString(ExecID.FIELD, lastSequence + "-" + reportsOfInput);
            message.setString(TransactTime.FIELD, time);
        }
        requireNonNull(sessions.of(port)).report(message, time);
    }
}
