package org.breakwater.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

/** What node 1, which leads term 7, makes of the receipts. */
class MajorityTest {
    private final Majority ofThree = among(3);

    @Test
    void aLongerLogOfAnEarlierTermConfirmsNothing() {
        ofThree.count(3, 6, 9_000, 0);
        ofThree.count(1, 7, 500, 0);
        ofThree.count(3, 6, 9_500, 0);
        assertThat(ofThree.confirmedIn(7)).isZero();

        ofThree.count(2, 7, 300, 0);
        assertThat(ofThree.confirmedIn(7)).isEqualTo(300);
    }

    @Test
    void aReceiptOfALaterTermConfirmsNothingAndHidesNoStall() {
        ofThree.count(1, 7, 500, 0);
        ofThree.count(2, 8, 900, 0);

        assertThat(ofThree.confirmedIn(7)).isZero();
        assertThat(ofThree.stallIn(7, 1_000)).isPositive();
    }

    @Test
    void aLeaderIsOutvotedOnceAMajorityOrItselfHasBeenInALaterElection() {
        ofThree.count(1, 7, 500, 0);
        ofThree.count(2, 7, Majority.WITHHELD, 0);
        assertThat(ofThree.confirmedIn(7)).isZero();
        assertThat(ofThree.isOutvotedIn(7)).isFalse();

        ofThree.count(3, 7, Majority.WITHHELD, 0);
        assertThat(ofThree.isOutvotedIn(7)).isTrue();

        Majority other = among(3);
        other.count(2, 7, 500, 0);
        other.count(1, 7, Majority.WITHHELD, 0);
        assertThat(other.isOutvotedIn(7)).isTrue();
    }

    @Test
    void fiveNodesNeedThreeAndTheLeaderAmongThem() {
        Majority ofFive = among(5);
        ofFive.count(1, 7, 500, 0);
        ofFive.count(2, 7, 900, 0);
        assertThat(ofFive.confirmedIn(7)).isZero();

        ofFive.count(3, 7, 400, 0);
        assertThat(ofFive.confirmedIn(7)).isEqualTo(400);

        ofFive.count(3, 7, 900, 0);
        ofFive.count(4, 7, 900, 0);
        assertThat(ofFive.confirmedIn(7)).isEqualTo(500);
    }

    @Test
    void aStallCountsFromTheLastProgressAndAQuietSpellIsNone() {
        ofThree.count(1, 7, 100, 0);
        ofThree.count(2, 7, 100, 0);
        assertThat(ofThree.stallIn(7, 1_000)).isZero();

        ofThree.count(1, 7, 200, 1_000);
        ofThree.count(2, 7, 100, 1_100);
        ofThree.count(1, 7, 300, 1_200);
        assertThat(ofThree.stallIn(7, 1_500)).isEqualTo(Duration.ofNanos(500));

        ofThree.count(2, 7, 200, 1_600);
        assertThat(ofThree.stallIn(7, 1_700)).isEqualTo(Duration.ofNanos(100));
    }

    private static Majority among(int nodes) {
        Majority majority = new Majority(ClusterSettings.onLoopback(nodes, ClusterSettings.USUAL_TIMEOUT), 1);
        majority.enter(7);
        return majority;
    }
}
