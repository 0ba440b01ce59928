package org.breakwater.ports.gateway;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Checks passwords on a thread of its own, since a check is slow on purpose and must not delay anyone who is trading.
 */
public final class Doorkeeper implements AutoCloseable {
    static final int MAX_WAITING = 256;

    private final Passwords passwords;
    private final ExecutorService worker = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(MAX_WAITING),
            task -> new Thread(task, "breakwater-passwords"));

    public Doorkeeper(Passwords passwords) {
        this.passwords = passwords;
    }

    /** Answers on the gateway's thread: either admits, or says why not. */
    public void check(Gateway gateway, String name, String password, Runnable admit, Consumer<String> refuse) {
        try {
            worker.execute(() -> {
                Optional<String> refusal = refusalOf(name, password);
                gateway.execute(() -> refusal.ifPresentOrElse(refuse, admit));
            });
        } catch (RejectedExecutionException e) {
            refuse.accept("too many logins are waiting");
        }
    }

    @Override
    public void close() {
        worker.shutdownNow();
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
