package org.breakwater.bench.workload;

import java.util.function.IntConsumer;

/** A trial whose messages are answered on another thread, in order. */
public interface Pipeline extends Trial {
    /** Does not wait for the answer. */
    void submit(int index);

    /** From now on, the listener is told how many more messages have been answered. */
    void onAnswers(IntConsumer listener);
}
