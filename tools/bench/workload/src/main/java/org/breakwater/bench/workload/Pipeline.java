package org.breakwater.bench.workload;

import java.util.function.IntConsumer;

/** One side of the comparison, in a JVM of its own. Its messages are answered on another thread, in order. */
public interface Pipeline extends AutoCloseable {
    /** Sends these messages, and returns once all have been answered. */
    void send(int from, int to);

    /** Does not wait for the answer. */
    void submit(int index);

    /** From now on, the listener is told how many more messages have been answered. */
    void onAnswers(IntConsumer listener);

    Tape tape();

    @Override
    void close();
}
