package org.breakwater.ports.fix.session;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.util.function.Predicate;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.streams.Cursor;
import org.breakwater.ports.fix.codec.FixEncoder;
import org.breakwater.ports.fix.codec.FixMessage;
import org.breakwater.ports.fix.codec.FixParser;
import org.breakwater.ports.fix.codec.MsgType;
import org.breakwater.ports.fix.codec.SessionFault;
import org.breakwater.ports.fix.codec.SessionFault.Reason;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.stream.FixStream;
import org.breakwater.ports.fix.stream.SequenceNumbers;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.ports.gateway.QuietLog;
import org.breakwater.sequencer.Exchange;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The rules of a FIX session: logons, sequence numbers, resends, rejects and heartbeats. It lasts the day, and outlives
 * its connections. Its timers go by the exchange's clock.
 */
public final class Session {
    /** The CompIDs of the two sides, and either the member's port or the away market that the session belongs to. */
    public record Settings(String us, String them, int port, int market) {
        /** A member connects to us, and we connect to an away market. */
        boolean isOfMember() {
            return market == Directory.NONE;
        }
    }

    /** What a session is for. */
    public interface Application {
        /** It has come in its turn. Returns the fault for a Reject, if it deserves one. */
        @Nullable
        SessionFault onMessage(FixMessage message);

        /** The connection has no more part in the session, whoever ended that. */
        void onDisconnect();

        default void onLogon() {}

        /** Gives the test of which stored messages a resend repeats. The others are filled over. */
        default Predicate<Cursor> stillWanted() {
            return stored -> true;
        }
    }

    /** What lasts only as long as a connection. */
    private record Line(Outbox outbox, Gap gap, Heartbeats heartbeats) {}

    private static final Logger LOG = LoggerFactory.getLogger(Session.class);
    private static final byte[] ACTED_ON = {};

    public final Sender sender;

    private final Settings settings;
    private final Exchange exchange;
    private final Application application;
    private final SequenceNumbers numbers;
    private final Checks checks;
    private final QuietLog log = new QuietLog(LOG);
    private final FixParser parserOfWaiting = new FixParser();

    /** Null while it has no connection. */
    private @Nullable Line line;

    private boolean loggedOn;
    private boolean askedForReset;
    /** For the Logons of the side that connects. */
    private String password = "";

    public Session(Settings settings, Exchange exchange, FixStream stream, Application application) {
        this.settings = settings;
        this.exchange = exchange;
        this.application = application;
        sender = new Sender(settings, exchange, stream, application::stillWanted);
        numbers = sender.numbers;
        checks = new Checks(settings, sender.times);
    }

    public boolean isLoggedOn() {
        return loggedOn;
    }

    /** After a restore, the session can only begin again from 1. */
    public boolean needsReset() {
        return numbers.needsReset;
    }

    /** The MsgSeqNum that is due next. */
    public int expected() {
        return numbers.nextIncoming;
    }

    public boolean isFromThem(FixMessage message) {
        return checks.isFromThem(message);
    }

    /**
     * Gives it a connection, on which Logons have yet to be exchanged. After so much silence it sends a TestRequest.
     */
    public Outbox attach(Connection connection, long probeNanos) {
        line = new Line(sender.attach(connection), new Gap(connection), new Heartbeats(sender, probeNanos));
        return line.outbox;
    }

    /** For the side that connects. */
    public void logOn(int heartbeatSeconds, String password) {
        this.password = password;
        askedForReset = numbers.needsReset;
        requireNonNull(line).heartbeats.intervalNanos = heartbeatSeconds * Times.SECOND;
        if (askedForReset) {
            sender.reset();
        }
        sender.sendLogon(beginLogon(heartbeatSeconds, askedForReset));
    }

    /** Deals with a message, and then with any that were waiting for it. */
    public void receive(FixMessage message) {
        if (line == null) {
            return;
        }
        line.heartbeats.onHeard();
        line.outbox.onHeard();
        try {
            onMessage(message);
            if (line != null && !line.gap.isEmpty()) {
                takeWaiting();
            }
        } catch (UncheckedIOException ours) {
            throw ours;
        } catch (RuntimeException e) {
            // Whatever one message has upset, only its own connection pays for it.
            log.warn(settings.them() + ": " + e);
            logOut("a message could not be understood");
        }
    }

    /** Sends whatever session message is due, and returns for how long the other side has been silent. */
    public long poll(long nanoTime) {
        if (line != null) {
            line.outbox.poll(nanoTime);
        }
        return line == null ? 0 : line.heartbeats.poll(exchange.now(), loggedOn);
    }

    /** Says why, and hangs up. */
    public void logOut(String reason) {
        if (line != null && !loggedOn && numbers.needsReset) {
            line.outbox.addSessionMessage(sender.logoutWithoutNumber(reason));
        } else {
            sender.send(sender.begin(MsgType.LOGOUT).put(Tag.TEXT, reason));
        }
        disconnect();
    }

    /** Hangs up, once what is queued has been sent. */
    public void disconnect() {
        if (line != null) {
            line.gap.clear();
            line = null;
            loggedOn = false;
            askedForReset = false;
            sender.detach();
            application.onDisconnect();
        }
    }

    private void takeWaiting() {
        while (line != null) {
            byte[] waiting = line.gap.take(expected());
            if (waiting == null) {
                return;
            } else if (waiting.length == 0) {
                count(expected());
            } else {
                onMessage(parserOfWaiting.again(waiting));
            }
        }
    }

    private void onMessage(FixMessage message) {
        if (isOrdinary(message)) {
            act(message);
        } else if (message.is(MsgType.LOGON) && (!loggedOn || isWellFormed(message))) {
            onLogon(message);
        } else if (!loggedOn) {
            log.warn(settings.them() + " did not answer our Logon with its own: " + message);
            count(message.number());
            disconnect();
        } else {
            onUnusual(message);
        }
    }

    /** Whether it is in its turn, and there is nothing to say of its header. */
    private boolean isOrdinary(FixMessage message) {
        return loggedOn
                && message.number() == expected()
                && isWellFormed(message)
                && !message.isSet(Tag.POSS_DUP_FLAG)
                && !message.is(MsgType.LOGON)
                && checks.ofSender(message) == null;
    }

    private static boolean isWellFormed(FixMessage message) {
        return message.formFault() == null && message.is(Tag.BEGIN_STRING, FixEncoder.BEGIN_STRING);
    }

    private void onUnusual(FixMessage message) {
        int number = message.number();
        // A SequenceReset that is not a gap fill needs no MsgSeqNum of its own.
        boolean isReset = message.is(MsgType.SEQUENCE_RESET) && !message.isSet(Tag.GAP_FILL_FLAG);
        boolean isInTurn = isReset || number == expected() || message.is(MsgType.LOGOUT);
        SessionFault formFault = message.formFault();
        SessionFault fatal = formFault == null ? checks.ofSender(message) : null;
        SessionFault ofDuplicate = checks.ofDuplicate(message);
        if (number == 0 && !isReset) {
            giveUp("MsgSeqNum is missing, or is not from 1 to " + FixMessage.MAX_NUMBER);
        } else if (formFault != null && isInTurn) {
            reject(message, formFault);
        } else if (!message.is(Tag.BEGIN_STRING, FixEncoder.BEGIN_STRING)) {
            count(number);
            giveUp("Incorrect BeginString");
        } else if (fatal != null) {
            reject(message, fatal);
            giveUp(fatal.text());
        } else if (!isInTurn && number > expected()) {
            onEarly(message);
        } else if (!isInTurn && !message.isSet(Tag.POSS_DUP_FLAG)) {
            giveUp(tooLow(number));
        } else if (ofDuplicate != null) {
            reject(message, ofDuplicate);
            if (ofDuplicate.reason() == Reason.SENDING_TIME) {
                giveUp(ofDuplicate.text());
            }
        } else if (isInTurn) {
            act(message);
        }
    }

    /** A ResendRequest does not wait, or two sides that both had gaps would wait for each other. */
    private void onEarly(FixMessage message) {
        boolean isUrgent = message.is(MsgType.RESEND_REQUEST) && message.formFault() == null;
        if (isUrgent) {
            act(message);
        }
        keep(message.number(), isUrgent ? ACTED_ON : message.toByteArray());
    }

    private void keep(int number, byte[] message) {
        if (line != null && line.gap.add(number, message, expected())) {
            sender.send(sender.begin(MsgType.RESEND_REQUEST)
                    .put(Tag.BEGIN_SEQ_NO, expected())
                    .put(Tag.END_SEQ_NO, 0));
        }
        if (line != null && line.gap.isOverfull()) {
            giveUp("more than 1 MiB came after a gap in MsgSeqNum that was not filled");
        }
    }

    private void act(FixMessage message) {
        SessionFault fault =
                switch (message.type()) {
                    case MsgType.REJECT, MsgType.BUSINESS_REJECT -> onReject(message);
                    case MsgType.HEARTBEAT,
                            MsgType.TEST_REQUEST,
                            MsgType.RESEND_REQUEST,
                            MsgType.SEQUENCE_RESET,
                            MsgType.LOGOUT -> onSessionMessage(message);
                    default -> application.onMessage(message);
                };
        if (fault != null) {
            reject(message, fault);
        } else if (!message.is(MsgType.SEQUENCE_RESET)) {
            count(message.number());
        }
    }

    private @Nullable SessionFault onReject(FixMessage reject) {
        if (!settings.isOfMember()) {
            log.warn(settings.them() + " rejected a message: " + reject);
        }
        return null;
    }

    private @Nullable SessionFault onSessionMessage(FixMessage message) {
        SessionFault fault = checks.ofBody(message);
        if (fault != null) {
            return fault;
        }
        switch (message.type()) {
            case MsgType.TEST_REQUEST ->
                sender.send(sender.begin(MsgType.HEARTBEAT).put(Tag.TEST_REQ_ID, message.text(Tag.TEST_REQ_ID)));
            case MsgType.RESEND_REQUEST ->
                fault = resend(message.number(Tag.BEGIN_SEQ_NO), message.number(Tag.END_SEQ_NO));
            case MsgType.SEQUENCE_RESET -> fault = skipTo(message.number(Tag.NEW_SEQ_NO));
            case MsgType.LOGOUT -> {
                sender.send(sender.begin(MsgType.LOGOUT));
                disconnect();
            }
            default -> {}
        }
        return fault;
    }

    /** Some engines write 0 for the beginning, and every engine writes it for the end. */
    private @Nullable SessionFault resend(long begin, long end) {
        long first = begin == 0 ? 1 : begin;
        int last = sender.nextNumber() - 1;
        if (first < 1 || first > last) {
            return new SessionFault(Reason.WRONG_VALUE, Tag.BEGIN_SEQ_NO);
        }
        if (end != 0 && end < first) {
            return new SessionFault(Reason.WRONG_VALUE, Tag.END_SEQ_NO);
        }
        sender.resend((int) first, end == 0 ? last : (int) Math.min(end, last));
        return null;
    }

    private @Nullable SessionFault skipTo(long number) {
        if (number < expected() || number > FixMessage.MAX_NUMBER) {
            return new SessionFault(Reason.WRONG_VALUE, Tag.NEW_SEQ_NO);
        }
        numbers.nextIncoming = (int) number;
        return null;
    }

    /** A Logon may come at any time, to reset the numbers. Nothing is reset until it is known to be sound. */
    private void onLogon(FixMessage logon) {
        int number = logon.number();
        boolean resets = logon.isSet(Tag.RESET_SEQ_NUM_FLAG) || (number == 1 && numbers.needsReset && !loggedOn);
        if (loggedOn && !resets && settings.isOfMember()) {
            log.warn(settings.them() + " sent a second Logon");
            count(number);
            disconnect();
            return;
        }
        String refusal = refusalOf(logon, resets);
        if (refusal != null) {
            count(numbers.needsReset ? 0 : number);
            giveUp(refusal);
            return;
        }
        // A reset in the middle of a session changes none of its terms.
        long heartbeatSeconds = loggedOn && settings.isOfMember()
                ? requireNonNull(line).heartbeats.intervalNanos / Times.SECOND
                : logon.number(Tag.HEART_BT_INT);
        boolean theyReset = resets && !askedForReset;
        boolean isFirst = !loggedOn;
        loggedOn = true;
        askedForReset = false;
        if (theyReset) {
            requireNonNull(line).gap.clear();
            sender.reset();
        }
        if (isFirst && settings.isOfMember()) {
            requireNonNull(line).heartbeats.intervalNanos = heartbeatSeconds * Times.SECOND;
        }
        if (isFirst || theyReset) {
            sender.startReports();
        }
        if (settings.isOfMember() || theyReset) {
            sender.sendLogon(beginLogon(heartbeatSeconds, logon.isSet(Tag.RESET_SEQ_NUM_FLAG)));
        }
        if (number > expected()) {
            keep(number, ACTED_ON);
        }
        count(number);
        if (loggedOn) {
            application.onLogon();
        }
    }

    private @Nullable String refusalOf(FixMessage logon, boolean resets) {
        String refusal = checks.ofLogon(logon);
        if (refusal == null && askedForReset && !resets) {
            return "the answer to a Logon with ResetSeqNumFlag did not reset the numbers";
        }
        return refusal == null && logon.number() < (resets ? 1 : expected()) ? tooLow(logon.number()) : refusal;
    }

    private FixEncoder beginLogon(long heartbeatSeconds, boolean resets) {
        FixEncoder logon =
                sender.begin(MsgType.LOGON).put(Tag.ENCRYPT_METHOD, 0).put(Tag.HEART_BT_INT, heartbeatSeconds);
        if (resets) {
            logon.put(Tag.RESET_SEQ_NUM_FLAG, 'Y');
        }
        return settings.isOfMember() ? logon : logon.put(Tag.PASSWORD, password);
    }

    /** A reject is never answered, since that could go on for ever. A SequenceReset that fails uses up no number. */
    private void reject(FixMessage message, SessionFault fault) {
        if (!message.is(MsgType.SEQUENCE_RESET) || message.formFault() != null) {
            count(message.number());
        }
        if (!message.is(MsgType.REJECT) && !message.is(MsgType.BUSINESS_REJECT)) {
            log.warn(settings.them() + ": rejecting message " + message.number() + ": " + fault.text());
            sender.send(SessionReject.write(sender.begin(MsgType.REJECT), message, fault));
        }
    }

    private void giveUp(String reason) {
        log.warn(settings.them() + ": logging out: " + reason);
        logOut(reason);
    }

    private String tooLow(int number) {
        return "MsgSeqNum too low, expecting " + expected() + " but received " + number;
    }

    private void count(int number) {
        if (number == expected()) {
            numbers.onReceived(number);
        }
    }
}
