package org.breakwater.ports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.Mutations;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.Durability;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.otto.OttoPortTest;
import org.breakwater.ports.soup.RawSoup;
import org.breakwater.sequencer.EngineShare;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostileClientTest {
    /** It ends with the count of quotes, and a wrong one ends the connection. */
    private static final int BLOCK_HEAD = 24;

    private static final String CROSS =
            "0a1=X 1a4=BRVO 5u4=1 9a1=A 10a1=P 11u1=40 12a1=B 13a1=N 14a1=L 24a16=a 44a4 52a10 62u8=1000000 70u4=7 74a1=C 77a1=N 78a4 82a16=c 102a4 110a10 120a1=L 121u8=1000000 129u4=7 133a1=F 136a1=N 137a4";
    private static final List<byte[]> OTTO = List.of(
            Table.bytes(49, OttoPortTest.SHORT_ORDER),
            Table.bytes(49, OttoPortTest.SHORT_ORDER + "27a1=S"),
            Table.bytes(96, OttoPortTest.LONG_ORDER),
            Table.bytes(62, OttoPortTest.REPLACE),
            Table.bytes(141, CROSS),
            Table.bytes(21, "0a1=C 1a4=BRVO 5a16=b1"),
            Table.bytes(42, "0a1=U 1a4=BRVO 5a16=u 21a1=A 22a1=F 29a13"),
            Table.bytes(37, "0a1=F 1a4=BRVO 5a16=f 21a16=SHA"));
    private static final List<byte[]> SQF = List.of(
            Table.bytes(45, "0a2=QA 2a4=123A 22u2=1 24u4=1 28u4=9500 32u4=10 36u4=10500 40u4=20 44a1=N"),
            Table.bytes(53, "0a2=Qm 2a4=123A 22u2=1 24u8=5 32u4=1 44u4=10500 48u4=30 52a1=N"),
            Table.bytes(36, "0a2=Pu 2a4=123A 22a13=XYZ 35a1=S"),
            Table.bytes(28, "0a2=RU 2a4=123A 14a13=XYZ 27a1=O"),
            Table.bytes(32, "0a2=SB 2a4=123A 14u4=1 18a1=A 19u4=1 23u4=10000 27a1=B 28u4=4"),
            Table.bytes(76, "0a2=AE 2a4=123A 14a1=O 15a13=XYZ 28u2=20000 32u4=5"),
            Table.bytes(38, "0a2=AB 2a4=123A 14a24=UMF"));
    private static final List<String> FIX_VALUES = List.of(
            "0",
            "-1",
            "1",
            "2",
            "3",
            "4",
            "6",
            "B",
            "G",
            "f",
            "6 1",
            "PR",
            "0.00001",
            "1e9",
            "99999999999999999999",
            "2147483647",
            "20300118",
            "99999999",
            "x".repeat(200));
    private static final List<Integer> FIX_TAGS = List.of(
            1, 11, 18, 38, 40, 41, 44, 50, 54, 55, 58, 59, 77, 99, 110, 111, 200, 201, 202, 204, 205, 432, 541, 1083,
            7901, 8020, 8601, 9202, 9203, 9303);

    LiveExchange live;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        live = new LiveExchange(folder, List.of(), List.of(), builder -> builder.durability(Durability.OS));
    }

    @AfterEach
    void stop() throws Exception {
        live.close();
    }

    @ParameterizedTest
    @CsvSource({"otto,BOTTO", "sqf,MSQF"})
    @Timeout(value = 1, unit = TimeUnit.HOURS)
    void spoiledBinaryMessagesCostAtMostTheirConnection(String protocol, String port) throws Exception {
        Random random = new Random(Long.getLong("seed", 1));
        List<byte[]> valid = protocol.equals("otto") ? OTTO : SQF;
        for (int connection = 0; connection < 25 * Mutations.ROUNDS; connection++) {
            try (RawSoup client = new RawSoup(live.address(protocol)).logIn(port, live.password(port), 0, "")) {
                ByteArrayOutputStream stream = new ByteArrayOutputStream();
                for (int i = 0; i < 200; i++) {
                    byte[] message = valid.get(random.nextInt(valid.size()));
                    byte[] spoiled = i < 190
                            ? withTextPrintable(
                                    message, Mutations.changed(message, message[0] == 'Q' ? BLOCK_HEAD : 2, random))
                            : Mutations.spoiled(message, random);
                    byte[] packet = ByteBuffer.allocate(3 + spoiled.length)
                            .putShort((short) (spoiled.length + 1))
                            .put((byte) 'U')
                            .put(spoiled)
                            .array();
                    stream.write(i < 198 ? packet : Mutations.changed(packet, 0, random));
                }
                client.write(stream.toByteArray());
                client.endOutput();
                while (client.next() != null) {}
            }
        }
        assertThat(live.journal()).hasSizeGreaterThan(2_000);
        assertItServesAfterARestart();
    }

    @Test
    @Timeout(value = 1, unit = TimeUnit.HOURS)
    void anyValueOfAnyFixTagIsAnswered() throws Exception {
        Random random = new Random(Long.getLong("seed", 1));
        FixTrader trader = live.fix("BFIX").logOn(live.address("fix"));
        for (int i = 0; i < 1_500 * Mutations.ROUNDS; i++) {
            String type = List.of("D", "D", "G", "F").get(random.nextInt(4));
            String terms = type.equals("F") ? "" : "|21=1|40=2|77=O|204=0|44=1.00";
            String spoiled = Stream.generate(() -> "|" + FIX_TAGS.get(random.nextInt(FIX_TAGS.size())) + "="
                            + FIX_VALUES.get(random.nextInt(FIX_VALUES.size())))
                    .limit(random.nextInt(3))
                    .collect(Collectors.joining());
            trader.send("35=" + type + "|11=" + i + (type.equals("D") ? "" : "|41=" + (i - 1)) + "|" + FixTrader.XYZ
                    + "|38=5|54=" + (1 + i / 20 % 2) + terms + spoiled);
            trader.send("35=1|112=" + i);
            while (!Integer.toString(i).equals(trader.next().get(112))) {}
        }
        assertItServesAfterARestart();
    }

    @Test
    void aFloodIsSlowedAtItsOwnSocketWhileTheEngineIsStalled(@TempDir Path folder) throws Exception {
        Semaphore stall = new Semaphore(1);
        try (LiveExchange stalled = new LiveExchange(
                folder,
                List.of(),
                List.of(),
                builder -> builder.durability(Durability.OS).listener((sequence, time, event) -> {
                    stall.acquireUninterruptibly();
                    stall.release();
                }))) {
            RawSoup flooder = stalled.soup("otto", "BOTTO");
            RawSoup other = stalled.soup("otto", "MOTTO");
            stall.acquire();
            try {
                flooder.send(49, OttoPortTest.SHORT_ORDER);
                // Three times what the ring holds.
                new Thread(new FutureTask<>(() -> {
                            flooder.write("\0\1R".repeat(400_000).getBytes(US_ASCII));
                            return flooder;
                        }))
                        .start();
                while (stalled.exchange.shares().all().noneMatch(EngineShare::isOver)) {
                    LockSupport.parkNanos(Times.MILLISECOND);
                }
                other.send(26, "0a1=K 1a4=123A 5a16=kill 21a4=123A 25a1=A");
                LockSupport.parkNanos(Times.SECOND);

                assertThat(stalled.exchange.load().waiting()).isLessThan(2_500);
            } finally {
                stall.release();
            }
            other.expect('S', 34, "0a1=k 1?8 9a4=123A 13a16=kill 29a4=123A 33a1=A");
            flooder.close();
            List<String> journal = stalled.journal();
            assertThat(journal.stream()
                            .takeWhile(line -> !line.startsWith("kill"))
                            .count())
                    .isLessThan(2_500);
        }
    }

    @Test
    void whatFollowsAGapThatIsNeverFilledIsNotKeptForEver() throws Exception {
        FixTrader trader = live.fix("BFIX").logOn(live.address("fix"));
        trader.fallSilent();
        for (int number = 10; number < 120; number++) {
            byte[] message = FixTrader.framed("8=FIX.4.2|35=D|34=" + number + "|49=BFIX|56=ISE|52=" + FixTrader.now(0)
                    + "|11=id|38=1|40=2|44=1|54=1|77=O|204=0|" + FixTrader.XYZ + "|58=" + "x".repeat(9_500) + "|");
            if (catchThrowable(() -> trader.sendBytes(new String(message, ISO_8859_1))) instanceof IOException) {
                break;
            }
        }

        live.awaitInJournal("> loggedOff: { port: BFIX");
        assertThat(live.journal()).anyMatch(line -> line.startsWith("drop"));
    }

    /** An unprintable byte in text ends the connection at once, and what follows it would go untried. */
    private static byte[] withTextPrintable(byte[] valid, byte[] spoiled) {
        for (int i = 0; i < valid.length; i++) {
            boolean text = valid[i] >= ' ' && valid[i] <= '~';
            spoiled[i] = text && (spoiled[i] < ' ' || spoiled[i] > '~') ? valid[i] : spoiled[i];
        }
        return spoiled;
    }

    /** A start follows the whole day again. */
    private void assertItServesAfterARestart() throws Exception {
        assertThat(live.exchange.stopped()).isNotDone();
        live.restart();
        FixTrader alpha = live.fix("AFIX").logOn(live.address("fix"));
        alpha.order("after", 1, 1, "0.01", "55=QQQ|202=400");
        alpha.expect("35=8|11=after");
    }
}
