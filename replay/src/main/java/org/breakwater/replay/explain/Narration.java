package org.breakwater.replay.explain;

import org.breakwater.sequencer.DayReader;
import org.jspecify.annotations.Nullable;

/** Where an explanation goes. */
public interface Narration {
    void title(String text);

    /** Begins a part. With an entry, the part is about that input. */
    void heading(String text, @Nullable DayReader entry);

    void sentence(String text);
}
