package org.breakwater.sequencer;

import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * After an {@link Error}, such as a full heap, not even an orderly stop can be relied on. Code that catches one, or
 * that runs under a library which would, hands it to the process's handler for threads that die.
 */
public final class Errors {
    private Errors() {}

    /** Does nothing for any other failure, or if the process has no such handler. */
    public static void escalate(@Nullable Throwable failure) {
        Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
        Thread.UncaughtExceptionHandler handler = Thread.getDefaultUncaughtExceptionHandler();
        if (cause instanceof Error && handler != null) {
            handler.uncaughtException(Thread.currentThread(), cause);
        }
    }

    public static void escalating(Runnable task) {
        try {
            task.run();
        } catch (Error e) {
            escalate(e);
            throw e;
        }
    }
}
