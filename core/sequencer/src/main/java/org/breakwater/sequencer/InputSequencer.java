package org.breakwater.sequencer;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.journal.Day;

/**
 * Puts inputs in one order, makes each safe, and has the engine apply it. One process does this with a Disruptor and
 * its disk, and a cluster with Aeron's log. Any thread may call it.
 */
public interface InputSequencer {
    int MAX_INPUT_BYTES = 64 << 10;

    /**
     * Waits while the queue is full, and returns a position for {@link #await}.
     *
     * @param timeNanos a stamp of the caller's own, or {@link Times#NONE}
     * @throws IllegalStateException if it has stopped
     */
    long publish(long timeNanos, Input input);

    /** Publishes an input, and returns its encoded events. */
    byte[] call(Input input);

    /** Has the engine's thread answer a question between two batches. If it stops first, there is no answer. */
    <T> CompletableFuture<T> ask(Function<Engine, T> question);

    /** Waits until the engine has dealt with a position. */
    void await(long position);

    /** Waits until the engine has dealt with all that has been published. */
    void drain();

    /** Sets what the engine's thread does whenever {@link #recorded} has moved. */
    void afterEachBatch(Runnable action);

    /** The last input whose events are in the journal. */
    long recorded();

    long nextDeadline();

    /** Timers that are due by this time may be ticked. */
    long alarm();

    Day day();

    Load load();

    Latencies latencies();

    EngineShares shares();

    /** Whether over an eighth of the queue is waiting. */
    boolean isUnderLoad();

    CompletableFuture<Void> stopped();

    /** Stops where it is. */
    void fail(Throwable cause);

    /** Finishes what was published, unless it has failed. */
    void close();

    /** Leaves an input's frame in the encoder, and returns its length. */
    static int encode(Input input, Encoder encoder) {
        encoder.clear();
        encoder.write(input);
        if (encoder.length() > MAX_INPUT_BYTES) {
            throw new IllegalArgumentException(
                    "an input is at most " + MAX_INPUT_BYTES + " bytes, and this is " + encoder.length());
        }
        return encoder.length();
    }

    /** Asks, and waits for the answer or for the engine to stop. */
    default <T> T answer(Function<Engine, T> question) {
        CompletableFuture<T> answer = ask(question);
        while (true) {
            try {
                return answer.get(100, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (stopped().isDone()) {
                    throw closedException();
                }
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException thrown
                        ? thrown
                        : new IllegalStateException(e.getCause());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException(e);
            }
        }
    }

    /** For a caller who has come too late. */
    default IllegalStateException closedException() {
        Throwable failure = stopped().handle((closedInOrder, cause) -> cause).getNow(null);
        return new IllegalStateException(
                failure == null ? "the exchange is closed" : "the exchange has failed", failure);
    }
}
