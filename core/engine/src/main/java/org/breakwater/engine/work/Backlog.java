package org.breakwater.engine.work;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.engine.messages.JobKind;
import org.breakwater.engine.messages.saved.SavedJob;
import org.breakwater.engine.snapshot.Snapshot;

/**
 * The work that inputs have left over, which goes on at ticks. Members take turns, and so do each member's jobs. A job
 * that several members are waiting for is in the queue of each.
 */
public final class Backlog {
    private static final int TURNS_IN_A_TICK = 4;

    private final Budget budget;
    private final Map<Integer, Set<Job>> byAccount = new LinkedHashMap<>();
    private final Map<Job, Set<Integer>> accounts = new HashMap<>();
    private final Map<JobKind, Function<SavedJob, Job>> restorers = new EnumMap<>(JobKind.class);

    /** By member: the size of its orders that are waiting. No rule reads it. */
    private final Int2ObjectHashMap<long[]> contracts = new Int2ObjectHashMap<>();

    public Backlog(Budget budget) {
        this.budget = budget;
    }

    /** Nearly always so, and then no book is busy or behind. */
    public boolean isEmpty() {
        return accounts.isEmpty();
    }

    /** In no order that may be relied on. */
    public Stream<Job> jobs() {
        return accounts.keySet().stream();
    }

    public boolean hasWorkOf(int account) {
        return byAccount.containsKey(account);
    }

    /** How much of a member's is waiting, by which its ports are held back. */
    public long contractsOf(int member) {
        long[] waiting = isEmpty() ? null : contracts.get(member);
        return waiting == null ? 0 : waiting[0];
    }

    public void countContracts(int member, long more) {
        contracts.computeIfAbsent(member, number -> new long[1])[0] += more;
    }

    /** It is the work of whoever's input is in hand. */
    public void add(Job job) {
        add(job, Math.max(Budget.EXCHANGE, budget.account()));
    }

    public void add(Job job, int account) {
        accounts.computeIfAbsent(job, same -> new HashSet<>()).add(account);
        byAccount.computeIfAbsent(account, same -> new LinkedHashSet<>()).add(job);
    }

    /** One tick's share. The first action is told whose turn begins, and the second follows each piece of work. */
    public void work(IntConsumer onTurn, Runnable settle) {
        for (int turn = 0; turn < TURNS_IN_A_TICK && !isEmpty(); turn += 1 + budget.overdraft(TURNS_IN_A_TICK)) {
            int account = byAccount.keySet().iterator().next();
            Set<Job> jobs = requireNonNull(byAccount.remove(account));
            byAccount.put(account, jobs);
            budget.grant(account, TURNS_IN_A_TICK);
            onTurn.accept(account);
            while (!budget.isSpent() && !jobs.isEmpty()) {
                Job job = jobs.iterator().next();
                jobs.remove(job);
                jobs.add(job);
                goOn(job);
                budget.step();
                settle.run();
            }
        }
    }

    /** Gives one job a turn now, out of what the work in hand has. */
    public void goOn(Job job) {
        if (job.goOn()) {
            remove(job);
        }
    }

    public void remove(Job job) {
        for (int account : requireNonNullElse(accounts.remove(job), Set.<Integer>of())) {
            byAccount.computeIfPresent(account, (same, jobs) -> jobs.remove(job) && jobs.isEmpty() ? null : jobs);
        }
    }

    /** Says how a snapshot's jobs of one kind are found again. */
    public void restores(JobKind kind, Function<SavedJob, Job> restorer) {
        restorers.put(kind, restorer);
    }

    public void joinTo(Snapshot snapshot) {
        snapshot.whole(out -> byAccount.forEach((account, jobs) -> jobs.forEach(job -> {
            SavedJob saved = new SavedJob();
            saved.member = account;
            job.describe(saved);
            out.accept(saved);
        })));
        snapshot.restores(
                SavedJob.class,
                saved -> add(requireNonNull(restorers.get(saved.kind)).apply(saved), budget.accountOf(saved.member)));
    }
}
