package org.breakwater.ports.fix.session;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.breakwater.engine.messages.input.FixSent;
import org.breakwater.journal.streams.Cursor;
import org.breakwater.ports.fix.codec.FixEncoder;
import org.breakwater.ports.fix.codec.MsgType;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.stream.Envelope;
import org.breakwater.ports.fix.stream.FixStream;
import org.breakwater.ports.fix.stream.Runs;
import org.breakwater.ports.fix.stream.SequenceNumbers;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.sequencer.Exchange;
import org.jspecify.annotations.Nullable;

/**
 * The half of a session that sends. It gives each report and each session message its number, journals the numbers that
 * the events cannot tell, and queues the message for the connection, if there is one.
 */
public final class Sender {
    /** Too high for any message of the session to have had it. */
    private static final int NUMBER_OF_NO_MESSAGE = 999_999_999;

    final Session.Settings settings;
    final SendingTimes times;
    /** They run ahead of the journal's own. */
    final SequenceNumbers numbers;

    /** How many session messages have been journaled, and how many of those are safe. */
    long sentJournaled;

    long sentSafe;
    /** By the exchange's clock. */
    long lastSent;

    private final Exchange exchange;
    private final FixStream stream;
    private final Cursor endedRuns;
    private final FixEncoder message = new FixEncoder();
    /** Those of connections that are closing may still wait for a number to be safe. */
    private final List<Outbox> outboxes = new ArrayList<>();

    private final Supplier<Predicate<Cursor>> stillWanted;

    private @Nullable Outbox outbox;
    private boolean sendsReports;
    /** How many of the stream's messages have been given numbers. */
    private long reports;

    Sender(Session.Settings settings, Exchange exchange, FixStream stream, Supplier<Predicate<Cursor>> stillWanted) {
        this.settings = settings;
        this.exchange = exchange;
        this.stream = stream;
        this.stillWanted = stillWanted;
        times = new SendingTimes(exchange);
        numbers = stream.copyOfNumbers();
        reports = stream.messages.committed();
        endedRuns = stream.runs.newCursor();
    }

    /** Numbers the application messages that the journal has caused, and sends them if the other side is there. */
    public void onGrown(long messages, long bytes) {
        if (messages > reports) {
            long first = reports;
            int number = nextNumber();
            reports = messages;
            if (outbox != null && sendsReports) {
                outbox.addReports(first, messages, number, bytes);
                lastSent = exchange.now();
            }
        }
    }

    public void onOverrun() {
        onGrown(stream.messages.committed(), 0);
    }

    public void onSentSafe() {
        sentSafe = Math.min(sentSafe + 1, sentJournaled);
        pump();
    }

    public void pump() {
        outboxes.removeIf(each -> !each.isOpen());
        for (int i = 0; i < outboxes.size(); i++) {
            outboxes.get(i).pump();
        }
    }

    /** Whether the last thing numbered was a report, which the other side may have missed. */
    public boolean endsWithReport() {
        return numbers.latestRun(reports).count() > 0;
    }

    public void sendHeartbeat() {
        send(begin(MsgType.HEARTBEAT));
    }

    /** A Logout that is no part of the session, for when a restore has lost the session's numbers. */
    public byte[] logoutWithoutNumber(String reason) {
        return message.begin(MsgType.LOGOUT, NUMBER_OF_NO_MESSAGE, settings.us(), settings.them(), times.now())
                .put(Tag.TEXT, reason)
                .finish()
                .toByteArray();
    }

    Outbox attach(Connection connection) {
        Envelope envelope = new Envelope(settings.us(), settings.them(), exchange.reference());
        outbox = new Outbox(this, connection, stream.messages.newCursor(), envelope);
        outboxes.add(outbox);
        lastSent = exchange.now();
        return outbox;
    }

    void detach() {
        Outbox ending = requireNonNull(outbox);
        outbox = null;
        sendsReports = false;
        ending.addEnd();
    }

    int nextNumber() {
        return numbers.nextOutgoing(reports);
    }

    /** Begins the next session message, which must then be {@linkplain #send sent}. */
    FixEncoder begin(String type) {
        return message.begin(type, nextNumber(), settings.us(), settings.them(), times.now());
    }

    void send(FixEncoder begun) {
        if (outbox != null) {
            journal(nextNumber());
            lastSent = exchange.now();
            outbox.addSessionMessage(begun.finish().toByteArray());
        }
    }

    /** The reports that were never delivered lose their numbers. A Logon must follow, which gives them new ones. */
    void reset() {
        numbers.reset(numbers.delivered, reports - numbers.delivered);
        reports = numbers.delivered;
    }

    /** The reports that a reset has left without numbers follow it, as new messages. */
    void sendLogon(FixEncoder begun) {
        send(begun);
        long first = reports;
        int number = nextNumber();
        reports = Math.max(reports, numbers.repeatedBefore);
        if (sendsReports && outbox != null && reports > first) {
            outbox.addRepeats(first, reports, number, stillWanted.get());
        }
    }

    /** For when the other side has logged on. Earlier reports go only if they are asked for. */
    void startReports() {
        if (outbox != null) {
            sendsReports = true;
            outbox.onLogon(numbers.delivered, reports);
        }
    }

    void resend(int first, int last) {
        if (outbox != null) {
            outbox.addResend(first, last, new Runs(numbers, reports, endedRuns), stillWanted.get());
        }
    }

    /** The other side has every report before this one. */
    void onDelivered(long report) {
        setDelivered(Math.max(report, numbers.delivered));
    }

    /** It may lack any from this one on, after all. */
    void onUndelivered(long report) {
        setDelivered(Math.min(report, numbers.delivered));
    }

    private void setDelivered(long report) {
        if (report != numbers.delivered) {
            numbers.delivered = report;
            journal(0);
        }
    }

    private void journal(int msgSeqNum) {
        FixSent sent = new FixSent();
        sent.port = settings.port();
        sent.market = settings.market();
        sent.msgSeqNum = msgSeqNum;
        sent.reports = reports;
        sent.received = numbers.nextIncoming - 1;
        sent.owed = reports - numbers.delivered;
        sent.repeated = msgSeqNum == 1 ? numbers.repeatedBefore - reports : 0;
        numbers.onSent(sent);
        sentJournaled += msgSeqNum == 0 ? 0 : 1;
        exchange.submit(sent);
    }
}
