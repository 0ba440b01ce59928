package org.breakwater.sequencer;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.engine.reference.FileChanges;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Listing;
import org.breakwater.engine.reference.Port;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.Day;
import org.breakwater.journal.Disk;
import org.breakwater.journal.Durability;
import org.breakwater.journal.JournalException;
import org.jspecify.annotations.Nullable;

/**
 * A running exchange: a journal, and the engine that it feeds.
 *
 * <p>Any thread may submit. An input is stamped, journaled and made safe before the engine sees it, so whatever a
 * {@link Listener} or a {@link DayReader} is told will still be true after a crash.
 */
public final class Exchange implements AutoCloseable {
    /** Days are named by the date here. */
    public static final ZoneId ZONE = ZoneId.of("America/New_York");

    public static final long DISK_RESERVE = 512L << 20;

    private final DataDirectory data;
    private final Engine engine;
    private final Recorder recorder;
    private final Pipeline pipeline;
    private final Ticker ticker;
    private final DiskWatch disk;
    private final boolean live;
    private final boolean simulated;
    private final LongSupplier clock;
    private final AtomicReference<Runnable[]> followers = new AtomicReference<>(new Runnable[0]);
    private boolean closed;

    private Exchange(Builder settings, DataDirectory data, Day day, Replay recovered) {
        this.data = data;

        engine = recovered.engine();
        live = settings.startNanos == Times.NONE;
        long start = Math.max(engine.now(), settings.startNanos);
        LongSupplier given = settings.clock;
        simulated = given != null;
        clock = given != null
                ? () -> Math.max(start, given.getAsLong())
                : live ? new ExchangeClock(start) : () -> start;
        recovered.output().listener = settings.listener;
        recorder = new Recorder(
                data,
                day,
                recovered.sequence(),
                settings.snapshotInterval,
                commit -> new Thread(commit, "breakwater-snapshot").start());
        pipeline = new Pipeline(recovered, recorder, settings.durability, clock, this::afterBatch);
        disk = new DiskWatch(data, settings.diskReserve, pipeline);
        ticker = new Ticker(pipeline, recorder, disk, clock);
    }

    public static LocalDate dateAt(long timeNanos) {
        return LocalDate.ofInstant(Times.instant(timeNanos), ZONE);
    }

    /** When a day of the journal ends. */
    public static long midnightAfter(LocalDate date) {
        return Times.nanos(date.plusDays(1).atStartOfDay(ZONE).toInstant());
    }

    /** An exchange that keeps its journal in this directory, and carries on from whatever is there. */
    public static Builder in(Path dataDirectory) {
        return new Builder(dataDirectory);
    }

    /**
     * Queues an input, waiting while the queue is full. The caller may reuse the input at once.
     *
     * @throws IllegalStateException if the exchange is closed or has failed
     */
    public void submit(Input input) {
        pipeline.publish(Times.NONE, requireSubmittable(input));
    }

    /** Submits an input, waits, and returns the events that it caused. For commands: it is too slow for order flow. */
    public List<Event> call(Input input) {
        List<Event> events = new ArrayList<>();
        for (Decoder decoder = new Decoder().wrap(pipeline.call(requireSubmittable(input))); decoder.hasNext(); ) {
            events.add(Decoder.copyOf(decoder.nextEvent()));
        }
        return events;
    }

    /** Queues an input with a stamp of its own, which is moved up to the last one's if it is earlier. */
    public void submitAt(long timeNanos, Input input) {
        if (live) {
            throw new IllegalStateException("only an exchange built with recordedTime takes its callers' stamps");
        }
        pipeline.publish(timeNanos, requireSubmittable(input));
    }

    /** Waits until everything submitted so far has been processed and its events recorded. */
    public void drain() {
        pipeline.drain();
    }

    /** The numbers for names that messages need. Any thread may use it. */
    public Directory directory() {
        return engine.reference();
    }

    /** The name of the member that a port or an identifier belongs to, which never changes; empty if there is none. */
    public String ownerOf(NameKind kind, String name) {
        Listing listing = engine.reference().registry(kind).find(name);
        return listing instanceof Port port
                ? port.member().name()
                : listing instanceof Identifier identifier ? identifier.member().name() : "";
    }

    /** The stamp that an input would get now. */
    public long now() {
        return clock.getAsLong();
    }

    public Load load() {
        return pipeline.load();
    }

    /** Where today is being recorded. */
    public Day day() {
        return recorder.day();
    }

    /**
     * For an exchange on a {@linkplain Builder#clock clock of the caller's}: carries out all that is due by it, the
     * roll included.
     */
    public void catchUp() {
        if (!simulated) {
            throw new IllegalStateException("only an exchange built with a clock is ticked by its caller");
        }
        tickUntilCurrent();
    }

    /**
     * Sets what is done after a day's sessions have ended and before its last input, and then once the next day has
     * begun.
     */
    public void aroundEachRoll(Runnable before, Runnable after) {
        ticker.aroundEachRoll(before, after);
    }

    /** The last input whose events a {@link DayReader} can see. */
    public long recorded() {
        return pipeline.recorded();
    }

    /**
     * Runs an action on the engine's thread whenever {@link #recorded} has moved. It should only wake another thread.
     */
    public void onRecorded(Runnable action) {
        followers.updateAndGet(
                all -> Stream.concat(Stream.of(all), Stream.of(action)).toArray(Runnable[]::new));
    }

    public void offRecorded(Runnable action) {
        followers.updateAndGet(
                all -> Stream.of(all).filter(each -> !each.equals(action)).toArray(Runnable[]::new));
    }

    /**
     * Sets what must finish before each tick is queued: ports read their sockets, so that our pause is not taken for
     * their silence.
     */
    public void beforeEachTick(Runnable action) {
        ticker.beforeEachTick(action);
    }

    /** Completes when the exchange has stopped, and exceptionally if a failure stopped it. */
    public CompletableFuture<Void> stopped() {
        return pipeline.stopped().copy();
    }

    /**
     * Completes, with the reason, when the disk is so low that the exchange should be closed. If it is not, it soon
     * fails.
     */
    public CompletableFuture<JournalException> outOfRoom() {
        return disk.outOfRoom.copy();
    }

    /** Stops the exchange where it is, because something that it depends on has broken. */
    public void fail(Throwable cause) {
        pipeline.fail(cause);
    }

    /** Finishes what was submitted, takes a snapshot, and lets go of the directory. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try (data;
                recorder) {
            ticker.stop();
            pipeline.close();
            if (!pipeline.stopped().isCompletedExceptionally()) {
                recorder.events().force();
                if (!disk.outOfRoom.isDone()) {
                    recorder.snapshots().takeNow(engine, pipeline.recorded());
                }
            }
        }
    }

    private void begin(List<Definition> changes, boolean restarts) {
        pipeline.start();
        if (restarts) {
            Restart restart = new Restart();
            restart.rules = Engine.RULES_VERSION;
            submit(restart);
        }
        if (live) {
            tickUntilCurrent();
        }
        changes.forEach(this::submit);
        drain();
        if (live && !simulated) {
            ticker.start();
        }
    }

    private void tickUntilCurrent() {
        drain();
        while (ticker.publishWhatIsDue()) {}
    }

    private void afterBatch() {
        ticker.wakeIfEarlier();
        for (Runnable follower : requireNonNull(followers.get())) {
            follower.run();
        }
    }

    /** Once journaled, an input that this engine cannot apply would stop every later start. */
    private static Input requireSubmittable(Input input) {
        if (input instanceof Restart restart && (restart.rules < 0 || restart.rules > Engine.RULES_VERSION)) {
            throw new IllegalArgumentException("there is no version " + restart.rules + " of the rules");
        }
        return input;
    }

    /** The settings of an exchange that has not started. */
    public static final class Builder {
        private final Path folder;
        private Durability durability = Durability.SYNC;
        private @Nullable List<Definition> definitions;
        private @Nullable Listener listener;
        private byte @Nullable [] openingState;
        private @Nullable LongSupplier clock;
        private long startNanos = Times.NONE;
        private long snapshotInterval = 500_000;
        private long diskReserve = DISK_RESERVE;
        private Disk disk = Disk.REAL;

        private Builder(Path folder) {
            this.folder = folder;
        }

        public Builder durability(Durability durability) {
            this.durability = durability;
            return this;
        }

        /**
         * All of the reference data. What differs from the last start is journaled, and what is no longer here is
         * withdrawn.
         */
        public Builder listing(List<Definition> definitions) {
            this.definitions = List.copyOf(definitions);
            return this;
        }

        public Builder listener(Listener listener) {
            this.listener = listener;
            return this;
        }

        /**
         * Takes time from {@link #submitAt}, starting here, and not from a clock. The caller then sends the ticks too.
         */
        public Builder recordedTime(long startNanos) {
            this.startNanos = startNanos;
            return this;
        }

        /**
         * Takes time from this and not from the system. Timers then fire, and days roll, at the start and on
         * {@link #catchUp}.
         */
        public Builder clock(LongSupplier nanosSinceEpoch) {
            this.clock = nanosSinceEpoch;
            return this;
        }

        /** Begins a new journal from this snapshot, as if the exchange had been running all along. */
        public Builder openingState(byte[] snapshot) {
            this.openingState = snapshot.clone();
            return this;
        }

        /** With fewer bytes free, orders and quotes are refused. */
        public Builder diskReserve(long bytes) {
            this.diskReserve = bytes;
            return this;
        }

        Builder disk(Disk disk) {
            this.disk = disk;
            return this;
        }

        /** The fewest inputs between snapshots. */
        public Builder snapshotEvery(long inputs) {
            this.snapshotInterval = Math.max(1, inputs);
            return this;
        }

        /**
         * Recovers, and returns once the exchange takes inputs.
         *
         * @throws JournalException if the directory is in use or damaged
         * @throws BadDefinitionException if the listing contradicts itself or the journal; nothing of it has been
         *     applied
         */
        public Exchange start() throws BadDefinitionException {
            DataDirectory data = DataDirectory.lock(folder, disk);
            Exchange exchange = null;
            try {
                DiskWatch.requireRoom(data, diskReserve);
                Recovery.Recovered recovered =
                        Recovery.of(data, data.latestDay().orElseGet(() -> firstDay(data)));
                List<Definition> changes = definitions == null
                        ? List.of()
                        : FileChanges.between(recovered.replay().engine().reference(), definitions);
                exchange = new Exchange(this, data, recovered.day(), recovered.replay());
                exchange.begin(changes, openingState == null);
                return exchange;
            } catch (BadDefinitionException | RuntimeException e) {
                if (exchange != null) {
                    exchange.close();
                } else {
                    data.close();
                }
                throw e;
            }
        }

        private Day firstDay(DataDirectory data) {
            long start = startNanos != Times.NONE
                    ? startNanos
                    : clock != null ? clock.getAsLong() : Times.nanos(Instant.now());
            Encoder empty = new Encoder();
            new Engine(event -> {}).snapshot(empty);
            return data.beginDay(dateAt(start), 0, openingState != null ? openingState : empty.toByteArray());
        }
    }
}
