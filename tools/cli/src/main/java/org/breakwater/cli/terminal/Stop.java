package org.breakwater.cli.terminal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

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

    /**
     * From this call on, a thread that dies ends the process at once. The rest could otherwise go on without its
     * timers, or its port.
     */
    public static void onDeathOfAnyThread() {
        Logger log = LoggerFactory.getLogger(Stop.class);
        // With the heap full, this makes room to say so.
        AtomicReference<byte[]> reserve = new AtomicReference<>(new byte[4 << 20]);
        Runtime runtime = Runtime.getRuntime();
        Thread.setDefaultUncaughtExceptionHandler((thread, cause) -> {
            try {
                reserve.lazySet(null);
                log.error("Stopped by a failure of {}", thread.getName(), cause);
            } finally {
                runtime.halt(ExitStatus.FAILURE);
            }
        });
    }

    /**
     * Has SIGHUP run an action, on a thread of its own. Java's one way to this draws a warning if it is named in the
     * source.
     */
    public static void onHangUp(Runnable action) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            MethodHandle run = MethodHandles.publicLookup()
                    .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                    .bindTo(action);
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance("HUP"),
                            MethodHandleProxies.asInterfaceInstance(
                                    handler, MethodHandles.dropArguments(run, 0, signal)));
        } catch (ReflectiveOperationException e) {
            LoggerFactory.getLogger(Stop.class).warn("This Java cannot take SIGHUP; use 'ctl reload'");
        }
    }

    @SuppressWarnings("SystemExitOutsideMain")
    public static void exit(int status) {
        System.out.flush();
        STATUS.complete(status);
        System.exit(status);
    }
}
