package org.breakwater.bench.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.EnumSet;
import java.util.Set;
import org.breakwater.bench.workload.Workload;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.event.EventType;
import org.junit.jupiter.api.Test;

class FlowTest {
    @Test
    void theWorkloadKeepsAThousandOrdersAndOneMessageInTwentyTrades() {
        Workload workload = Workload.ofSize(400_000);
        Flow flow = new Flow(workload);
        Set<EventType> caused = EnumSet.noneOf(EventType.class);
        Engine engine = new Engine(event -> caused.add(event.type()));
        Flow.listing().forEach(definition -> engine.apply(0, definition));
        Flow.logIn(login -> engine.apply(0, login));
        int trading = 0;

        for (int i = 0; i < workload.size(); i++) {
            engine.apply(0, flow.input(i));
            trading += caused.remove(EventType.TRADED) ? 1 : 0;
        }

        assertThat(caused).doesNotContain(EventType.REJECTED);
        assertThat(100.0 * trading / workload.size()).isBetween(4.0, 6.0);
        assertThat(engine.market().live.size()).isBetween(900, 1_100);
    }

    @Test
    void theOrderPathAllocatesNothingAfterWarmUp() throws Exception {
        Workload workload = Workload.ofSize(1_000_000);
        Flow flow = new Flow(workload);
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        Encoder events = new Encoder();
        Engine engine = new Engine(events);
        Flow.listing().forEach(definition -> engine.apply(0, definition));
        Flow.logIn(login -> engine.apply(0, login));
        long before = 0;
        for (int i = 0; i < workload.size(); i++) {
            before = i == workload.size() / 2 ? threads.getCurrentThreadAllocatedBytes() : before;
            events.clear();
            // A million a second, so that the limits' windows roll.
            engine.apply(i * 1_000L, flow.input(i));
        }

        // The least that one object for each message could cost is 16 bytes.
        assertThat((threads.getCurrentThreadAllocatedBytes() - before) / (workload.size() / 2.0))
                .isLessThan(1);
    }
}
