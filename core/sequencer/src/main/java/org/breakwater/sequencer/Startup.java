package org.breakwater.sequencer;

import java.nio.file.Path;
import java.util.List;
import java.util.function.LongSupplier;
import org.breakwater.engine.Engine;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.engine.reference.FileChanges;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.Day;
import org.breakwater.journal.Disk;
import org.breakwater.journal.Durability;
import org.breakwater.journal.JournalException;
import org.breakwater.sequencer.output.Publisher;
import org.jspecify.annotations.Nullable;

/** Starts an exchange in one process: recovers its journal, and joins the pipeline to it. */
final class Startup {
    Durability durability = Durability.SYNC;
    WaitStrategy waitStrategy = WaitStrategy.BLOCKING;

    @Nullable
    List<Definition> definitions;

    @Nullable
    Listener listener;

    byte @Nullable [] openingState;

    @Nullable
    LongSupplier clock;

    long startNanos = Times.NONE;
    Snapshotter.Interval snapshotInterval = Snapshotter.Interval.USUAL;
    Publisher.Factory publishers = Publisher.Factory.NONE;
    ProgressMeter progress = ProgressMeter.NONE;
    long diskReserve = Exchange.DISK_RESERVE;
    Disk disk = Disk.REAL;
    int rules = Engine.RULES_VERSION;
    long mostBehind = Long.MAX_VALUE;

    Exchange start(Path folder) throws BadDefinitionException {
        DataDirectory data = DataDirectory.lock(folder, disk);
        try {
            DiskWatch.requireRoom(data, diskReserve);
            Recovery.Recovered recovered = Recovery.of(
                    data,
                    data.latestDay().orElseGet(() -> firstDay(data)),
                    new Recovery.Settings(publishers, progress, false));
            List<Definition> changes = changesTo(recovered.replay(), folder);
            return open(data, recovered).begin(changes, openingState == null ? rules : 0);
        } catch (BadDefinitionException | RuntimeException e) {
            data.close();
            throw e;
        }
    }

    private List<Definition> changesTo(Replay recovered, Path folder) throws BadDefinitionException {
        try {
            ExchangeClock.requireNear(recovered.engine().now(), mostBehind, folder);
            return definitions == null
                    ? List.of()
                    : FileChanges.between(recovered.engine().reference().history(), definitions);
        } catch (BadDefinitionException | JournalException e) {
            recovered.output().close();
            throw e;
        }
    }

    private Day firstDay(DataDirectory data) {
        long start = stampsFrom(Math.max(0, startNanos)).getAsLong();
        return openingState != null
                ? data.beginDay(Times.dateAt(start), 0, openingState)
                : Recorder.firstDay(data, start);
    }

    private Exchange open(DataDirectory data, Recovery.Recovered recovered) {
        Engine engine = recovered.replay().engine();
        LongSupplier stamps = stampsFrom(Math.max(engine.now(), startNanos));
        if (listener != null) {
            recovered.replay().tell(listener);
        }
        Recorder recorder = new Recorder(data, recovered, snapshotInterval);
        Pipeline pipeline = new Pipeline(recovered.replay(), recorder, durability, waitStrategy, stamps);
        DiskWatch watch = new DiskWatch(data, recorder, diskReserve, pipeline);
        pipeline.start();
        return new Exchange(pipeline, recovered.replay(), recorder, watch, stamps, timekeeping(), () -> {
            try (data;
                    recorder) {
                if (pipeline.stopped().isCompletedExceptionally()) {
                    return;
                }
                if (watch.outOfRoom.isDone()) {
                    recorder.events().force();
                } else {
                    recorder.checkpoint();
                }
            }
        });
    }

    private Exchange.Timekeeping timekeeping() {
        if (startNanos != Times.NONE) {
            return Exchange.Timekeeping.RECORDED;
        }
        return clock != null ? Exchange.Timekeeping.CALLERS_CLOCK : Exchange.Timekeeping.LIVE;
    }

    private LongSupplier stampsFrom(long start) {
        LongSupplier given = clock;
        if (given != null) {
            return () -> Math.max(start, given.getAsLong());
        }
        return startNanos == Times.NONE ? new ExchangeClock(start) : () -> start;
    }
}
