package org.breakwater.sequencer;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.messages.saved.SavedReload;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.Day;
import org.breakwater.sequencer.output.Publisher;
import org.jspecify.annotations.Nullable;

/**
 * A cluster node's engine and journal. Its inputs come already ordered, stamped and safe, so it forces nothing for
 * their sake: what a crash takes from this journal, the cluster's log brings again. It writes the streams whatever its
 * role, so it is ready to serve as soon as it is elected. For one thread.
 */
public final class Replica implements AutoCloseable {
    private final DataDirectory data;
    private final Replay recovered;
    private final Recorder recorder;
    private final EngineStage stage;
    private long dayEnds;

    private Replica(DataDirectory data, Day latest, Publisher.Factory publishers, ProgressMeter progress) {
        Recovery.Recovered found = Recovery.of(data, latest, new Recovery.Settings(publishers, progress, true));
        this.data = data;
        recovered = found.replay();
        recorder = new Recorder(data, found, Snapshotter.Interval.USUAL);
        // An input is safe already, but a reader must still find it before its events.
        stage = new EngineStage(
                new byte[0], recovered, recorder, position -> recorder.inputs().flush(), () -> {});
        dayEnds = Ticker.endOf(recorder.day());
    }

    /** Null if the directory has no journal yet. */
    public static @Nullable Replica recover(DataDirectory data, Publisher.Factory publishers, ProgressMeter progress) {
        return data.latestDay()
                .map(day -> new Replica(data, day, publishers, progress))
                .orElse(null);
    }

    /** The time is the log's, so that every node names the first day alike. */
    public static Replica begin(DataDirectory data, long timeNanos, Publisher.Factory publishers) {
        return new Replica(data, Recorder.firstDay(data, timeNanos), publishers, ProgressMeter.NONE);
    }

    /** Fails if the disk is too full to run on. */
    public static void requireRoom(DataDirectory data, long reserve) {
        DiskWatch.requireRoom(data, reserve);
    }

    /** Journals and applies one input, and returns its events, which readers see after the next {@link #flush}. */
    public Encoder apply(long timeNanos, byte[] bytes, int offset, int length) {
        boolean rolls = bytes[offset] == InputType.ROLL.code();
        recorder.inputs().append(timeNanos, bytes, offset, length);
        if (rolls) {
            recorder.inputs().flush();
            recorder.inputs().force();
        }
        stage.apply(timeNanos, bytes, offset, length);
        if (rolls) {
            dayEnds = Ticker.endOf(recorder.day());
        }
        return recovered.events();
    }

    public void flush() {
        stage.endBatch();
    }

    /** Of the last input applied. */
    public long sequence() {
        return recorder.events().nextSequence() - 1;
    }

    /** The stamp of the last input applied. */
    public long now() {
        return recovered.engine().now();
    }

    public EngineShares shares() {
        return stage.shares;
    }

    public long nextDeadline() {
        return recovered.engine().nextDeadline();
    }

    /** When a tick or the day's end is next due. */
    public long nextAlarm() {
        return Math.min(nextDeadline(), dayEnds);
    }

    /** Any thread may ask. */
    public Day day() {
        return recorder.day();
    }

    /** Fails if the journal has been deleted or moved. Any thread may call this. */
    public void requireFiles() {
        recorder.requireFiles();
    }

    /** Puts all of the journal on disk, with a snapshot at its end. */
    public void checkpoint() {
        flush();
        recorder.checkpoint();
    }

    /** Puts the inputs so far on disk, from which all else can be made again. */
    public void forceInputs() {
        flush();
        recorder.inputs().force();
    }

    /**
     * Answers questions, and works on a snapshot. It is for after a {@link #flush}, and is true if there may be more to
     * do.
     */
    public boolean doChores() {
        return stage.doChores();
    }

    /** Any thread may ask. */
    public <T> CompletableFuture<T> ask(Function<Engine, T> question) {
        return stage.ask(question);
    }

    /**
     * Begins a leader's term, which to members is a restart, or else a restore. No input may be applied between the
     * call and the term's first.
     */
    public Exchange lead(
            InputSequencer term, Relisting relisting, LongSupplier clock, long diskReserve, boolean restores)
            throws BadDefinitionException {
        List<? extends Input> changes = relisting.changesTo(recovered.engine(), clock.getAsLong());
        shares().all().forEach(EngineShare::forgetQueue);
        return new Exchange(
                        term,
                        recovered,
                        recorder,
                        new DiskWatch(data, recorder, diskReserve, term),
                        clock,
                        Exchange.Timekeeping.LIVE,
                        () -> {})
                .begin(changes, Engine.RULES_VERSION, restores);
    }

    /** Fails if {@link #lead} could not take this listing. Not while inputs are being applied. */
    public void requireFit(Relisting relisting, long nowNanos) throws BadDefinitionException {
        relisting.changesTo(recovered.engine(), nowNanos);
    }

    /** Not while a reload may be being applied. */
    public Optional<SavedReload> lastReload() {
        return recovered.engine().lastReload();
    }

    /** Any thread may ask. */
    public boolean isDamaged() {
        return recorder.scrubber().damage().isPresent();
    }

    /** Leaves the directory locked. */
    @Override
    public void close() {
        recorder.close();
    }
}
