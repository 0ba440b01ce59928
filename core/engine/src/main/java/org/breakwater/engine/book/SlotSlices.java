package org.breakwater.engine.book;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.IntArrayList;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.snapshot.Slices;
import org.breakwater.engine.snapshot.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * Gives each of the {@link Slots} a number, so that a snapshot can take one badge's quotes in one strip by themselves.
 */
final class SlotSlices {
    /** Saves one of a strip's slots. */
    @FunctionalInterface
    interface Writer {
        void save(Strip strip, int slot, Encoder out);
    }

    private final List<@Nullable Strip> strips = new ArrayList<>();
    private final IntArrayList slots = new IntArrayList();
    private final IntArrayList spare = new IntArrayList();
    private final Slices slices = new Slices(strips::size);

    int add(Strip strip, int slot) {
        if (spare.isEmpty()) {
            strips.add(strip);
            slots.addInt(slot);
            return strips.size() - 1;
        }
        int number = spare.popInt();
        slices.skip(number);
        strips.set(number, strip);
        slots.setInt(number, slot);
        return number;
    }

    void remove(int number) {
        beforeChange(number);
        strips.set(number, null);
        spare.pushInt(number);
    }

    void beforeChange(int number) {
        slices.beforeChange(number);
    }

    /** By venue, then by strip, and then by badge. */
    void joinTo(Snapshot snapshot, Writer state, Writer reporting) {
        snapshot.numbered(
                slices,
                this::placeOf,
                number -> true,
                (run, number, out) -> state.save(requireNonNull(strips.get(number)), slots.getInt(number), out),
                (run, number, out) -> reporting.save(requireNonNull(strips.get(number)), slots.getInt(number), out));
    }

    private long placeOf(int number) {
        Strip strip = strips.get(number);
        if (strip == null) {
            return Snapshot.ABSENT;
        }
        Quoter quoter = strip.quoters[slots.getInt(number)];
        return (long) quoter.venue.number() << 50 | (long) strip.number << 24 | quoter.badge.number();
    }
}
