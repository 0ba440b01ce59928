package org.breakwater.engine.records;

import org.jspecify.annotations.Nullable;

/** Hears of one venue's best prices. A book is told of only once its input is done, since it may cross on the way. */
public interface TopRecords {
    /** What is shown of the series may be about to change, so a snapshot that is under way must take it now. */
    void beforeChange(int series);

    /** A side is null if it is as it was last told. */
    void onTop(int series, @Nullable Top bid, @Nullable Top ask);
}
