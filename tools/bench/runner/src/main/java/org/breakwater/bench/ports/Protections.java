package org.breakwater.bench.ports;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.HdrHistogram.Histogram;
import org.breakwater.bench.workload.Readings;
import org.breakwater.engine.messages.LogoffReason;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.input.Reentry;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.ports.otto.OttoClient;

/**
 * How promptly the protections act, while three OTTO ports send as fast as they are answered. The argument is a scratch
 * folder.
 */
public final class Protections {
    private static final int KILLS = 500;
    private static final int ORDERS_KILLED = 100;
    private static final int SILENCES = 50;
    private static final Duration TIMEOUT = Duration.ofMillis(100);

    private final BlockingQueue<Long> lateness = new LinkedBlockingQueue<>();
    private final Semaphore accepted = new Semaphore(0);
    private final BlockingQueue<Long> notices = new LinkedBlockingQueue<>();
    private final Rig rig;

    private Protections(Path scratch) throws BadDefinitionException, IOException {
        rig = new Rig(scratch, Rig.smallMarket(scratch).listener(this::onEvent), Protocol.OTTO, Protocol.SQF);
    }

    public static void main(String[] arguments) throws Exception {
        Readings.print(() -> new Protections(Path.of(arguments[0])).run());
    }

    private Readings run() throws IOException, InterruptedException {
        Flood flood = new Flood(rig, Protocol.OTTO, Rig.PORTS_OF_A_KIND - 1, 200);
        flood.run(Duration.ofSeconds(4));
        new Thread(new FutureTask<>(() -> flood.run(Duration.ofHours(1))), "flood").start();
        return new Readings().put("kill", kills()).put("timeoutLate", silences());
    }

    private Histogram kills() throws IOException, InterruptedException {
        String name = Rig.nameOf(Protocol.OTTO, Rig.PORTS_OF_A_KIND);
        Reentry reentry = new Reentry();
        reentry.venue = 1;
        reentry.identifier = rig.exchange.directory().number(NameKind.IDENTIFIER, name);
        reentry.operator = "ops";
        reentry.caller = "desk";
        Histogram nanos = new Histogram(3);
        try (OttoClient member = rig.ottoMember(name, this::onMessage)) {
            for (int kill = 0, id = 0; kill < KILLS; kill++) {
                for (int i = 0; i < ORDERS_KILLED; i++) {
                    member.order(Integer.toString(++id), 1, Side.BUY, 1, Price.DOLLAR, TimeInForce.DAY);
                }
                accepted.acquire(ORDERS_KILLED);
                long start = System.nanoTime();
                member.kill(Integer.toString(++id));
                nanos.recordValue(notices.take() - start);
                rig.exchange.call(reentry);
            }
        }
        return nanos;
    }

    private Histogram silences() throws IOException, InterruptedException {
        Histogram nanos = new Histogram(3);
        for (int i = 0; i < SILENCES; i++) {
            rig.marketMaker("S1", TIMEOUT, message -> {}).fallSilent();
            nanos.recordValue(lateness.take());
        }
        return nanos;
    }

    private void onMessage(byte[] message) {
        if (message[0] == 'b') {
            accepted.release();
        } else if (message[0] == 'k' && message[message.length - 1] == 'A') {
            notices.add(System.nanoTime());
        }
    }

    /** By the clock as the engine acts, which is later than the tick's stamp. */
    private void onEvent(long sequence, long timeNanos, Event event) {
        if (event instanceof LoggedOff off && off.reason == LogoffReason.TIMEOUT) {
            lateness.add(rig.exchange.now() - off.lastHeard - TIMEOUT.toNanos());
        }
    }
}
