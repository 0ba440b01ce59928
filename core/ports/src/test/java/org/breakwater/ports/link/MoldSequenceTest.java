package org.breakwater.ports.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.ports.Table;
import org.breakwater.ports.feeds.FeedWriter;
import org.breakwater.ports.feeds.Mold;
import org.breakwater.ports.wire.MalformedException;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

/** An away market's feed, over a network that drops, delays, doubles and reorders its packets and our requests. */
class MoldSequenceTest {
    private static final int SERIES = 2;
    private static final long STEP = Times.MILLISECOND;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record InFlight(long arrives, boolean isRequest, byte[] bytes) {}

    private final List<byte[]> sent = new ArrayList<>();
    private final PriorityQueue<InFlight> network = new PriorityQueue<>(Comparator.comparingLong(InFlight::arrives));
    private final AwayTops tops = new AwayTops();
    private final MoldSequence feed = new MoldSequence(tops, request -> transmit(true, request), 0);
    private Random random = new Random(1);
    private int lossPercent;
    private long now;

    @RepeatedTest(20)
    void theLinkStaysUpAndEndsWithTheRightQuotes(RepetitionInfo run) throws Exception {
        random = new Random(run.getCurrentRepetition());
        lossPercent = 1 + random.nextInt(15);
        ReferenceData reference = Fixture.engine(Price.NONE, event -> {}).reference();
        Map<Integer, Long> offers = new TreeMap<>();
        Map<Integer, Long> heard = new TreeMap<>();
        IntStream.rangeClosed(1, SERIES).forEach(series -> publish(List.of(directory(reference.series.get(series)))));

        for (int step = 0; step < 12_000; step++) {
            if (step < 10_000) {
                List<byte[]> quotes = new ArrayList<>();
                for (int more = 1 + random.nextInt(5); more > 0; more--) {
                    int series = 1 + random.nextInt(SERIES);
                    offers.put(series, (1 + random.nextInt(9_999)) * Price.CENT);
                    quotes.add(
                            Table.bytes(36, "0a1=A 11u4=" + series + " 15a1 20u4=" + offers.get(series) + " 24u4=1"));
                }
                publish(quotes);
            } else if (step % 200 == 0) {
                publish(List.of());
            }
            advance();
            tops.takeChanges(reference, quote -> heard.put(quote.series, quote.ask));
            assertThat(feed.isUp(now) || step < 1_000)
                    .as("up at step %d, with %d%% lost", step, lossPercent)
                    .isTrue();
        }

        assertThat(heard).isEqualTo(offers);
    }

    @Test
    void aGapThatIsNeverFilledTakesItDownThoughPacketsKeepComing() throws Exception {
        byte[] message = {'S'};
        feed.onPacket(packet("ONE", 1, List.of(message)), 0);
        for (int number = 3; number < 40; number++) {
            now += 100 * STEP;
            feed.onPacket(packet("ONE", number, List.of(message)), now);
            assertThat(feed.isUp(now)).as("at packet %d", number).isEqualTo(now < 3 * Times.SECOND);
        }
    }

    @Test
    void theEndOfASessionTakesItDownAndDoesNotDisturbTheNext() throws Exception {
        byte[] goodbye = new Mold.Header("ONE", 1, Mold.END_OF_SESSION).bytes();
        feed.onPacket(packet("ONE", 1, List.of()), 0);
        feed.onPacket(goodbye, 1);
        assertThat(feed.isUp(1)).isFalse();
        feed.onPacket(packet("TWO", 1, List.of()), 2);
        feed.onPacket(goodbye, 3);
        assertThat(feed.isUp(3)).isTrue();
    }

    private void advance() throws MalformedException {
        now += STEP;
        while (!network.isEmpty() && network.element().arrives <= now) {
            InFlight next = network.remove();
            if (next.isRequest) {
                Mold.Header request = Mold.Header.read(next.bytes, next.bytes.length);
                int first = (int) request.sequence();
                transmit(
                        false,
                        packet("ONE", first, sent.subList(first - 1, first - 1 + Math.min(request.count(), 20))));
            } else {
                feed.onPacket(next.bytes, now);
            }
        }
        feed.poll(now);
    }

    private void publish(List<byte[]> messages) {
        transmit(false, packet("ONE", sent.size() + 1, messages));
        sent.addAll(messages);
    }

    private void transmit(boolean isRequest, byte[] bytes) {
        for (int copies = random.nextInt(100) < lossPercent ? 0 : random.nextInt(20) == 0 ? 2 : 1;
                copies > 0;
                copies--) {
            network.add(new InFlight(
                    now + STEP * (5 + random.nextInt(random.nextInt(10) == 0 ? 100 : 3)), isRequest, bytes.clone()));
        }
    }

    private static byte[] packet(String session, long first, List<byte[]> messages) {
        ByteBuffer packet = ByteBuffer.allocate(1_500).put(new Mold.Header(session, first, messages.size()).bytes());
        messages.forEach(message -> packet.putShort((short) message.length).put(message));
        return Arrays.copyOf(packet.array(), packet.position());
    }

    private static byte[] directory(Series series) {
        return new FeedWriter(() -> 0).directory(series).toByteArray();
    }
}
