package org.breakwater.review;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.agrona.collections.Long2ObjectHashMap;
import org.agrona.collections.LongArrayList;
import org.breakwater.console.chain.Volumes;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.journal.Day;
import org.breakwater.journal.JournalException;
import org.breakwater.sequencer.DayReader;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a day, on a thread of its own, for what no snapshot holds: the timeline and the volumes. It can be
 * asked at any time for what it has so far, and goes on following a day that is live.
 */
final class Survey implements AutoCloseable {
    private static final long FOLLOW_NANOS = 200 * Times.MILLISECOND;

    private final Day day;
    private final Timeline timeline = new Timeline();
    /** For each book, pairs of an input's number and the volume after it. */
    private final Long2ObjectHashMap<LongArrayList> volumes = new Long2ObjectHashMap<>();

    private final CompletableFuture<ReferenceData> reference = new CompletableFuture<>();
    private final long recordedAtStart;
    private final Thread thread = new Thread(this::run, "breakwater-survey");
    private final AtomicInteger urgent = new AtomicInteger();
    private volatile long read;
    private volatile boolean closed;
    private volatile @Nullable String damage;

    Survey(Day day) {
        this.day = day;
        recordedAtStart = day.events().end();
        thread.setDaemon(true);
        thread.start();
    }

    /** The last input that is known to be recorded. */
    long last() {
        return Math.max(read, recordedAtStart);
    }

    /** What has been listed, in as much of the day as has been read. */
    ReferenceData reference() {
        return reference.join();
    }

    /**
     * What has been listed in the whole day. It waits until that has been read, for a caller who would otherwise say
     * that a name is unknown.
     */
    ReferenceData wholeReference() {
        while (isReading()) {
            LockSupport.parkNanos(10 * Times.MILLISECOND);
        }
        return reference();
    }

    synchronized Map<String, Object> timeline() {
        long opening = day.openingSequence();
        return new Row()
                .with("day", day.name())
                .with("first", opening + 1)
                .with("last", last())
                .with("read", Math.max(read, opening))
                .with("reading", isReading())
                .with("damage", damage)
                .withAll(timeline.describe())
                .map();
    }

    /** Leaves the processor to something that a person is waiting for. */
    <T> T pausedFor(Supplier<T> work) {
        urgent.incrementAndGet();
        try {
            return work.get();
        } finally {
            urgent.decrementAndGet();
        }
    }

    Volumes volumesAt(long sequence) {
        return book -> sequence > read ? Volumes.UNKNOWN : volumeOf(book, sequence);
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
    }

    private boolean isReading() {
        return read < recordedAtStart && thread.isAlive();
    }

    private void run() {
        try (DayReader journal = new DayReader(day)) {
            reference.complete(journal.reference());
            while (!closed) {
                if (urgent.get() > 0) {
                    LockSupport.parkNanos(Times.MILLISECOND);
                } else if (journal.next()) {
                    add(journal);
                } else {
                    LockSupport.parkNanos(FOLLOW_NANOS);
                }
            }
        } catch (JournalException e) {
            damage = e.getMessage();
        } finally {
            reference.complete(new ReferenceData());
        }
    }

    private synchronized void add(DayReader entry) {
        int quotes = entry.forEachEventButQuotes(event -> {
            timeline.onEvent(entry, event);
            Volumes.onChange(event, (book, qty) -> addVolume(book, entry.sequence(), qty));
        });
        timeline.onInput(entry, quotes);
        read = entry.sequence();
    }

    private void addVolume(long book, long sequence, long qty) {
        LongArrayList history = volumes.computeIfAbsent(book, (long unused) -> new LongArrayList());
        long before = history.isEmpty() ? 0 : history.getLong(history.size() - 1);
        history.addLong(sequence);
        history.addLong(before + qty);
    }

    private synchronized long volumeOf(long book, long sequence) {
        LongArrayList history = volumes.get(book);
        for (int at = history == null ? -1 : history.size() - 2; history != null && at >= 0; at -= 2) {
            if (history.getLong(at) <= sequence) {
                return history.getLong(at + 1);
            }
        }
        return 0;
    }
}
