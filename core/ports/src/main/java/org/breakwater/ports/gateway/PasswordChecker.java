package org.breakwater.ports.gateway;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.breakwater.credentials.Passwords;

/**
 * Checks passwords on a thread of its own, since a check is slow on purpose and must not delay anyone who is trading.
 * Names take turns, so that one client retrying a stale password cannot keep another from logging in.
 */
public final class PasswordChecker implements AutoCloseable {
    static final int MAX_WAITING_FOR_A_NAME = 8;

    private final Passwords passwords;
    private final ExecutorService worker =
            Executors.newSingleThreadExecutor(task -> new Thread(task, "breakwater-passwords"));
    /** In order of turn. Only listed ports come here, so the names are bounded too. */
    private final Map<String, Queue<Runnable>> waiting = new LinkedHashMap<>();

    public PasswordChecker(Passwords passwords) {
        this.passwords = passwords;
    }

    /** Answers on the caller's own executor: either admits, or says why not. */
    public void check(Executor caller, String name, String password, Runnable admit, Consumer<String> refuse) {
        Runnable check = () -> {
            Optional<String> refusal = refusalOf(name, password);
            caller.execute(() -> refusal.ifPresentOrElse(refuse, admit));
        };
        if (!enqueue(name, check)) {
            refuse.accept("too many logins of " + name + " are waiting");
        }
    }

    @Override
    public synchronized void close() {
        worker.shutdownNow();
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

    private Optional<String> refusalOf(String name, String password) {
        try {
            if (passwords.admits(name, password)) {
                return Optional.empty();
            }
            return Optional.of(
                    passwords.has(name)
                            ? "wrong password for " + name
                            : name + " has no password; 'breakwater passwd' sets one");
        } catch (IOException e) {
            return Optional.of(passwords.file() + " cannot be read: " + e);
        }
    }
}
