package org.breakwater.ports.fix.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import org.breakwater.journal.streams.Cursor;
import org.breakwater.ports.fix.codec.FixEncoder;
import org.breakwater.ports.fix.stream.Envelope;
import org.breakwater.ports.fix.stream.Run;
import org.breakwater.ports.fix.stream.Runs;
import org.breakwater.ports.gateway.Connection;

/**
 * What one connection is still to be sent, in order. Reports stay in their stream until the socket has room, so a long
 * resend goes a part at a time, and costs no memory.
 */
public final class Outbox {
    /** How far a client that has stopped reading may fall behind, not counting a resend. */
    public static final int MAX_UNSENT_BYTES = 64 << 20;

    private static final int MAX_ITEMS = 100_000;
    /** About what an item takes in memory, without any message that it holds. */
    private static final int ITEM_BYTES = 192;
    /** About what a stored report grows by when it is printed. */
    private static final int PRINTING_BYTES = 150;

    /**
     * Each waits until so many session messages are safe in the journal, or a crash could forget a number that it
     * follows.
     */
    private abstract class Item {
        long behind;
        long repeatedBefore;
        Delivery delivery = Outbox.this.delivery;

        /** Sends a little. False if it cannot for now. */
        abstract boolean send();

        abstract boolean isDone();
    }

    private final Sender sender;
    private final Connection connection;
    private final Cursor stored;
    private final SendingTimes times;
    private final Envelope envelope;
    private final Deque<Item> items = new ArrayDeque<>();
    private Delivery delivery = new Delivery(0, 0);
    /** It is used again whenever it is done, so that a client that keeps up costs no garbage. */
    private final Reports usual = new Reports(report -> true);

    private long bytesBehind;

    Outbox(Sender sender, Connection connection, Cursor stored, Envelope envelope) {
        this.sender = sender;
        this.connection = connection;
        this.stored = stored;
        times = sender.times;
        this.envelope = envelope;
    }

    /** For when a Logon has been exchanged. The reports from the second on will be sent unasked. */
    void onLogon(long delivered, long firstNew) {
        delivery = new Delivery(delivered, firstNew);
    }

    void onHeard() {
        delivery.onHeard();
    }

    /** The other side has read all that was written, or can be relied on to. */
    public void confirmAllWritten() {
        delivery.confirmAllWritten();
        sender.onDelivered(delivery.confirmed());
    }

    /** Confirms what is queued now, once the socket has taken it. */
    public void addConfirmation() {
        add(new Once(this::confirmAllWritten) {
            @Override
            boolean send() {
                return connection.unsentBytes() == 0 && super.send();
            }
        });
    }

    void addSessionMessage(byte[] message) {
        bytesBehind += message.length;
        connection.hold(message.length);
        add(new Once(() -> {
            bytesBehind -= message.length;
            connection.hold(-message.length);
            connection.send(message);
        }));
    }

    void addReports(long first, long end, int firstNumber, long bytes) {
        bytesBehind += bytes + (end - first) * PRINTING_BYTES;
        if (items.peekLast() instanceof Reports last && last.behind == sender.sentJournaled && last.end == first) {
            last.end = end;
            pump();
        } else {
            add((usual.isDone() ? usual : new Reports(report -> true)).of(first, end, firstNumber));
        }
    }

    /** Those that a reset has left without numbers. Any that fails the test is filled over. */
    void addRepeats(long first, long end, int firstNumber, Predicate<Cursor> stillWanted) {
        add(new Reports(stillWanted).of(first, end, firstNumber));
    }

    /** Reports that fail the test are filled over, as session messages are. */
    void addResend(int first, int last, Runs runs, Predicate<Cursor> stillWanted) {
        add(new Resend(first, last, runs, stillWanted));
    }

    void addEnd() {
        if (connection.isCongested()) {
            delivery.doubtAll();
            sender.onUndelivered(delivery.confirmed());
        }
        connection.leave();
        add(new Once(connection::finish));
    }

    /** Sends as much as is safe, and as the socket has room for. */
    void pump() {
        times.now();
        while (connection.wantsMore() && !items.isEmpty()) {
            Item item = items.element();
            if (item.behind > sender.sentSafe || !item.send()) {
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
        sender.onDelivered(delivery.confirmed());
    }

    boolean isOpen() {
        return connection.isOpen();
    }

    private void add(Item item) {
        if (items.size() == MAX_ITEMS) {
            connection.refuse("it has asked for more than it has read");
        } else {
            item.behind = sender.sentJournaled;
            item.repeatedBefore = sender.numbers.repeatedBefore;
            item.delivery = delivery;
            items.add(item);
            connection.hold(ITEM_BYTES);
        }
        pump();
    }

    private void send(FixEncoder message) {
        connection.send(message.array(), message.offset(), message.length());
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

        Reports(Predicate<Cursor> stillWanted) {
            this.stillWanted = stillWanted;
        }

        Reports of(long first, long end, int firstNumber) {
            next = first;
            this.end = end;
            number = firstNumber;
            return this;
        }

        @Override
        boolean send() {
            if (!stored.moveTo(next)) {
                return false;
            }
            boolean isRepeat = next < repeatedBefore;
            bytesBehind -= isRepeat ? 0 : stored.length() + PRINTING_BYTES;
            Outbox.this.send(
                    !isRepeat || stillWanted.test(stored)
                            ? envelope.of(stored).first(number, times.ofReport(envelope.millis()), isRepeat)
                            : envelope.gapFill(number, number + 1, times.now()));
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
                            ? envelope.gapFill(next, number, times.now())
                            : again(run.reportFrom(next) < repeatedBefore));
            long first = run.reportFrom(next);
            next = Math.max(number, next + 1);
            delivery.onResent(first, run.reportFrom(next));
            return true;
        }

        private FixEncoder again(boolean possResend) {
            return envelope.of(stored).again(next, times.now(), times.ofOriginal(envelope.millis()), possResend);
        }

        @Override
        boolean isDone() {
            return next == end;
        }
    }
}
