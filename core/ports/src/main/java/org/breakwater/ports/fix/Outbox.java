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
    private static final int ITEM_BYTES = 128;

    /**
     * Each waits until so many session messages are safe in the journal, or a crash could forget a number that it
     * follows.
     */
    private abstract class Item {
        final long behind = session.sentJournaled();

        /** Sends a little. False if it cannot for now. */
        abstract boolean send();

        abstract boolean isDone();
    }

    /** What the outbox needs of its session. */
    interface Source {
        long sentJournaled();

        long sentSafe();

        /** The index of the report with this number; negative for a session message. */
        long reportAt(int number);

        int nextRunAfter(int number);
    }

    private final Source session;
    private final Connection connection;
    private final Cursor stored;
    private final PeerClock clock;
    private final Envelope envelope;
    private final Deque<Item> items = new ArrayDeque<>();
    private long bytesBehind;

    Outbox(Source session, PeerClock clock, Connection connection, Cursor stored, SessionID id) {
        this.session = session;
        this.connection = connection;
        this.stored = stored;
        this.clock = clock;
        this.envelope = new Envelope(id, clock);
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
            add(new Reports(first, end, firstNumber));
        }
    }

    /** Reports that fail the test are filled over, as session messages are. */
    void addResend(int first, int last, Predicate<Cursor> stillWanted) {
        add(new Resend(first, last, stillWanted));
    }

    void addEnd() {
        connection.leave();
        add(new Once(connection::finish));
    }

    /** Sends as much as is safe, and as the socket has room for. */
    void pump() {
        clock.read();
        while (connection.wantsMore() && !items.isEmpty()) {
            Item item = items.element();
            if (item.behind > session.sentSafe() || !item.send()) {
                return;
            }
            if (item.isDone()) {
                items.remove();
                connection.hold(-ITEM_BYTES);
            }
        }
    }

    void poll(long nanoTime) {
        pump();
        connection.cutOffIfStalled(bytesBehind, nanoTime);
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
            pump();
        }
    }

    private void send(Memo message) {
        connection.send(message.array(), 0, message.length());
    }

    private final class Once extends Item {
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
        long next;
        long end;
        int number;

        Reports(long next, long end, int number) {
            this.next = next;
            this.end = end;
            this.number = number;
        }

        @Override
        boolean send() {
            if (!stored.moveTo(next)) {
                return false;
            }
            next++;
            bytesBehind -= stored.length();
            Outbox.this.send(envelope.first(stored, number++));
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
        private final Predicate<Cursor> stillWanted;
        private int next;

        Resend(int first, int last, Predicate<Cursor> stillWanted) {
            this.next = first;
            this.end = last + 1;
            this.stillWanted = stillWanted;
        }

        @Override
        boolean send() {
            int number = next;
            for (int passed = 0; number < end && passed < MAX_GAP; passed++) {
                long index = session.reportAt(number);
                if (index >= 0 && !stored.moveTo(index)) {
                    return false;
                }
                if (index >= 0 && stillWanted.test(stored)) {
                    break;
                }
                number = index >= 0 ? number + 1 : Math.min(end, session.nextRunAfter(number));
            }
            String now = clock.now();
            Outbox.this.send(number > next ? envelope.gapFill(next, number, now) : envelope.again(stored, next, now));
            next = Math.max(number, next + 1);
            return true;
        }

        @Override
        boolean isDone() {
            return next == end;
        }
    }
}
