package org.breakwater.sequencer;

import java.nio.file.Path;
import java.util.List;
import java.util.function.LongSupplier;
import org.breakwater.engine.Engine;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.reference.BadDefinitionException;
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

    Relisting relisting = Relisting.NONE;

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
            if (timekeeping() == Exchange.Timekeeping.LIVE && data.looksCopied(InputType.RESTART.code())) {
                data.markAsBackup();
            }
            boolean restores = data.isBackup();
            Recovery.Recovered recovered = Recovery.of(
                    data,
                    data.latestDay().orElseGet(() -> firstDay(data)),
                    new Recovery.Settings(publishers, progress, false));
            List<? extends Input> changes = changesTo(recovered.replay(), folder);
            Exchange exchange = open(data, recovered).begin(changes, openingState == null ? rules : 0, restores);
            if (restores) {
                endRestore(data, exchange);
            }
            return exchange;
        } catch (BadDefinitionException | RuntimeException e) {
            data.close();
            throw e;
        }
    }

    private static void endRestore(DataDirectory data, Exchange exchange) {
        try {
            data.clearBackupMark();
        } catch (RuntimeException e) {
            exchange.close();
            throw e;
        }
    }

    private List<? extends Input> changesTo(Replay recovered, Path folder) throws BadDefinitionException {
        try {
            ExchangeClock.requireNear(recovered.engine().now(), mostBehind, folder);
            return relisting.changesTo(
                    recovered.engine(), stampsAfter(recovered.engine()).getAsLong());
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
        LongSupplier stamps = stampsAfter(recovered.replay().engine());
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

    private LongSupplier stampsAfter(Engine engine) {
        return stampsFrom(Math.max(engine.now(), startNanos));
    }

    private LongSupplier stampsFrom(long start) {
        LongSupplier given = clock;
        if (given != null) {
            return () -> Math.max(start, given.getAsLong());
        }
        return startNanos == Times.NONE ? new ExchangeClock(start) : () -> start;
    }
}
