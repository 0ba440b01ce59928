package org.breakwater.bench.ports;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.breakwater.engine.messages.Protocol;

/** Several ports' requests, sent as fast as they are answered. */
final class Flood {
    private final List<Requester> members = new ArrayList<>();
    private final Semaphore room;
    private final int unanswered;
    private long ids;

    /** The first ports of a protocol, with at most so many requests unanswered among them. */
    Flood(Rig rig, Protocol protocol, int ports, int unanswered) throws IOException, InterruptedException {
        this.unanswered = unanswered;
        room = new Semaphore(unanswered);
        for (int number = 1; number <= ports; number++) {
            members.add(rig.requester(protocol, number, room::release));
        }
    }

    /** Returns the requests that were answered each second. */
    double run(Duration length) throws IOException, InterruptedException {
        long first = ids;
        long start = System.nanoTime();
        while (System.nanoTime() - start < length.toNanos()) {
            await(1);
            members.get((int) (ids % members.size())).request(++ids);
        }
        await(unanswered);
        room.release(unanswered);
        return (ids - first) * 1e9 / (System.nanoTime() - start);
    }

    private void await(int answers) throws InterruptedException {
        if (!room.tryAcquire(answers, 20, TimeUnit.SECONDS)) {
            throw new IllegalStateException("a request got no answer");
        }
    }
}
