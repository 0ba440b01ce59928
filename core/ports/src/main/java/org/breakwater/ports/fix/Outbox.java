package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import org.breakwater.engine.codec.Memo;
import org.breakwater.journal.streams.Cursor;
import org.breakwater.ports.gateway.Connection;
import quickfix.SessionID;

/**
 * What one connection is still to be sent, in order. Reports stay in their stream until the socket has room, so a long
 * resend goes a part at a time, and costs no memory.
 */
final class Outbox {
    /** How far a client that has stopped reading may fall behind, not counting a resend. */
    static final int MAX_UNSENT_BYTES = 64 << 20;

    private static final int MAX_ITEMS = 100_000;
    /** About what an item takes in memory, without any message that it holds. */
    private static final int ITEM_BYTES = 192;

    /**
     * Each waits until so many session messages are safe in the journal, or a crash could forget a number that it
     * follows.
     */
    private abstract class Item {
        final long behind = session.sentJournaled();
        final long repeatedBefore = session.repeatedBefore();
        final Delivery delivery = Outbox.this.delivery;

        /** Sends a little. False if it cannot for now. */
        abstract boolean send();

        abstract boolean isDone();
    }

    /** What the outbox needs of its session. */
    interface Source {
        long sentJournaled();

        long sentSafe();

        /** Reports before this one carry PossResend. */
        long repeatedBefore();

        /** The other side has every report before this one. */
        void onDelivered(long report);

        /** It may lack any from this one on, after all. */
        void onUndelivered(long report);
    }

    private final Source session;
    private final Connection connection;
    private final Cursor stored;
    private final PeerClock clock;
    private final Envelope envelope;
    private final Deque<Item> items = new ArrayDeque<>();
    private Delivery delivery = new Delivery(0, 0);
    private long bytesBehind;

    Outbox(Source session, PeerClock clock, Connection connection, Cursor stored, SessionID id) {
        this.session = session;
        this.connection = connection;
        this.stored = stored;
        this.clock = clock;
        this.envelope = new Envelope(id, clock);
    }

    /** For when a Logon has been exchanged. The reports from the second on will be sent unasked. */
    void onLogon(long delivered, long firstNew) {
        delivery = new Delivery(delivered, firstNew);
    }

    void onHeard() {
        delivery.onHeard();
    }

    /** The other side has read all that was written, or can be relied on to. */
    void confirmAllWritten() {
        delivery.confirmAllWritten();
        session.onDelivered(delivery.confirmed());
    }

    /** Confirms what is queued now, once the socket has taken it. */
    void addConfirmation() {
        add(new Once(this::confirmAllWritten) {
            @Override
            boolean send() {
                return connection.unsentBytes() == 0 && super.send();
            }
        });
    }

    void addSessionMessage(String message) {
        bytesBehind += message.length();
        connection.hold(message.length());
        add(new Once(() -> {
            bytesBehind -= message.length();
            connection.hold(-message.length());
            connection.send(message.getBytes(ISO_8859_1));
        }));
    }

    void addReports(long first, long end, int firstNumber, long bytes) {
        bytesBehind += bytes;
        if (items.peekLast() instanceof Reports last && last.behind == session.sentJournaled() && last.end == first) {
            last.end = end;
            pump();
        } else {
            add(new Reports(first, end, firstNumber, report -> true));
        }
    }

    /** Those that a reset has left without numbers. Any that fails the test is filled over. */
    void addRepeats(long first, long end, int firstNumber, Predicate<Cursor> stillWanted) {
        add(new Reports(first, end, firstNumber, stillWanted));
    }

    /** Reports that fail the test are filled over, as session messages are. */
    void addResend(int first, int last, Runs runs, Predicate<Cursor> stillWanted) {
        add(new Resend(first, last, runs, stillWanted));
    }

    void addEnd() {
        if (connection.isCongested()) {
            delivery.doubtAll();
            session.onUndelivered(delivery.confirmed());
        }
        connection.leave();
        add(new Once(connection::finish));
    }

    /** Sends as much as is safe, and as the socket has room for. */
    void pump() {
        clock.read();
        while (connection.wantsMore() && !items.isEmpty()) {
            Item item = items.element();
            if (item.behind > session.sentSafe() || !item.send()) {
                break;
            }
            if (item.isDone()) {
                items.remove();
                connection.hold(-ITEM_BYTES);
            }
        }
        if (!connection.isOpen()) {
            items.clear();
        }
    }

    void poll(long nanoTime) {
        pump();
        connection.cutOffIfStalled(bytesBehind, nanoTime);
        if (connection.isOpen() && connection.unsentBytes() == 0) {
            delivery.poll(nanoTime);
        }
        session.onDelivered(delivery.confirmed());
    }

    boolean isOpen() {
        return connection.isOpen();
    }

    private void add(Item item) {
        if (items.size() == MAX_ITEMS) {
            connection.refuse("it has asked for more than it has read");
        } else {
            items.add(item);
            connection.hold(ITEM_BYTES);
        }
        pump();
    }

    private void send(Memo message) {
        connection.send(message.array(), 0, message.length());
    }

    private class Once extends Item {
        private final Runnable action;

        Once(Runnable action) {
            this.action = action;
        }

        @Override
        boolean send() {
            action.run();
            return true;
        }

        @Override
        boolean isDone() {
            return true;
        }
    }

    private final class Reports extends Item {
        final Predicate<Cursor> stillWanted;
        long next;
        long end;
        int number;

        Reports(long next, long end, int number, Predicate<Cursor> stillWanted) {
            this.stillWanted = stillWanted;
            this.next = next;
            this.end = end;
            this.number = number;
        }

        @Override
        boolean send() {
            if (!stored.moveTo(next)) {
                return false;
            }
            boolean isRepeat = next < repeatedBefore;
            bytesBehind -= isRepeat ? 0 : stored.length();
            Outbox.this.send(
                    !isRepeat || stillWanted.test(stored)
                            ? envelope.first(stored, number, isRepeat)
                            : envelope.gapFill(number, number + 1, clock.now()));
            delivery.onWritten(next++);
            number++;
            return true;
        }

        @Override
        boolean isDone() {
            return next == end;
        }
    }

    private final class Resend extends Item {
        /** So that a long run of reports which are not wanted takes turns too. */
        private static final int MAX_GAP = 1_000;

        private final int end;
        private final Runs runs;
        private final Predicate<Cursor> stillWanted;
        private int next;

        Resend(int first, int last, Runs runs, Predicate<Cursor> stillWanted) {
            this.runs = runs;
            this.next = first;
            this.end = last + 1;
            this.stillWanted = stillWanted;
        }

        @Override
        boolean send() {
            Run run = runs.from(next);
            if (run == null) {
                return false;
            }
            int number = next < run.end() ? Math.max(next, Math.min(end, run.number())) : end;
            for (int most = number + MAX_GAP; number < Math.min(most, Math.min(end, run.end())); number++) {
                if (!stored.moveTo(run.reportFrom(number))) {
                    return false;
                }
                if (stillWanted.test(stored)) {
                    break;
                }
            }
            Outbox.this.send(
                    number > next
                            ? envelope.gapFill(next, number, clock.now())
                            : envelope.again(stored, next, run.reportFrom(next) < repeatedBefore, clock.now()));
            long first = run.reportFrom(next);
            next = Math.max(number, next + 1);
            delivery.onResent(first, run.reportFrom(next));
            return true;
        }

        @Override
        boolean isDone() {
            return next == end;
        }
    }
}
