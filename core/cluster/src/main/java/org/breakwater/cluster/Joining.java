package org.breakwater.cluster;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a node should do next, given what it and the others have announced. */
record Joining(Announcement own, List<Announcement> others, int nodes) {
    /** Another cluster is running at these addresses. */
    Optional<Announcement> rightfulStranger() {
        return strangers()
                .filter(one -> one.leads()
                        || isMajority(strangers()
                                .filter(other -> other.cluster() == one.cluster())
                                .count()))
                .findFirst();
    }

    /**
     * Whether a node that has no log may choose where to copy from, or to begin afresh. The first node that it hears
     * may be a follower, or as empty as itself.
     */
    boolean hasHeardEnough(boolean hasWaited) {
        return hasWaited || others.size() == nodes - 1 || friends().anyMatch(Announcement::leads);
    }

    /**
     * The node to copy from, for one that has no log. It may have had one, and have helped to confirm entries that a
     * follower lacks, so only the leader will do. Before there is any cluster, it is the node with the longest journal.
     */
    Optional<Announcement> source() {
        return friends()
                .filter(other -> isAllNew() ? other.inputs() > own.inputs() : other.leads())
                .max(Comparator.comparingLong(Announcement::inputs));
    }

    /** Whether nodes that have no log may begin one. They must hold the same journal, if any. */
    boolean mayBegin() {
        return isAllNew()
                && isMajority(1 + others.size())
                && others.stream().allMatch(other -> other.inputs() == own.inputs());
    }

    /** False once any node is known to have been in a cluster, which may have gone on without this one. */
    boolean isAllNew() {
        return own.isNew() && others.stream().allMatch(Announcement::isNew);
    }

    /** The one cluster that the others belong to, or {@link Identity#UNKNOWN}. */
    long othersCluster() {
        long[] all = others.stream()
                .mapToLong(Announcement::cluster)
                .filter(cluster -> cluster != Identity.UNKNOWN)
                .distinct()
                .toArray();
        return all.length == 1 ? all[0] : Identity.UNKNOWN;
    }

    /**
     * Whether a node that has a log may take part in elections. Silence is no objection in the end, since the others
     * may be down.
     */
    boolean mayResume(boolean hasWaited) {
        return isMajority(1 + friends().count())
                || (hasWaited && strangers().findAny().isEmpty());
    }

    /** Whether the leader has trimmed the part of its log that follows this position. */
    boolean isOutOfReach(long position) {
        return friends().anyMatch(other -> other.leads() && other.logStart() > position);
    }

    /** The earliest position that another node may ask for. */
    long needed() {
        return friends().mapToLong(Announcement::position).min().orElse(Long.MAX_VALUE);
    }

    private boolean isMajority(long count) {
        return count > nodes / 2;
    }

    private Stream<Announcement> strangers() {
        return others.stream().filter(own::isStrangerTo);
    }

    Stream<Announcement> friends() {
        return others.stream().filter(other -> !own.isStrangerTo(other));
    }
}
