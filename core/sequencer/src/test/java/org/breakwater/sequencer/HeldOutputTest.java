package org.breakwater.sequencer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.input.Heartbeat;
import org.breakwater.journal.Day;
import org.breakwater.journal.Disk;
import org.breakwater.journal.streams.MessageStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The engine works on a batch while the disk has it. Nothing may come of that until the disk is done. */
class HeldOutputTest {
    private final AtomicBoolean stalled = new AtomicBoolean();
    private final CompletableFuture<Void> forcing = new CompletableFuture<>();
    private final CompletableFuture<Void> forced = new CompletableFuture<>();
    private final List<String> heard = new CopyOnWriteArrayList<>();

    private final Disk slowDisk = new Disk() {
        @Override
        public void force(Path file, FileChannel open) throws IOException {
            if (stalled.get() && file.toString().contains("inputs")) {
                forcing.complete(null);
                forced.join();
            }
            Disk.super.force(file, open);
        }
    };

    @TempDir
    Path folder;

    @Test
    void noEventStreamOrAnswerLeavesBeforeTheForceEnds() throws Exception {
        try (Exchange exchange = builder().start()) {
            MessageStream stream = exchange.publishers(Teller.class).get(0).stream;
            long before = exchange.recorded();
            long committed = stream.committed();
            stalled.set(true);
            CompletableFuture<List<Event>> answer = CompletableFuture.supplyAsync(() -> exchange.call(new Heartbeat()));
            try {
                awaitStalledEngine();

                assertThat(stream.size()).as("what the engine has made").isEqualTo(committed + 1);
                assertThat(stream.committed()).isEqualTo(committed);
                assertThat(exchange.recorded()).isEqualTo(before);
                assertThat(recordedEvents()).isEqualTo(before);
                assertThat(answer).isNotDone();
            } finally {
                forced.complete(null);
            }
            assertThat(answer.join()).hasSize(1);
            assertThat(stream.committed()).isEqualTo(committed + 1);
        }
    }

    @Test
    void aListenerHearsNothingBeforeTheForceEnds() throws Exception {
        try (Exchange exchange = builder()
                .listener((sequence, time, event) -> heard.add(event.type().label()))
                .start()) {
            stalled.set(true);
            exchange.submit(new Heartbeat());
            try {
                awaitStalledEngine();
                assertThat(heard).isEmpty();
            } finally {
                forced.complete(null);
            }
            exchange.drain();
            assertThat(heard).containsExactly("rejected");
        }
    }

    @Test
    void aForceThatFailsLetsNothingOut() throws Exception {
        Exchange exchange = builder().start();
        MessageStream stream = exchange.publishers(Teller.class).get(0).stream;
        long before = exchange.recorded();
        long committed = stream.committed();
        stalled.set(true);
        exchange.submit(new Heartbeat());
        try {
            awaitStalledEngine();
        } finally {
            forced.completeExceptionally(new IOException("the disk has gone"));
        }

        assertThatThrownBy(exchange::drain).hasRootCauseMessage("the disk has gone");
        exchange.close();
        assertThat(stream.committed()).isEqualTo(committed);
        assertThat(recordedEvents()).isEqualTo(before);
    }

    private Exchange.Builder builder() {
        return Exchange.in(folder)
                .recordedTime(Fixture.START)
                .publishers(entry -> List.of(new Teller(entry)))
                .disk(slowDisk);
    }

    private long recordedEvents() {
        return Day.findIn(folder).get(0).events().scanFrom(1).last();
    }

    private void awaitStalledEngine() throws Exception {
        forcing.get(30, TimeUnit.SECONDS);
        for (int tries = 0; !engineAwaitsDisk(); tries++) {
            assertThat(tries).as("tries to see the engine waiting for the disk").isLessThan(3_000);
            Thread.sleep(10);
        }
    }

    private static boolean engineAwaitsDisk() {
        return Thread.getAllStackTraces().values().stream()
                .anyMatch(stack -> stack.length > 0
                        && stack[0].getMethodName().equals("park")
                        && Stream.of(stack)
                                .anyMatch(frame -> frame.getMethodName().equals("awaitSafe")));
    }
}
