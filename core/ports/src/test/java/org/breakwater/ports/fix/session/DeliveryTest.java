package org.breakwater.ports.fix.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.breakwater.engine.messages.Times;
import org.junit.jupiter.api.Test;

class DeliveryTest {
    /** The member has three reports, and two more were numbered while it was away. */
    private final Delivery delivery = new Delivery(3, 5);

    private long now;

    @Test
    void aMemberThatNeverAsksForWhatItMissedDoesNotHaveItHoweverLongItIsHeard() {
        delivery.onWritten(5);
        hearForAWhile();
        delivery.confirmAllWritten();

        assertThat(delivery.confirmed()).isEqualTo(3);
    }

    @Test
    void reportsCountAsFarAsTheFirstThatNoResendHasReached() {
        delivery.onWritten(5);
        delivery.onResent(3, 4);
        hearForAWhile();
        assertThat(delivery.confirmed()).isEqualTo(4);

        delivery.onResent(4, 5);
        hearForAWhile();
        assertThat(delivery.confirmed()).isEqualTo(6);
    }

    private void hearForAWhile() {
        for (int heartbeats = 0; heartbeats < 4; heartbeats++) {
            now += 2 * Times.SECOND;
            delivery.poll(now);
            delivery.onHeard();
        }
    }
}
