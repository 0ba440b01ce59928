package org.breakwater.sequencer;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.concurrent.atomic.AtomicLong;
import org.apiguardian.api.API;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.reference.Member;

/**
 * What one member has queued for the engine, and how much of the engine's time it takes. While it is over its share its
 * ports are left unread, so what it sends waits in its own sockets and not ahead of anyone else.
 *
 * <p>What is queued is counted in requests, of which a large order or a block of quotes is several. What an input will
 * cost is not known until it has been applied, so the member's latest inputs stand for those to come.
 */
@API(status = INTERNAL)
public final class EngineShare {
    private static final long MOST_QUEUED_NANOS = 4 * Times.MILLISECOND;

    /** However cheap they have been, since the next may not be. */
    private static final int MOST_QUEUED = 2_000;

    /** An order may trade as many times as it has contracts. */
    private static final int CONTRACTS_IN_A_REQUEST = 25;

    private static final int REQUESTS_IN_A_MASS_CANCEL = 20;

    public final Member member;

    private final AtomicLong submitted = new AtomicLong();

    /** How many it may have submitted in all. */
    private volatile long allowed = MOST_QUEUED;

    private volatile long nanos;
    private volatile long second;
    private volatile long nanosInSecond;
    private volatile long nanosInLastSecond;

    // These are for the engine's thread.
    private long applied;
    private long recentRequests;
    private long recentNanos;

    EngineShare(Member member) {
        this.member = member;
    }

    static int requestsIn(PortInput input) {
        return switch (input.type()) {
            case ORDER -> requestsFor(((NewOrder) input).qty);
            case REPLACE -> requestsFor(((ReplaceOrder) input).qty);
            case COMPLEX_ORDER -> requestsFor(((NewComplexOrder) input).qty);
            case QUOTE_BLOCK -> Math.max(1, ((QuoteBlock) input).quotes.size());
            case MASS_CANCEL -> REQUESTS_IN_A_MASS_CANCEL;
            default -> 1;
        };
    }

    public boolean isOver() {
        return submitted.get() >= allowed;
    }

    /** All the engine's time that it has taken since the process began. */
    public double seconds() {
        return nanos / 1e9;
    }

    /** The part of the engine's time that it took in the last whole second. */
    public double lately() {
        long age = Math.floorDiv(System.nanoTime(), Times.SECOND) - second;
        return (age == 0 ? nanosInLastSecond : age == 1 ? nanosInSecond : 0) / 1e9;
    }

    void onSubmitted(int requests) {
        submitted.addAndGet(requests);
    }

    /** A node that has been following has applied what it never submitted. */
    void forgetQueue() {
        submitted.set(applied);
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the engine's thread writes them.
    void charge(int requests, long from, long to) {
        applied += requests;
        if (requests > 0) {
            int fade = recentNanos > 2 * MOST_QUEUED_NANOS ? 2 : 1;
            recentRequests = recentRequests / fade + requests;
            recentNanos = recentNanos / fade + (to - from);
        }
        long now = Math.floorDiv(to, Times.SECOND);
        if (now != second) {
            nanosInLastSecond = now == second + 1 ? nanosInSecond : 0;
            nanosInSecond = 0;
            second = now;
        }
        nanosInSecond += to - from;
        nanos += to - from;
    }

    /** Its orders that are waiting in the engine have so many contracts, and count as queued. */
    void allow(long contractsWaiting) {
        long affordable = MOST_QUEUED_NANOS * recentRequests / Math.max(1, recentNanos);
        allowed = applied + Math.max(1, Math.min(affordable, MOST_QUEUED)) - contractsWaiting / CONTRACTS_IN_A_REQUEST;
    }

    /** The largest counts for a tenth of the most, so that a member of large orders is not held to one at a time. */
    private static int requestsFor(int contracts) {
        return 1 + Math.min(Math.max(0, contracts) / CONTRACTS_IN_A_REQUEST, MOST_QUEUED / 10);
    }
}
