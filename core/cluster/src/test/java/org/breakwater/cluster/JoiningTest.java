package org.breakwater.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What a node with an empty disk does, whichever of the others it happens to hear first. */
class JoiningTest {
    private static final long CLUSTER = 7;
    private static final boolean WAITED = true;
    private static final boolean AT_ONCE = false;

    @Test
    void itWaitsForTheLeaderWhenItHearsAFollowerFirst() {
        assertThat(hearing(follower(2)).hasHeardEnough(AT_ONCE)).isFalse();

        Joining both = hearing(follower(2), leader(3));
        assertThat(both.hasHeardEnough(AT_ONCE)).isTrue();
        assertThat(both.source()).contains(leader(3));
    }

    @Test
    void itNeedsNobodyButTheLeader() {
        assertThat(hearing(leader(3)).hasHeardEnough(AT_ONCE)).isTrue();
    }

    @Test
    void itNeitherCopiesFromAFollowerNorBeginsAfreshWhenNobodyLeads() {
        for (Joining joining :
                List.of(hearing(follower(2)), hearing(follower(2), follower(3)), hearing(follower(2), empty(3)))) {
            assertThat(joining.hasHeardEnough(WAITED)).isTrue();
            assertThat(joining.source()).isEmpty();
            assertThat(joining.mayBegin()).isFalse();
        }
    }

    @Test
    void itDoesNotBeginAfreshBesideANodeThatHasOnlyHeardOfACluster() {
        assertThat(hearing(empty(2)).mayBegin()).isTrue();
        assertThat(hearing(announcement(2, CLUSTER, false, false, 0)).mayBegin())
                .isFalse();
        assertThat(hearing(announcement(2, Identity.UNKNOWN, false, true, 0)).mayBegin())
                .isFalse();
    }

    @Test
    void itDoesNotBeginAfreshBeforeANodeThatHoldsAJournalCanBeHeard() {
        assertThat(hearing(empty(2)).hasHeardEnough(AT_ONCE)).isFalse();

        Announcement holder = announcement(3, Identity.UNKNOWN, false, false, 100);
        assertThat(hearing(empty(2), holder).mayBegin()).isFalse();
        assertThat(hearing(empty(2), holder).source()).contains(holder);
    }

    private static Joining hearing(Announcement... others) {
        return new Joining(empty(1), List.of(others), 3);
    }

    private static Announcement empty(int node) {
        return announcement(node, Identity.UNKNOWN, false, false, 0);
    }

    private static Announcement follower(int node) {
        return announcement(node, CLUSTER, false, true, 100);
    }

    private static Announcement leader(int node) {
        return announcement(node, CLUSTER, true, true, 100);
    }

    private static Announcement announcement(int node, long cluster, boolean leads, boolean hasLog, long inputs) {
        return new Announcement(
                node, cluster, leads, hasLog, 0, hasLog ? 4_096 : 0, inputs, 0, false, !leads, true, 1_280, 0);
    }
}
