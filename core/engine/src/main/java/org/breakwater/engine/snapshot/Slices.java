package org.breakwater.engine.snapshot;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/**
 * A large table, cut into slices for a snapshot that is taken while the table is in use. Its owner calls
 * {@link #beforeChange}, so each slice is saved as it was when the snapshot began.
 */
public final class Slices {
    private static final boolean[] NONE = {};

    private final IntSupplier count;
    private boolean[] unsaved = NONE;
    private IntConsumer save = slice -> {};
    private int next;

    public Slices(IntSupplier count) {
        this.count = count;
    }

    /** Costs one comparison while no snapshot is being taken. */
    public void beforeChange(int slice) {
        if (slice < unsaved.length && unsaved[slice]) {
            unsaved[slice] = false;
            save.accept(slice);
        }
    }

    public void beforeChangingAll() {
        while (saveNext()) {}
    }

    /** It needs no saving, or has been saved with something else. */
    public void skip(int slice) {
        if (slice < unsaved.length) {
            unsaved[slice] = false;
        }
    }

    public boolean isUnderWay() {
        return unsaved.length > 0;
    }

    int count() {
        return count.getAsInt();
    }

    void begin(IntConsumer save) {
        this.save = save;
        unsaved = new boolean[count()];
        Arrays.fill(unsaved, true);
        next = 0;
    }

    /** False if all have been saved. */
    boolean saveNext() {
        if (next >= unsaved.length) {
            unsaved = NONE;
            return false;
        }
        beforeChange(next++);
        return true;
    }
}
