package org.breakwater.ports;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.breakwater.journal.Durability;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.otto.OttoPortTest;
import org.breakwater.ports.soup.RawSoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From the socket to the socket and the feeds, on every thread of the exchange. */
class AllocationTest {
    private static final int BURSTS = 150;
    private static final int BURST = 100;

    private interface Burst {
        void send() throws Exception;
    }

    private long ids;

    @Test
    void quotesAndOttoOrdersAllocateNothingOnceWarm(@TempDir Path folder) throws Exception {
        try (WholeStreams subscriber = new WholeStreams("ISE");
                LiveExchange live = new LiveExchange(
                        folder, subscriber.feeds, List.of(), builder -> builder.durability(Durability.OS))) {
            RawSoup maker = live.soup("sqf", "MSQF");
            RawSoup member = live.soup("otto", "BOTTO");
            Burst quotesAndTrades = () -> {
                for (int i = 0; i < BURST; i++) {
                    maker.send(
                            53,
                            "0a2=QM 2a4=123A 6u8=" + ++ids + " 22u2=1 24u8=" + ids + " 32u4=1 44u4=10000 48u4="
                                    + (900 + i) + " 52a1=N");
                    member.send(
                            49,
                            OttoPortTest.SHORT_ORDER + "37u2=1 39a1=I 9a16=o" + ids
                                    + (i % 2 == 0 ? " 29u8=500000" : ""));
                }
                for (int answers = 0; answers < BURST; ) {
                    answers += maker.next()[1] == 'Q' ? 1 : 0;
                }
                // Each is accepted, and then filled or cancelled.
                member.skip(2 * BURST);
            };

            bytesAllocatedBy(quotesAndTrades);
            long bytes = Math.min(bytesAllocatedBy(quotesAndTrades), bytesAllocatedBy(quotesAndTrades));

            // The smallest object has 16 bytes. Tables that grow all day, and each look at the disk, take a few.
            assertThat((double) bytes / BURSTS / BURST)
                    .as("bytes for a quote and an order")
                    .isLessThan(12);
        }
    }

    @Test
    void fixOrdersReplacesAndCancelsAllocateNothingOnceWarm(@TempDir Path folder) throws Exception {
        try (LiveExchange live =
                new LiveExchange(folder, List.of(), List.of(), builder -> builder.durability(Durability.OS))) {
            FixTrader member = live.fix("AFIX").logOn(live.address("fix"));
            String order = "|50=ALFA|54=1|" + FixTrader.XYZ;
            String terms = order + "|38=5|40=2|77=O|204=0|18=h|59=0";
            Burst requests = () -> {
                for (int i = 0; i < BURST; i++, ids += 3) {
                    member.send("35=D|11=" + ids + terms + "|44=0.50|1=account");
                    member.send("35=G|11=" + (ids + 1) + "|41=" + ids + terms + "|44=0.55");
                    member.send("35=F|11=" + (ids + 2) + "|41=" + (ids + 1) + order);
                }
                for (int i = 0; i < 3 * BURST; i++) {
                    assertThat(member.next())
                            .containsEntry(150, List.of("0", "5", "4").get(i % 3));
                }
            };
            // The ring of past orders doubles in each of the first three rounds, and not in the fourth.
            bytesAllocatedBy(requests);
            bytesAllocatedBy(requests);
            bytesAllocatedBy(requests);

            assertThat((double) bytesAllocatedBy(requests) / BURSTS / BURST / 3)
                    .as("bytes for a request")
                    .isLessThan(12);
        }
    }

    private static long bytesAllocatedBy(Burst burst) throws Exception {
        long before = allocatedByTheExchange();
        for (int i = 0; i < BURSTS; i++) {
            burst.send();
        }
        return allocatedByTheExchange() - before;
    }

    private static long allocatedByTheExchange() {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        return Stream.of(threads.getThreadInfo(threads.getAllThreadIds()))
                .filter(thread -> thread != null
                        && thread.getThreadName().matches("breakwater-(engine|journal|otto|sqf|fix|feeds)"))
                .mapToLong(thread -> threads.getThreadAllocatedBytes(thread.getThreadId()))
                .sum();
    }
}
