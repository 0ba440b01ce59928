package org.breakwater.sequencer;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.breakwater.engine.Engine;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.reference.Member;
import org.breakwater.engine.reference.Port;
import org.jspecify.annotations.Nullable;

/** Charges each member for the engine's time. The clock is read only when that passes from one member to another. */
@API(status = INTERNAL)
public final class EngineShares {
    private final Engine engine;

    @SuppressWarnings("VolatileArrayElement") // It is replaced, and never changed.
    private volatile @Nullable EngineShare[] byPort = {};

    private final Map<Member, EngineShare> byMember = new ConcurrentHashMap<>();

    // These are for the engine's thread.
    private final List<EngineShare> waiting = new ArrayList<>();
    private @Nullable EngineShare inHand;
    private int requests;
    private long since;

    EngineShares(Engine engine) {
        this.engine = engine;
    }

    /** Any thread may call this and the next. */
    public EngineShare of(Member member) {
        return byMember.computeIfAbsent(member, EngineShare::new);
    }

    /** Of the members that have sent anything. */
    public Stream<EngineShare> all() {
        return byMember.values().stream();
    }

    void onSubmitted(Input input) {
        EngineShare share = of(input);
        if (share != null) {
            share.onSubmitted(EngineShare.requestsIn((PortInput) input));
        }
    }

    @SuppressWarnings("ReferenceEquality")
    void beforeInput(Input input) {
        EngineShare share = of(input);
        if (share != inHand) {
            handOver(share);
        }
        requests += share == null ? 0 : EngineShare.requestsIn((PortInput) input);
    }

    /** For a member's leftover work, or that of nobody, in the middle of a tick. */
    void onTurnOf(int account) {
        Member member = engine.reference().members.find(account);
        handOver(member == null ? null : of(member));
    }

    /** What follows is nobody's. A member's waiting orders may have had their turns in anyone's input. */
    void endBatch() {
        handOver(null);
        for (int i = waiting.size() - 1; i >= 0; i--) {
            if (!allow(waiting.get(i))) {
                waiting.remove(i);
            }
        }
    }

    private void handOver(@Nullable EngineShare next) {
        long now = inHand == null && next == null ? 0 : System.nanoTime();
        if (inHand != null) {
            inHand.charge(requests, since, now);
            if (allow(inHand) && !waiting.contains(inHand)) {
                waiting.add(inHand);
            }
        }
        inHand = next;
        requests = 0;
        since = now;
    }

    /** True if it has orders waiting. */
    private boolean allow(EngineShare share) {
        long contracts = engine.market().backlog.contractsOf(share.member.number());
        share.allow(contracts);
        return contracts > 0;
    }

    private @Nullable EngineShare of(Input input) {
        int port = input instanceof PortInput request ? request.port : Directory.NONE;
        @Nullable EngineShare[] known = byPort;
        EngineShare share = port > 0 && port < known.length ? known[port] : null;
        return share != null || port <= 0 ? share : find(port);
    }

    private synchronized @Nullable EngineShare find(int number) {
        Port port = engine.reference().ports.find(number);
        if (port == null) {
            return null;
        }
        @Nullable EngineShare[] more = Arrays.copyOf(byPort, Math.max(byPort.length, number + 1));
        more[number] = of(port.member());
        byPort = more;
        return more[number];
    }
}
