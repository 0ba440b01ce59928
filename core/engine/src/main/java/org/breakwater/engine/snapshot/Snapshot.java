package org.breakwater.engine.snapshot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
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
    private record Section(
            long place,
            @Nullable Slices slices,
            IntSupplier runs,
            IntToLongFunction order,
            IntPredicate has,
            SliceWriter writer) {}

    /** In place of a number, for a slice that a section does not have. */
    public static final long ABSENT = -1;

    private static final int SECTION_SHIFT = 56;

    private final List<Section> sections = new ArrayList<>();
    private final Set<Slices> tables = new LinkedHashSet<>();
    private final List<Runnable> beginnings = new ArrayList<>();
    private final Set<Slices> lastTables = new LinkedHashSet<>();
    private final Map<Class<?>, Consumer<Saved>> restorers = new HashMap<>();
    private final Encoder part = new Encoder(this::handOver);
    private SnapshotSink sink = (place, frames) -> {};
    private long place;
    private boolean isSpelledOut;

    public void whole(Consumer<Consumer<Saved>> save) {
        add(0, null, () -> 1, (run, slice, out) -> save.accept(out::write));
    }

    public void sliced(Slices slices, IntSupplier runs, SliceWriter writer) {
        add(0, slices, runs, writer);
    }

    public void slicedReportingState(Slices slices, IntSupplier runs, SliceWriter writer) {
        add(SnapshotSink.REPORTING, slices, runs, writer);
    }

    /**
     * A section and its reporting state, whose slices are in the order of numbers of their own. Such a table is gone
     * through after the others, which may {@linkplain Slices#skip save some of it}. The test is for the slices that
     * they would not.
     */
    public void numbered(
            Slices slices, IntToLongFunction numbers, IntPredicate isAlone, SliceWriter writer, SliceWriter reporting) {
        sections.add(new Section((long) sections.size() << SECTION_SHIFT, slices, () -> 1, numbers, isAlone, writer));
        sections.add(new Section(
                SnapshotSink.REPORTING | (long) sections.size() << SECTION_SHIFT,
                slices,
                () -> 1,
                numbers,
                isAlone,
                reporting));
        lastTables.add(slices);
    }

    /** For a table that only grows, and so need only note its length. */
    public void onBeginning(Runnable action) {
        beginnings.add(action);
    }

    public <S extends Saved> void restores(Class<S> kind, Consumer<S> restore) {
        restorers.put(kind, piece -> restore.accept(kind.cast(piece)));
    }

    public void restore(Saved piece) {
        requireNonNull(restorers.get(piece.getClass())).accept(piece);
    }

    /** All of it now, in order, and without the reporting state. */
    public void save(Encoder out) {
        finish();
        beginnings.forEach(Runnable::run);
        for (Section section : sections) {
            int runs = section.place < SnapshotSink.REPORTING ? section.runs.getAsInt() : 0;
            int slices = section.slices == null ? 1 : section.slices.count();
            for (int run = 0; run < runs; run++) {
                for (int slice : inOrder(section, slices)) {
                    section.writer.save(run, slice, out);
                }
            }
        }
    }

    /** Begins a snapshot of the state as it is now. Inputs may be applied between the calls of {@link #saveMore}. */
    public void begin(SnapshotSink sink) {
        this.sink = sink;
        beginnings.forEach(Runnable::run);
        tables.addAll(lastTables);
        int[] runs =
                sections.stream().mapToInt(section -> section.runs.getAsInt()).toArray();
        save(null, runs, 0);
        tables.forEach(table -> table.begin(slice -> save(table, runs, slice)));
    }

    /** The same for a person to read, with each side of a quote as an order. */
    public void spellOut(Encoder out) {
        finish();
        isSpelledOut = true;
        save(out);
        isSpelledOut = false;
    }

    public boolean isSpelledOut() {
        return isSpelledOut;
    }

    /** Saves all that is left of one that is under way. */
    public void finish() {
        while (saveMore()) {}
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

    private void add(long region, @Nullable Slices slices, IntSupplier runs, SliceWriter writer) {
        sections.add(new Section(
                region | (long) sections.size() << SECTION_SHIFT, slices, runs, slice -> slice, slice -> true, writer));
        if (slices != null) {
            tables.add(slices);
        }
    }

    private void save(@Nullable Slices table, int[] runs, int slice) {
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            long number = Objects.equals(section.slices, table) ? section.order.applyAsLong(slice) : ABSENT;
            for (int run = 0; number != ABSENT && run < runs[i]; run++) {
                place = section.place | (long) run << Integer.SIZE | number;
                section.writer.save(run, slice, part);
                handOver(part);
                part.clear();
            }
        }
    }

    private static List<Integer> inOrder(Section section, int slices) {
        return IntStream.range(0, slices)
                .filter(slice -> section.order.applyAsLong(slice) != ABSENT && section.has.test(slice))
                .boxed()
                .sorted(Comparator.comparingLong(section.order::applyAsLong))
                .toList();
    }

    private void handOver(Encoder frames) {
        if (frames.length() > 0) {
            sink.write(place, frames);
        }
    }
}
