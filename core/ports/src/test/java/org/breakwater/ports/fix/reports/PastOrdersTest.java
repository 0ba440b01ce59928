package org.breakwater.ports.fix.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.orders.EntryChecks;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.journal.Cache;
import org.breakwater.journal.Disk;
import org.breakwater.journal.streams.Streams;
import org.breakwater.ports.fix.stream.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PastOrdersTest {
    @Test
    void itKeepsTheLatestAndARestoreKeepsTheSame(@TempDir Path folder) {
        int count = 2 * PastOrders.MOST + 1_000;
        try (Streams streams = Streams.in(new Cache(folder, Disk.REAL), List.of())) {
            PastOrders running = new PastOrders(streams.open("past"));
            for (int i = 0; i < count - 500; i++) {
                running.add(largest(i));
            }
            streams.commit();
            PastOrders restored = new PastOrders(streams.open("past"));
            restored.restore();
            assertHolds(running, count - 500);
            for (int i = count - 500; i < count; i++) {
                restored.add(largest(i));
            }
            assertHolds(restored, count);
        }
    }

    @Test
    void whenAllThePortsTogetherHoldTooManyOnlyTheBusyOnesLoseAnyAndARestoreAgrees(@TempDir Path folder) {
        ReferenceData reference = Fixture.engine(Price.NONE, event -> {}).reference();
        List<Port> ports = reference.ports.listed().subList(0, 6);
        int count = PastOrders.MOST;
        try (Streams streams = Streams.in(new Cache(folder, Disk.REAL), List.of())) {
            PastOrdersByPort running = new PastOrdersByPort(streams);
            ports.forEach(port -> running.open(port.number()));
            running.add(ports.get(0).number(), largest(0));
            ports.stream()
                    .skip(1)
                    .forEach(port -> IntStream.range(0, count).forEach(i -> running.add(port.number(), largest(i))));
            streams.commit();
            PastOrdersByPort restored = new PastOrdersByPort(streams);
            ports.forEach(port -> restored.open(port.number()));
            restored.restore();

            for (PastOrdersByPort past : List.of(running, restored)) {
                assertThat(ports.stream()
                                .map(port -> IntStream.range(0, count)
                                        .filter(i -> past.find(port.number(), largest(i).id) != null)
                                        .count()))
                        .containsExactly(1L, 65_536L, 65_536L, 65_536L, 65_536L, 65_536L);
                assertThat(past.find(ports.get(1).number(), largest(count - 1).id))
                        .isNotNull();
            }
        }
    }

    private static void assertHolds(PastOrders past, int count) {
        assertThat(IntStream.range(0, count)
                        .filter(i -> past.find(largest(i).id) != null)
                        .summaryStatistics())
                .extracting(IntSummaryStatistics::getMin, IntSummaryStatistics::getCount)
                .containsExactly(count - PastOrders.MOST, (long) PastOrders.MOST);
        assertThat(past.find(largest(count - 1).id)).usingRecursiveComparison().isEqualTo(largest(count - 1));
    }

    private static Report largest(int number) {
        Report order = new Report().begin('2');
        order.id.set(Long.toString(1_000_000_000_000_000_000L + number) + "x");
        order.order = Long.MAX_VALUE - number;
        order.identifier = Integer.MAX_VALUE;
        order.series = Integer.MAX_VALUE;
        order.side = '2';
        order.qty = EntryChecks.MAX_QTY;
        order.filled = EntryChecks.MAX_QTY;
        order.price = Price.MAX;
        order.stop = Price.MAX;
        order.turnover = Price.MAX * EntryChecks.MAX_QTY;
        order.timeInForce = '6';
        order.capacity = '7';
        order.openClose = 'C';
        return order;
    }
}
