package org.breakwater.bench.workload;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class LatencyTest {
    /** It stalls once, for as long as a quarter of the timed messages take to fall due. */
    private static final class Stalling implements Pipeline {
        IntConsumer listener;

        @Override
        public void submit(int index) {
            if (index == 2_000) {
                LockSupport.parkNanos(60_000_000);
            }
            listener.accept(1);
        }

        @Override
        public void onAnswers(IntConsumer listener) {
            this.listener = listener;
        }

        @Override
        public void send(int from, int to) {}

        @Override
        public Tape tape() {
            return new Tape();
        }

        @Override
        public void close() {}
    }

    @Test
    void aStallCountsAgainstEveryMessageThatItHeldUp() throws Exception {
        assertThat(Latency.at(10_000, new Workload(4_000), Stalling::new).get("latencyP99"))
                .isGreaterThan(50_000);
    }
}
