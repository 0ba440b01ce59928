package org.breakwater.ports.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Times;
import org.junit.jupiter.api.Test;

class SendersTest {
    private static final InetSocketAddress REQUESTS = host(1, 9202);

    private final Senders senders =
            new Senders(REQUESTS, List.of(REQUESTS.getAddress(), host(2, 0).getAddress()));

    @Test
    void anotherHostIsNeverBelieved() {
        assertThat(senders.sendsTheFeed(host(3, 9202), 0)).isFalse();
        assertThat(senders.answersRequests(host(3, 9202))).isFalse();
    }

    @Test
    void anotherSocketOfTheMarketsIsBelievedOnlyOnceTheLastFallsSilent() {
        assertThat(senders.sendsTheFeed(host(1, 5000), 0)).isTrue();
        assertThat(senders.sendsTheFeed(host(2, 5001), Times.SECOND)).isFalse();
        assertThat(senders.sendsTheFeed(host(2, 5001), 4 * Times.SECOND)).isTrue();
    }

    @Test
    void theRequestServerTakesOverAtOnce() {
        assertThat(senders.sendsTheFeed(host(1, 5000), 0)).isTrue();
        assertThat(senders.sendsTheFeed(REQUESTS, 1)).isTrue();
        assertThat(senders.sendsTheFeed(host(1, 5000), 2)).isFalse();
    }

    @Test
    void answersComeFromTheRequestServersPort() {
        assertThat(Stream.of(REQUESTS, host(2, 9202), host(1, 5000)).map(senders::answersRequests))
                .containsExactly(true, true, false);
    }

    private static InetSocketAddress host(int number, int port) {
        return new InetSocketAddress("127.0.0." + number, port);
    }
}
