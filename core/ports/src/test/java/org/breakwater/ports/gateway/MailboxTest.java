package org.breakwater.ports.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;
import org.breakwater.engine.codec.ReusedBytes;
import org.junit.jupiter.api.Test;

class MailboxTest {
    /** As when one tick tells every market maker of the imbalance in each of many books. */
    @Test
    void oneInputsNoticesToManyPortsAllArrive() {
        int notices = 20_000;
        IntArrayList ports = new IntArrayList();
        IntStream.rangeClosed(1, 200).forEach(ports::addInt);
        Mailbox mailbox = new Mailbox();
        mailbox.readBy(() -> {});
        for (int i = 0; i < notices; i++) {
            mailbox.message(ports, new byte[80], 80);
        }
        mailbox.post();

        int[] heard = new int[ports.size()];
        mailbox.deliverTo(new Mailbox.Reader() {
            @Override
            public void onMessage(int port, ReusedBytes message) {
                heard[port - 1] += message.length();
            }

            @Override
            public void onGrown(int port, long messages, long bytes) {}

            @Override
            public void onSignal(int port, int signal) {}

            @Override
            public void onOverrun() {
                throw new AssertionError("every client would be cut off");
            }
        });
        assertThat(heard).containsOnly(80 * notices);
    }
}
