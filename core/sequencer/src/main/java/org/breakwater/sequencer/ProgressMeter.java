package org.breakwater.sequencer;

import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Shows how far a long piece of work has got. */
@FunctionalInterface
public interface ProgressMeter {
    ProgressMeter NONE = (task, total, work) -> work.accept(done -> {});

    /** Does the work, which says now and then how much of the total is done. */
    void show(String task, long total, Consumer<LongConsumer> work);
}
