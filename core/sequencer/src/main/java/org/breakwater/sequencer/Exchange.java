package org.breakwater.sequencer;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.apiguardian.api.API;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.journal.Day;
import org.breakwater.journal.Disk;
import org.breakwater.journal.Durability;
import org.breakwater.journal.JournalException;
import org.breakwater.sequencer.output.Output;
import org.breakwater.sequencer.output.Publisher;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A running exchange: a journal, and the engine that it feeds.
 *
 * <p>Any thread may submit. An input is stamped, journaled and made safe before anyone hears of its events, so whatever
 * a {@link Listener} or a {@link DayReader} is told will still be true after a crash.
 */
@API(status = STABLE)
public final class Exchange implements AutoCloseable {

    @API(status = INTERNAL)
    public static final long DISK_RESERVE = 512L << 20;

    private static final Logger LOG = LoggerFactory.getLogger(Exchange.class);

    /** Where stamps come from, and so who sends the ticks. */
    enum Timekeeping {
        LIVE,
        CALLERS_CLOCK,
        RECORDED
    }

    private final InputSequencer sequencer;
    private final ReferenceData reference;
    private final Output output;
    private final Recorder recorder;
    private final Ticker ticker;
    private final DiskWatch disk;
    private final Timekeeping time;
    private final Runnable release;
    private final LongSupplier clock;

    private boolean closed;

    Exchange(
            InputSequencer sequencer,
            Replay state,
            Recorder recorder,
            DiskWatch disk,
            LongSupplier clock,
            Timekeeping time,
            Runnable release) {
        this.sequencer = sequencer;
        this.reference = state.engine().reference();
        this.output = state.output();
        this.recorder = recorder;
        this.disk = disk;
        this.clock = clock;
        this.time = time;
        this.release = release;
        ticker = new Ticker(sequencer, disk, clock, output);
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
        sequencer.publish(Times.NONE, admit(input));
    }

    /**
     * Submits an input, waits, and returns the events of that input. What it leaves over for ticks is not among them.
     * For commands: it is too slow for order flow.
     */
    public List<Event> call(Input input) {
        List<Event> events = new ArrayList<>();
        for (Decoder decoder = new Decoder().wrap(sequencer.call(admit(input))); decoder.hasNext(); ) {
            events.add(Decoder.copyOf(decoder.nextEvent()));
        }
        return events;
    }

    /** Queues an input with a stamp of its own, which is moved up to the last one's if it is earlier. */
    public void submitAt(long timeNanos, Input input) {
        if (time != Timekeeping.RECORDED) {
            throw new IllegalStateException("only an exchange built with recordedTime takes its callers' stamps");
        }
        sequencer.publish(timeNanos, admit(input));
    }

    /** Waits until everything submitted so far has been processed and its events recorded. */
    public void drain() {
        sequencer.drain();
    }

    /** The numbers for names that messages need. Any thread may use it. */
    public Directory directory() {
        return reference;
    }

    /** The engine's own. Any thread may look up what is listed, and will soon see any change. */
    @API(status = INTERNAL)
    public ReferenceData reference() {
        return reference;
    }

    /**
     * Has the engine's thread answer a question between two batches, and waits. Orders wait too, so the question must
     * be quick, and its answer must hold nothing of the engine's.
     */
    @API(status = INTERNAL)
    public <T> T ask(Function<Engine, T> question) {
        return sequencer.answer(question);
    }

    /** Today's publishers of one kind. */
    @API(status = INTERNAL)
    public <P extends Publisher> List<P> publishers(Class<P> kind) {
        return output.publishers().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** What has been found wrong with the older part of today's journal, which a start does not read. */
    @API(status = INTERNAL)
    public Optional<String> damage() {
        return recorder.scrubber().damage();
    }

    /** The stamp that an input would get now. */
    public long now() {
        return clock.getAsLong();
    }

    /** False if its time is its caller's to give. */
    @API(status = INTERNAL)
    public boolean keepsItsOwnTime() {
        return time == Timekeeping.LIVE;
    }

    public Load load() {
        return sequencer.load();
    }

    @API(status = INTERNAL)
    public Latencies latencies() {
        return sequencer.latencies();
    }

    @API(status = INTERNAL)
    public EngineShares shares() {
        return sequencer.shares();
    }

    /** Whether so much is queued that a port which floods must be slowed. */
    @API(status = INTERNAL)
    public boolean isUnderLoad() {
        return sequencer.isUnderLoad();
    }

    /** Where today is being recorded. */
    public Day day() {
        return sequencer.day();
    }

    /**
     * For an exchange on a {@linkplain Builder#clock clock of the caller's}: carries out all that is due by it, the
     * roll included.
     */
    public void catchUp() {
        if (time != Timekeeping.CALLERS_CLOCK) {
            throw new IllegalStateException("only an exchange built with a clock is ticked by its caller");
        }
        tickUntilCurrent();
    }

    /**
     * Sets what is done after a day's sessions have ended and before its last input, and then once the next day has
     * begun.
     */
    @API(status = INTERNAL)
    public void aroundEachRoll(Runnable before, Runnable after) {
        ticker.aroundEachRoll(before, after);
    }

    /** The last input whose events a {@link DayReader} can see. */
    public long recorded() {
        return sequencer.recorded();
    }

    /**
     * Sets what must finish before each tick is queued: ports read their sockets, so that our pause is not taken for
     * their silence.
     */
    @API(status = INTERNAL)
    public void beforeEachTick(Runnable action) {
        ticker.beforeEachTick(action);
    }

    /** Completes when the exchange has stopped, and exceptionally if a failure stopped it. */
    public CompletableFuture<Void> stopped() {
        return sequencer.stopped().copy();
    }

    /**
     * Completes, with the reason, when the disk is so low that the exchange should be closed. If it is not, it soon
     * fails.
     */
    public CompletableFuture<JournalException> outOfRoom() {
        return disk.outOfRoom.copy();
    }

    /** Stops the exchange where it is, because something that it depends on has broken. */
    @API(status = INTERNAL)
    public void fail(Throwable cause) {
        sequencer.fail(cause);
    }

    /** Finishes what was submitted, takes a snapshot, and lets go of the directory. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            ticker.stop();
            sequencer.close();
        } finally {
            release.run();
        }
    }

    /** It restarts under this version of the rules, or not at all for 0. It is closed if it cannot begin. */
    Exchange begin(List<? extends Input> changes, int rules, boolean restores) {
        try {
            sequencer.afterEachBatch(ticker::wakeIfEarlier);
            if (rules != 0) {
                Restart restart = new Restart();
                restart.rules = rules;
                restart.release = Release.VERSION;
                restart.restore = restores;
                restart.messages = rules == Engine.RULES_VERSION ? Publisher.MESSAGES_VERSION : 0;
                submit(restart);
                if (restores) {
                    LOG.warn("This journal is a backup. New sessions begin, and ids move past any that were lost");
                }
            }
            if (time != Timekeeping.RECORDED) {
                drain();
                reference.zonesInUse().forEach(this::journalZone);
                drain();
                // What the restart has removed goes on leaving the books while members are served.
                while (ticker.publishWhatIsDue() && (time != Timekeeping.LIVE || isBehind())) {}
            }
            changes.forEach(this::submit);
            drain();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        if (time == Timekeeping.LIVE) {
            ticker.start();
        }
        return this;
    }

    private boolean isBehind() {
        return now() >= Ticker.endOf(day()) || ask(engine -> engine.nextTimer() <= engine.now());
    }

    private void tickUntilCurrent() {
        drain();
        while (ticker.publishWhatIsDue()) {}
    }

    /** Once journaled, an input that this engine cannot apply would stop every later start. */
    private Input admit(Input input) {
        if (input instanceof Restart restart && (restart.rules < 0 || restart.rules > Engine.RULES_VERSION)) {
            throw new IllegalArgumentException("there is no version " + restart.rules + " of the rules");
        }
        if (input instanceof DefineVenue venue) {
            journalZone(venue.zone);
        }
        sequencer.shares().onSubmitted(input);
        return input;
    }

    private void journalZone(String name) {
        reference.zones.update(name).ifPresent(this::submit);
    }

    /** The settings of an exchange that has not started. */
    public static final class Builder {
        private final Path folder;
        private final Startup settings = new Startup();

        private Builder(Path folder) {
            this.folder = folder;
        }

        /** What an input must be before anything is told of it. {@link Durability#SYNC} by default. */
        public Builder durability(Durability durability) {
            settings.durability = durability;
            return this;
        }

        /**
         * All of the reference data. What differs from the last start is journaled, and what is no longer here is
         * withdrawn.
         */
        public Builder listing(List<Definition> definitions) {
            return relisting(Relisting.to(List.copyOf(definitions)));
        }

        @API(status = INTERNAL)
        public Builder relisting(Relisting relisting) {
            settings.relisting = relisting;
            return this;
        }

        /** Hears each event from the start on. It is not told again of those that recovery replays. */
        public Builder listener(Listener listener) {
            settings.listener = listener;
            return this;
        }

        /**
         * Takes time from {@link #submitAt}, starting here, and not from a clock. The caller then sends the ticks too.
         */
        public Builder recordedTime(long startNanos) {
            settings.startNanos = startNanos;
            return this;
        }

        /**
         * Takes time from this and not from the system. Timers then fire, and days roll, at the start and on
         * {@link #catchUp}.
         */
        public Builder clock(LongSupplier nanosSinceEpoch) {
            settings.clock = nanosSinceEpoch;
            return this;
        }

        /** Begins a new journal from this snapshot, as if the exchange had been running all along. */
        @API(status = INTERNAL)
        public Builder openingState(byte[] snapshot) {
            settings.openingState = snapshot.clone();
            return this;
        }

        /** With fewer bytes free, orders and quotes are refused. */
        public Builder diskReserve(long bytes) {
            settings.diskReserve = bytes;
            return this;
        }

        @API(status = INTERNAL)
        public Builder waitStrategy(WaitStrategy strategy) {
            settings.waitStrategy = strategy;
            return this;
        }

        /**
         * Runs under an older version of the rules than the newest, and carries on an older release's sessions, so that
         * a test can compare the two.
         */
        @API(status = INTERNAL)
        public Builder rules(int version) {
            settings.rules = version;
            return this;
        }

        /** Refuses to start if the system's clock is more than this behind the journal's last input. */
        @API(status = INTERNAL)
        public Builder mostBehind(long nanos) {
            settings.mostBehind = nanos;
            return this;
        }

        Builder disk(Disk disk) {
            settings.disk = disk;
            return this;
        }

        /** What turns each day's events into the messages of ports, feeds and pages. */
        @API(status = INTERNAL)
        public Builder publishers(Publisher.Factory publishers) {
            settings.publishers = publishers;
            return this;
        }

        /** Shows a recovery that has much to replay. */
        @API(status = INTERNAL)
        public Builder progress(ProgressMeter progress) {
            settings.progress = progress;
            return this;
        }

        /** The fewest inputs between snapshots. Unless this is set, they are due by the work done. */
        public Builder snapshotEvery(long inputs) {
            settings.snapshotInterval = Snapshotter.Interval.ofInputs(Math.max(1, inputs));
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
            return settings.start(folder);
        }
    }
}
