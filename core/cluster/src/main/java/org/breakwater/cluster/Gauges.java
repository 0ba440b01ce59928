package org.breakwater.cluster;

import io.aeron.CncFileDescriptor;
import io.aeron.Counter;
import io.aeron.cluster.ClusterControl;
import io.aeron.cluster.ConsensusModule;
import io.aeron.cluster.ElectionState;
import io.aeron.cluster.service.Cluster;
import java.io.File;
import java.nio.ByteBuffer;
import java.util.function.Function;
import org.agrona.IoUtil;
import org.agrona.concurrent.AtomicBuffer;
import org.agrona.concurrent.status.AtomicCounter;

/**
 * The consensus module's counters. The module unmaps its own view of them when it fails, and a reader of that would
 * crash the JVM, so this has a mapping of its own, which lasts for as long as anyone can reach it.
 */
final class Gauges {
    static final long NOT_LEADING = -1;

    private final AtomicCounter role;
    private final AtomicCounter term;
    private final AtomicCounter election;
    private final AtomicCounter committed;
    private final AtomicCounter control;
    private final AtomicCounter state;

    Gauges(ConsensusModule.Context module) {
        ByteBuffer file =
                IoUtil.mapExistingFile(new File(module.aeronDirectoryName(), CncFileDescriptor.CNC_FILE), "counters");
        AtomicBuffer values =
                CncFileDescriptor.createCountersValuesBuffer(file, CncFileDescriptor.createMetaDataBuffer(file));
        Function<Counter, AtomicCounter> own = counter -> new AtomicCounter(values, counter.id());
        role = own.apply(module.clusterNodeRoleCounter());
        term = own.apply(module.leadershipTermIdCounter());
        election = own.apply(module.electionStateCounter());
        committed = own.apply(module.commitPositionCounter());
        control = own.apply(module.controlToggleCounter());
        state = own.apply(module.moduleStateCounter());
    }

    /** The term that this node leads, or {@link #NOT_LEADING}. */
    long termLed() {
        return !isElecting() && role.get() == Cluster.Role.LEADER.code() ? term.get() : NOT_LEADING;
    }

    /** Catching up is part of an election. */
    boolean isElecting() {
        return election.get() != ElectionState.CLOSED.code();
    }

    boolean isTakingSnapshot() {
        return state.get() == ConsensusModule.State.SNAPSHOT.code();
    }

    long commitPosition() {
        return committed.get();
    }

    /** False if it cannot be done just now. */
    boolean requestSnapshot() {
        return ClusterControl.ToggleState.SNAPSHOT.toggle(control);
    }
}
