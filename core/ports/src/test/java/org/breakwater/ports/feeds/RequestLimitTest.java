package org.breakwater.ports.feeds;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.breakwater.engine.messages.Times;
import org.junit.jupiter.api.Test;

class RequestLimitTest {
    private static final InetSocketAddress SUBSCRIBER = host(1, 9000);

    private final RequestLimit limit = new RequestLimit(List.of(SUBSCRIBER), 0);

    @Test
    void aHostHasOneRationWhateverItsPortsAndEarnsItBack() {
        assertThat(answers(0, i -> host(2, 1 + i), i -> 0)).isEqualTo(250);
        assertThat(answers(Times.SECOND / 10, i -> host(2, 1), i -> 0)).isEqualTo(50);
        assertThat(answers(Times.SECOND / 10, i -> host(3, 1), i -> 0))
                .as("another host")
                .isEqualTo(250);
    }

    @Test
    void strangersShareARationThatTakesNothingFromSubscribers() {
        assertThat(answers(0, i -> host(2 + i % 200, 1), i -> 0)).isEqualTo(2_000);
        assertThat(answers(0, i -> SUBSCRIBER, i -> 0)).isEqualTo(250);
    }

    @Test
    void oneThatIsCatchingUpGoesFaster() {
        assertThat(answers(0, i -> SUBSCRIBER, i -> i)).isEqualTo(10_000);
        assertThat(answers(0, i -> host(2, 1), i -> i)).isEqualTo(997);
    }

    /** Of 10,000 requests at one moment, each for one message. */
    private int answers(long nanoTime, IntFunction<InetSocketAddress> asker, IntUnaryOperator first) {
        int count = 0;
        for (int i = 0; i < 10_000; i++) {
            if (limit.admits(asker.apply(i), first.applyAsInt(i), nanoTime)) {
                limit.answered(asker.apply(i), first.applyAsInt(i) + 1L);
                count++;
            }
        }
        return count;
    }

    private static InetSocketAddress host(int number, int port) {
        return new InetSocketAddress("127.0.0." + number, port);
    }
}
