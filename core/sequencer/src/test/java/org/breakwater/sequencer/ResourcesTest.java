package org.breakwater.sequencer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.journal.Disk;
import org.breakwater.journal.JournalException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResourcesTest {
    private static final long RESERVE = 1_600;

    private final AtomicLong clock = new AtomicLong(Fixture.START);
    private final AtomicLong free = new AtomicLong(2 * RESERVE);
    private final List<Long> heard = new CopyOnWriteArrayList<>();
    private volatile String failing = "";

    @TempDir
    Path folder;

    @Test
    void aLowDiskRefusesOrdersButTakesCancelsAndKillsUntilThereIsRoomAgain() throws Exception {
        try (Exchange exchange = start()) {
            exchange.call(order("kept"));
            exchange.call(order("killed"));

            leave(exchange, RESERVE - 1);

            assertThat(exchange.call(order("new")))
                    .singleElement()
                    .hasFieldOrPropertyWithValue("reason", RejectReason.DISK_LOW);
            CancelOrder cancel = fromPort(new CancelOrder());
            cancel.id.set("kept");
            assertThat(exchange.call(cancel)).singleElement().isInstanceOf(Cancelled.class);
            Kill kill = fromPort(new Kill());
            kill.identifier = exchange.directory().number(NameKind.IDENTIFIER, "ALFB");
            assertThat(exchange.call(kill)).hasAtLeastOneElementOfType(Killed.class);

            leave(exchange, RESERVE + 1);
            assertThat(exchange.call(order("new"))).singleElement().isInstanceOf(Rejected.class);
            leave(exchange, 2 * RESERVE);
            assertThat(exchange.call(order("new"))).singleElement().isInstanceOf(Accepted.class);
        }
    }

    @Test
    void aDiskThatIsNearlyFullAsksForAStopAndRefusesAStart() throws Exception {
        try (Exchange exchange = start()) {
            leave(exchange, RESERVE / 4);
            assertThat(exchange.outOfRoom()).isNotDone();
            leave(exchange, RESERVE / 4 - 1);
            assertThat(exchange.outOfRoom()).isDone();
            assertThat(exchange.stopped()).isNotDone();
            leave(exchange, RESERVE / 16 - 1);
            assertThat(exchange.stopped()).isCompletedExceptionally();
        }
        assertThatThrownBy(this::start)
                .isInstanceOf(JournalException.class)
                .hasMessageContaining("archive earlier days");
    }

    @ParameterizedTest
    @ValueSource(strings = {"write", "force"})
    void aFailureOfTheDiskStopsTheExchangeBeforeAnyoneIsTold(String call) throws Exception {
        long last;
        try (Exchange exchange = start()) {
            exchange.call(order("safe"));
            last = exchange.recorded();
            failing = call;

            assertThatThrownBy(() -> exchange.call(order("doubtful"))).hasRootCauseMessage("the " + call + " failed");
            assertThat(exchange.stopped()).isCompletedExceptionally();
            assertThat(heard).endsWith(last);
        }
        failing = "";
        try (Exchange exchange = start()) {
            assertThat(exchange.recorded()).isGreaterThan(last);
        }
    }

    private Exchange start() throws Exception {
        Exchange exchange = Exchange.in(folder)
                .listing(Fixture.definitions(Price.NONE))
                .clock(clock::get)
                .diskReserve(RESERVE)
                .listener((sequence, time, event) -> heard.add(sequence))
                .disk(new Disk() {
                    @Override
                    public void write(Path file, FileChannel open, ByteBuffer bytes, long position) throws IOException {
                        attempt("write");
                        Disk.super.write(file, open, bytes, position);
                    }

                    @Override
                    public void force(Path file, FileChannel open) throws IOException {
                        attempt("force");
                        Disk.super.force(file, open);
                    }

                    @Override
                    public long freeBytes(Path data) {
                        return free.get();
                    }
                })
                .start();
        exchange.call(fromPort(new Login()));
        return exchange;
    }

    private void attempt(String call) throws IOException {
        if (failing.equals(call)) {
            throw new IOException("the " + call + " failed");
        }
    }

    private void leave(Exchange exchange, long bytes) {
        free.set(bytes);
        clock.addAndGet(DiskWatch.INTERVAL);
        exchange.catchUp();
    }

    private static NewOrder order(String id) {
        NewOrder order = fromPort(new NewOrder());
        order.id.set(id);
        order.series = 1;
        order.qty = 1;
        order.price = Price.DOLLAR;
        return order;
    }

    private static <I extends PortInput> I fromPort(I input) {
        input.port = 1;
        return input;
    }
}
