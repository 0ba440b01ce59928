package org.breakwater.engine.orders;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.breakwater.engine.Engine;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.snapshot.Snapshot;
import org.junit.jupiter.api.Test;

class UsedIdsTest {
    private static final int ROOM = 16 * RecentIds.PAGE_ENTRIES;

    private final Engine engine = Fixture.engine(Price.NONE, event -> {});
    private final Port busy = engine.reference().ports.get(1);
    private final Port quiet = engine.reference().ports.get(2);
    private final UsedIds ids = new UsedIds(engine.market(), ROOM);

    @Test
    void aBusyPortIsNeverRefusedAndForgetsOnlyItsOwnOldest() {
        use(ids, quiet, 0, 1_000);
        use(ids, busy, 0, 10 * ROOM);

        assertThat(IntStream.range(0, 1_000)).allMatch(i -> ids.contains(quiet, random(i)));
        int remembered = ROOM - 2 * RecentIds.PAGE_ENTRIES;
        assertThat(IntStream.range(0, 10 * ROOM).filter(i -> ids.contains(busy, random(i))))
                .isEqualTo(IntStream.range(10 * ROOM - remembered, 10 * ROOM)
                        .boxed()
                        .toList());
    }

    @Test
    void idsThatCountUpShareEntries() {
        IntStream.range(0, 24 * ROOM).forEach(i -> ids.claim(busy, ClientId.of("o" + i)));

        assertThat(ids.claim(busy, ClientId.of("o0"))).isEqualTo(RejectReason.DUPLICATE_ID);
    }

    @Test
    void aLiveOrdersIdIsNeverForgotten() {
        Market market = engine.market();
        use(ids, busy, 0, 2);
        market.live.add(
                busy, busy.identifier(0), market.books.of(busy.venue(), market.reference.series.get(1)), random(0));
        use(ids, busy, 2, 2 * ROOM);

        assertThat(ids.claim(busy, random(0))).isEqualTo(RejectReason.DUPLICATE_ID);
        assertThat(ids.claim(busy, random(1))).isNull();
    }

    @Test
    void aSnapshotTakenWhileIdsAreForgottenLeadsToTheSameState() {
        Snapshot running = joined(ids);
        use(ids, busy, 0, ROOM + 700);
        use(ids, quiet, 0, 3_000);
        Map<Long, byte[]> parts = new TreeMap<>();
        running.begin((place, frames) -> parts.put(place, frames.toByteArray()));
        use(ids, quiet, 3_000, 9_000);
        while (running.saveMore()) {}

        UsedIds copy = new UsedIds(engine.market(), ROOM);
        Snapshot restored = joined(copy);
        parts.values().forEach(part -> restored.restore(new Decoder().wrap(part).nextSaved()));
        use(copy, quiet, 3_000, 9_000);

        assertThat(bytesOf(restored)).isEqualTo(bytesOf(running));
    }

    private static Snapshot joined(UsedIds ids) {
        Snapshot snapshot = new Snapshot();
        ids.joinTo(snapshot);
        return snapshot;
    }

    private static byte[] bytesOf(Snapshot snapshot) {
        Encoder out = new Encoder();
        snapshot.save(out);
        return out.toByteArray();
    }

    private static void use(UsedIds ids, Port port, int from, int to) {
        assertThat(IntStream.range(from, to)).allMatch(i -> ids.claim(port, random(i)) == null);
    }

    private static ClientId random(int seed) {
        return ClientId.of(Long.toHexString(new SplittableRandom(seed).nextLong()));
    }
}
