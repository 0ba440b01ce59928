package org.breakwater.console.access;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.breakwater.sequencer.Errors;

/**
 * Checks passwords one at a time. Attempts wait in lanes, the lanes take turns, and a wrong password holds up its own
 * lane for a second. Nothing is ever locked: guessing slows the guesser, and leaves no mark once it stops.
 */
final class Throttle implements AutoCloseable {
    enum Verdict {
        RIGHT,
        WRONG,
        TOO_MANY
    }

    private record Attempt(BooleanSupplier check, CompletableFuture<Verdict> verdict) {}

    static final int MAX_WAITING_IN_A_LANE = 4;
    private static final long PAUSE_MILLIS = 1_000;

    private final ScheduledExecutorService worker =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "breakwater-console-passwords"));

    /** A lane is here only while a request waits in it, so the limit on connections bounds these. */
    private final Map<String, Queue<Attempt>> lanes = new HashMap<>();

    synchronized CompletableFuture<Verdict> check(String lane, BooleanSupplier check) {
        Queue<Attempt> waiting = lanes.computeIfAbsent(lane, unused -> new ArrayDeque<>());
        if (waiting.size() == MAX_WAITING_IN_A_LANE) {
            return CompletableFuture.completedFuture(Verdict.TOO_MANY);
        }
        Attempt attempt = new Attempt(check, new CompletableFuture<>());
        waiting.add(attempt);
        if (waiting.size() == 1) {
            worker.execute(() -> judge(lane, attempt));
        }
        return attempt.verdict;
    }

    @Override
    public void close() {
        worker.shutdownNow();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The verdict carries the outcome.
    private void judge(String lane, Attempt attempt) {
        if (isRight(attempt)) {
            answer(lane, Verdict.RIGHT);
        } else {
            worker.schedule(() -> answer(lane, Verdict.WRONG), PAUSE_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    private static boolean isRight(Attempt attempt) {
        try {
            return attempt.check.getAsBoolean();
        } catch (Error e) {
            Errors.escalate(e);
            throw e;
        }
    }

    private synchronized void answer(String lane, Verdict verdict) {
        Queue<Attempt> waiting = requireNonNull(lanes.get(lane));
        Attempt answered = waiting.remove();
        Attempt next = waiting.peek();
        if (next == null) {
            lanes.remove(lane);
        } else {
            worker.execute(() -> judge(lane, next));
        }
        answered.verdict.complete(verdict);
    }
}
