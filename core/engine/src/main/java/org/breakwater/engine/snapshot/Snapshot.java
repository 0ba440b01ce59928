package org.breakwater.engine.snapshot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.saved.Saved;
import org.jspecify.annotations.Nullable;

/**
 * The sections of the engine's state, in the order that a snapshot has them. Each part of the engine adds its own, and
 * says how they are restored.
 */
public final class Snapshot {
    /** Saves one slice of a table. A section that is in several runs, such as one for each venue, is told which. */
    @FunctionalInterface
    public interface SliceWriter {
        void save(int run, int slice, Encoder out);
    }

    /** One with no slices is small, and is saved as soon as a snapshot begins. */
    private record Section(long place, @Nullable Slices slices, IntSupplier runs, SliceWriter writer) {}

    private final List<Section> sections = new ArrayList<>();
    private final Set<Slices> tables = new LinkedHashSet<>();
    private final Map<Class<?>, Consumer<Saved>> restorers = new HashMap<>();
    private final Encoder part = new Encoder(this::handOver);
    private SnapshotSink sink = (place, frames) -> {};
    private long place;

    public void whole(Consumer<Consumer<Saved>> save) {
        add(0, null, () -> 1, (run, slice, out) -> save.accept(out::write));
    }

    public void sliced(Slices slices, IntSupplier runs, SliceWriter writer) {
        add(0, slices, runs, writer);
    }

    public void wholeReportingState(Consumer<Encoder> save) {
        add(SnapshotSink.REPORTING, null, () -> 1, (run, slice, out) -> save.accept(out));
    }

    public void slicedReportingState(Slices slices, IntSupplier runs, SliceWriter writer) {
        add(SnapshotSink.REPORTING, slices, runs, writer);
    }

    public <S extends Saved> void restores(Class<S> kind, Consumer<S> restore) {
        restorers.put(kind, piece -> restore.accept(kind.cast(piece)));
    }

    public void restore(Saved piece) {
        requireNonNull(restorers.get(piece.getClass())).accept(piece);
    }

    /** All of it now, in order, and without the reporting state. */
    public void save(Encoder out) {
        for (Section section : sections) {
            int runs = section.place < SnapshotSink.REPORTING ? section.runs.getAsInt() : 0;
            int slices = section.slices == null ? 1 : section.slices.count();
            for (int run = 0; run < runs; run++) {
                for (int slice = 0; slice < slices; slice++) {
                    section.writer.save(run, slice, out);
                }
            }
        }
    }

    /** Begins a snapshot of the state as it is now. Inputs may be applied between the calls of {@link #saveMore}. */
    public void begin(SnapshotSink sink) {
        this.sink = sink;
        int[] runs =
                sections.stream().mapToInt(section -> section.runs.getAsInt()).toArray();
        save(null, runs, 0);
        tables.forEach(table -> table.begin(slice -> save(table, runs, slice)));
    }

    /** Saves one more slice. False once the snapshot is whole. */
    public boolean saveMore() {
        for (Slices table : tables) {
            if (table.saveNext()) {
                return true;
            }
        }
        return false;
    }

    /** No more slices are saved, though the sink may yet be given the rest of the one in hand. */
    public void abandon() {
        tables.forEach(Slices::abandon);
    }

    private void add(long region, @Nullable Slices slices, IntSupplier runs, SliceWriter writer) {
        sections.add(new Section(region | (long) sections.size() << 48, slices, runs, writer));
        if (slices != null) {
            tables.add(slices);
        }
    }

    private void save(@Nullable Slices table, int[] runs, int slice) {
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            for (int run = 0; Objects.equals(section.slices, table) && run < runs[i]; run++) {
                place = section.place | (long) run << 32 | slice;
                section.writer.save(run, slice, part);
                handOver(part);
                part.clear();
            }
        }
    }

    private void handOver(Encoder frames) {
        if (frames.length() > 0) {
            sink.write(place, frames);
        }
    }
}
