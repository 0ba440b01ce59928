package org.breakwater.console.access;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.breakwater.engine.messages.Times;
import org.breakwater.sequencer.Errors;

/**
 * The brake on guessing. Each wrong password puts its lane a second in debt, and a lane that is too deep in debt has
 * none checked. So a guesser gets one try a second, while right passwords cost nothing, however many come at once.
 * Nothing is ever locked: guessing leaves no mark once its debt has run out.
 */
final class Throttle implements AutoCloseable {
    enum Verdict {
        RIGHT,
        WRONG,
        TOO_MANY,
        CLOSED
    }

    /**
     * Equal attempts that come together are checked, and charged, once.
     *
     * @param client who in the lane it says that it is from. This may be a lie, so it only shares out the lane's own
     *     ration
     */
    record Attempt(String lane, String client, String password) {}

    /** In seconds. One client can use up half, which leaves the rest to the others behind its proxy. */
    private static final int MOST_LANE_DEBT = 64;

    private static final int MOST_CLIENT_DEBT = MOST_LANE_DEBT / 2;

    /** A wrong password that finds more debt than this is told to slow down. */
    private static final int TOLERATED_DEBT = 4;

    /** A wrong password is answered once its debt is paid, but before its connection is closed as idle. */
    private static final long LONGEST_HOLD_NANOS = 8 * Times.SECOND;

    private final ScheduledExecutorService worker =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "breakwater-console-passwords"));

    /** When each lane, and each client of one, will be out of debt. */
    private final Map<List<String>, Long> paidUpAt = new HashMap<>();

    /** The slow checks. Lanes take turns at them. */
    private final Map<String, Queue<Runnable>> waiting = new HashMap<>();

    private final Map<Attempt, CompletableFuture<Verdict>> unjudged = new HashMap<>();
    private final IdentityHashMap<CompletableFuture<Verdict>, Attempt> unanswered = new IdentityHashMap<>();
    private final LongSupplier nanoTime;

    Throttle(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
    }

    /**
     * @param quick whether it is a password that has been admitted before, which then waits for nothing
     * @param slow whether it is right
     */
    CompletableFuture<Verdict> check(Attempt attempt, BooleanSupplier quick, BooleanSupplier slow) {
        CompletableFuture<Verdict> verdict = new CompletableFuture<>();
        long debt;
        synchronized (this) {
            if (worker.isShutdown()) {
                return CompletableFuture.completedFuture(Verdict.CLOSED);
            }
            if (unjudged.containsKey(attempt)) {
                return unjudged.get(attempt);
            }
            if (!hasRoomFor(attempt)) {
                return CompletableFuture.completedFuture(Verdict.TOO_MANY);
            }
            debt = charge(attempt, Times.SECOND);
            unjudged.put(attempt, verdict);
            unanswered.put(verdict, attempt);
        }
        if (quick.getAsBoolean()) {
            judge(attempt, true, debt);
        } else {
            enqueue(attempt.lane, () -> judge(attempt, slow.getAsBoolean(), debt));
        }
        return verdict;
    }

    @Override
    public synchronized void close() {
        worker.shutdownNow();
        List.copyOf(unanswered.keySet()).forEach(verdict -> answer(verdict, Verdict.CLOSED));
    }

    private boolean hasRoomFor(Attempt attempt) {
        long now = nanoTime.getAsLong();
        paidUpAt.values().removeIf(time -> time - now <= 0);
        Queue<Runnable> checks = waiting.get(attempt.lane);
        return (checks == null || checks.size() < MOST_LANE_DEBT)
                && paidUpAt.getOrDefault(List.of(attempt.lane), now) - now < MOST_LANE_DEBT * Times.SECOND
                && paidUpAt.getOrDefault(List.of(attempt.lane, attempt.client), now) - now
                        < MOST_CLIENT_DEBT * Times.SECOND;
    }

    /** Returns the client's debt. */
    private long charge(Attempt attempt, long nanos) {
        long now = nanoTime.getAsLong();
        paidUpAt.merge(List.of(attempt.lane), now + nanos, (time, unused) -> time + nanos);
        return paidUpAt.merge(List.of(attempt.lane, attempt.client), now + nanos, (time, unused) -> time + nanos) - now;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The verdict carries the outcome.
    private synchronized void judge(Attempt attempt, boolean right, long debt) {
        CompletableFuture<Verdict> verdict = requireNonNull(unjudged.remove(attempt));
        if (right) {
            charge(attempt, -Times.SECOND);
            answer(verdict, Verdict.RIGHT);
        } else if (!worker.isShutdown()) {
            worker.schedule(
                    () -> answer(verdict, debt > TOLERATED_DEBT * Times.SECOND ? Verdict.TOO_MANY : Verdict.WRONG),
                    Math.min(debt, LONGEST_HOLD_NANOS),
                    TimeUnit.NANOSECONDS);
        }
    }

    private synchronized void answer(CompletableFuture<Verdict> verdict, Verdict given) {
        unanswered.remove(verdict);
        verdict.complete(given);
    }

    private synchronized void enqueue(String lane, Runnable check) {
        Queue<Runnable> checks = waiting.computeIfAbsent(lane, unused -> new ArrayDeque<>());
        checks.add(check);
        if (checks.size() == 1) {
            takeTurn(lane, checks);
        }
    }

    private synchronized void takeTurn(String lane, Queue<Runnable> checks) {
        Runnable check = checks.peek();
        if (check == null) {
            waiting.remove(lane);
        } else if (!worker.isShutdown()) {
            worker.execute(() -> {
                Errors.escalating(check);
                endTurn(lane, checks);
            });
        }
    }

    private synchronized void endTurn(String lane, Queue<Runnable> checks) {
        checks.remove();
        takeTurn(lane, checks);
    }
}
