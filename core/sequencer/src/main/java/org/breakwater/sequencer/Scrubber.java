package org.breakwater.sequencer;

import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.Cache;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.Day;
import org.breakwater.journal.JournalException;
import org.breakwater.journal.Log;
import org.breakwater.journal.LogReader;
import org.breakwater.journal.streams.Streams;
import org.breakwater.sequencer.output.Output;
import org.breakwater.sequencer.output.Publisher;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Checks, in the background, the part of the day that a start from a checkpoint did not read. It reports damage to the
 * journal, and mends damage to the streams, whoever finds that.
 */
final class Scrubber implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Scrubber.class);

    /** Members are logging in again, and need the processor more. */
    private static final long FIRST_REST_NANOS = 2 * Times.SECOND;

    private static final long WORK_NANOS = 2 * Times.MILLISECOND;
    private static final long REST_NANOS = 3 * WORK_NANOS;

    private final Day day;
    private final Cache cache;
    private final Streams streams;
    private final Publisher.Factory publishers;
    private final long unchecked;
    private final CountDownLatch open = new CountDownLatch(1);
    private final ExecutorService thread =
            Executors.newSingleThreadExecutor(task -> new Thread(task, "breakwater-scrubber"));
    private final AtomicBoolean mending = new AtomicBoolean();
    private volatile @Nullable String damage;
    private long nextRest;

    Scrubber(Day day, Cache cache, Streams streams, Publisher.Factory publishers, long unchecked) {
        this.day = day;
        this.cache = cache;
        this.streams = streams;
        this.publishers = publishers;
        this.unchecked = unchecked;
        streams.onDamage(this::onStreamDamage);
        if (unchecked > 0) {
            thread.execute(this::check);
        }
    }

    /** What is wrong with the day's journal, if anything has been found. */
    Optional<String> damage() {
        return Optional.ofNullable(damage);
    }

    @Override
    public void close() {
        synchronized (this) {
            open.countDown();
            thread.shutdown();
        }
        while (!thread.isTerminated()) {
            LockSupport.parkNanos(Times.MILLISECOND);
        }
    }

    private void check() {
        rest(FIRST_REST_NANOS);
        try {
            if (goOn()) {
                day.snapshots().check(day.openingSequence());
                check(day.inputs());
                check(day.events());
                streams.check(this::goOn);
            }
        } catch (JournalException | UncheckedIOException e) {
            report(e);
        }
    }

    private void check(Log log) {
        try (LogReader reader = log.readFrom(day.openingSequence() + 1)) {
            while (reader.sequence() < unchecked && goOn()) {
                if (!reader.next()) {
                    throw new DamageException(
                            reader.file(), reader.sequence() + 1, "entries up to " + unchecked + " are missing");
                }
            }
        }
    }

    private synchronized void onStreamDamage(String what) {
        if (open.getCount() > 0 && mending.compareAndSet(false, true)) {
            LOG.warn("{}. Making it again by a replay of the day; requests for its messages wait until then", what);
            thread.execute(this::mend);
        }
    }

    /** If it fails, it is not tried again. */
    private void mend() {
        try (Replay replay = new Replay(day, day.openingSequence());
                Output output = replay.output()) {
            output.beginDay(replay.engine(), day, Streams.mending(cache), publishers);
            long last = day.events().scanFrom(replay.sequence() + 1).last();
            while (replay.sequence() < last && open.getCount() > 0 && replay.next()) {
                output.commit();
            }
            output.streams().force();
            LOG.info("The streams of {} are whole again", day.name());
            mending.set(false);
        } catch (JournalException | UncheckedIOException e) {
            report(e);
        }
    }

    private void report(RuntimeException e) {
        damage = e.getMessage();
        LOG.error("The day's journal is damaged, and cannot be replayed from its start. Trading goes on. {}", damage);
    }

    /** It takes a quarter of a core at most, unless something is waiting to be mended. */
    private boolean goOn() {
        if (System.nanoTime() - nextRest > 0) {
            rest(mending.get() ? 0 : REST_NANOS);
        }
        return open.getCount() > 0;
    }

    private void rest(long nanos) {
        try {
            if (!open.await(nanos, TimeUnit.NANOSECONDS)) {
                nextRest = System.nanoTime() + WORK_NANOS;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
