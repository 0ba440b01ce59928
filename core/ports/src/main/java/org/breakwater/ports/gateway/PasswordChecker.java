package org.breakwater.ports.gateway;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.breakwater.credentials.Passwords;
import org.breakwater.ports.gateway.PasswordWatch.Admission;

/**
 * Checks passwords on a thread of its own, since a check is slow on purpose and must not delay anyone who is trading.
 * Names take turns, so that one client retrying a stale password cannot keep another from logging in.
 */
public final class PasswordChecker implements AutoCloseable {
    static final int MAX_WAITING_FOR_A_NAME = 8;

    private final Passwords passwords;
    private final ExecutorService worker =
            Executors.newSingleThreadExecutor(task -> new Thread(task, "breakwater-passwords"));

    private final PasswordWatch watch;
    /** Not the worker, which a crowd of logins may keep busy for seconds. */
    private final ScheduledExecutorService watcher =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "breakwater-password-watch"));

    /** In order of turn. Only listed ports come here, so the names are bounded too. */
    private final Map<String, Queue<Runnable>> waiting = new LinkedHashMap<>();

    @SuppressWarnings("FutureReturnValueIgnored") // It repeats until the watcher is shut down.
    public PasswordChecker(Passwords passwords) {
        this.passwords = passwords;
        watch = new PasswordWatch(passwords);
        watcher.scheduleWithFixedDelay(watch::read, 0, PasswordWatch.INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Answers on the caller's own executor: either admits, or says why not. */
    public void check(
            Executor caller, String name, String password, Consumer<Admission> admit, Consumer<String> refuse) {
        if (!enqueue(name, () -> caller.execute(answerTo(name, password, admit, refuse)))) {
            refuse.accept("too many logins of " + name + " are waiting");
        }
    }

    @Override
    public synchronized void close() {
        worker.shutdownNow();
        watcher.shutdownNow();
    }

    private synchronized boolean enqueue(String name, Runnable check) {
        Queue<Runnable> checks = waiting.computeIfAbsent(name, unused -> new ArrayDeque<>());
        if (checks.size() == MAX_WAITING_FOR_A_NAME || worker.isShutdown()) {
            return false;
        }
        checks.add(check);
        worker.execute(() -> nextInTurn().run());
        return true;
    }

    private synchronized Runnable nextInTurn() {
        String name = waiting.keySet().iterator().next();
        Queue<Runnable> checks = requireNonNull(waiting.remove(name));
        if (checks.size() > 1) {
            waiting.put(name, checks);
        }
        return checks.remove();
    }

    private Runnable answerTo(String name, String password, Consumer<Admission> admit, Consumer<String> refuse) {
        // This comes first, so that a change during the check cannot pass the new line off as the one that admitted.
        String fingerprint = passwords.fingerprints(Set.of(name)).getOrDefault(name, "");
        try {
            if (passwords.admits(name, password) && !fingerprint.isEmpty()) {
                Admission admission = watch.admit(name, fingerprint);
                return () -> admit.accept(admission);
            }
            return () -> refuse.accept(
                    fingerprint.isEmpty()
                            ? name + " has no password; 'breakwater passwd' sets one"
                            : "wrong password for " + name);
        } catch (IOException e) {
            return () -> refuse.accept(passwords.file() + " cannot be read: " + e);
        }
    }
}
