package org.breakwater.bench.ports;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.HdrHistogram.Histogram;
import org.breakwater.bench.workload.Readings;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.journal.Durability;

/**
 * One protocol's top rate, and its round trip with one request at a time. The arguments are a scratch folder, the
 * protocol and the durability.
 */
public final class RoundTrips {
    private static final int TRIPS = 10_000;

    private final Histogram nanos = new Histogram(3);
    private final Semaphore answered = new Semaphore(0);
    private volatile long sentAt;

    private RoundTrips() {}

    public static void main(String[] arguments) throws Exception {
        Path scratch = Path.of(arguments[0]);
        Protocol protocol = Protocol.valueOf(arguments[1]);
        Readings.print(() -> {
            try (Rig rig =
                    new Rig(scratch, Rig.smallMarket(scratch).durability(Durability.valueOf(arguments[2])), protocol)) {
                Flood flood = new Flood(rig, protocol, Rig.PORTS_OF_A_KIND - 1, 2_000);
                flood.run(Duration.ofSeconds(protocol == Protocol.FIX ? 8 : 4));
                return new Readings()
                        .put("perSecond", flood.run(Duration.ofSeconds(2)))
                        .put("trip", new RoundTrips().time(rig, protocol));
            }
        });
    }

    private Histogram time(Rig rig, Protocol protocol) throws IOException, InterruptedException {
        Requester member = rig.requester(protocol, Rig.PORTS_OF_A_KIND, () -> {
            nanos.recordValue(System.nanoTime() - sentAt);
            answered.release();
        });
        for (int id = 1; id <= 2 * TRIPS; id++) {
            if (id == TRIPS) {
                nanos.reset();
            }
            sentAt = System.nanoTime();
            member.request(id);
            answered.acquire();
        }
        return nanos;
    }
}
