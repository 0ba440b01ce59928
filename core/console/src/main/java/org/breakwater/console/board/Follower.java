package org.breakwater.console.board;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.breakwater.engine.messages.Times;
import org.breakwater.sequencer.Exchange;

/** Keeps the {@link Board} up with the journal, and lends it to one reader at a time. */
public final class Follower implements AutoCloseable {
    private static final int INPUTS_PER_TURN = 2_000;
    private static final long REST_NANOS = 100 * Times.MILLISECOND;

    private final Exchange exchange;
    private final Board board;

    /** Fair, so that a page gets its turn while a long day is being caught up with. */
    private final Lock lock = new ReentrantLock(true);

    private final Thread thread = new Thread(this::run, "breakwater-console");
    private volatile boolean closed;

    public Follower(Exchange exchange) {
        this.exchange = exchange;
        this.board = new Board(exchange.day());
        thread.start();
    }

    /** Unless the exchange is busy, the reader sees all that had been answered before it asked. */
    public <T> T read(Function<Board, T> reader) {
        lock.lock();
        try {
            if (!exchange.load().isHeavy()) {
                takeTurn();
            }
            return reader.apply(board);
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
        lock.lock();
        try {
            board.close();
        } finally {
            lock.unlock();
        }
    }

    /** Orders come first: while they are queueing this all but stops, and the pages say that they are behind. */
    private void run() {
        try {
            while (!closed) {
                if (!takeTurn() || exchange.load().isHeavy()) {
                    LockSupport.parkNanos(REST_NANOS);
                }
            }
        } catch (RuntimeException | Error e) {
            exchange.fail(e);
        }
    }

    /** True if there is more. */
    private boolean takeTurn() {
        lock.lock();
        try {
            long recorded = closed ? 0 : exchange.recorded();
            board.advanceTo(Math.min(recorded, board.sequence() + INPUTS_PER_TURN));
            return board.sequence() < recorded;
        } finally {
            lock.unlock();
        }
    }
}
