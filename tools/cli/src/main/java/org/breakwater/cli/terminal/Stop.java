package org.breakwater.cli.terminal;

import java.util.concurrent.CompletableFuture;

/** Turns Ctrl-C and SIGTERM into a request that a command may honour in its own time, and with its own exit status. */
public final class Stop {
    private static final CompletableFuture<Void> REQUESTED = new CompletableFuture<>();
    private static final CompletableFuture<Integer> STATUS = new CompletableFuture<>();

    private Stop() {}

    /** Completes on a signal. From this call on, the process ends only when the command returns. */
    public static CompletableFuture<Void> onSignal() {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            REQUESTED.complete(null);
            Runtime.getRuntime().halt(STATUS.join());
        }));
        return REQUESTED;
    }

    @SuppressWarnings("SystemExitOutsideMain")
    public static void exit(int status) {
        System.out.flush();
        STATUS.complete(status);
        System.exit(status);
    }
}
