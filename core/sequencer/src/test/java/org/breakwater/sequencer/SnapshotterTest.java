package org.breakwater.sequencer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.input.Drop;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.TakeSnapshot;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.journal.DataDirectory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When snapshots are taken, and what a slow disk does to that. */
class SnapshotterTest {
    private static final int SERIES = 20_000;
    private static final int MAKERS = 10;
    private static final byte[] TICK = Encoder.encode(new Tick());

    private final Queue<Runnable> slowDisk = new ArrayDeque<>();
    private DataDirectory data;
    private Recorder recorder;
    private EngineStage stage;
    private final long now = Fixture.START;

    @BeforeEach
    void beginDay(@TempDir Path folder) {
        data = DataDirectory.lock(folder);
        Recovery.Recovered found = Recovery.of(data, Recorder.firstDay(data, Fixture.START), Teller.RECOVERY);
        recorder = new Recorder(data, found, new Snapshotter.Interval(100, 100_000), slowDisk::add);
        stage = new EngineStage(new byte[0], found.replay(), recorder, alreadySafe -> {}, () -> {});
    }

    @AfterEach
    void close() {
        onDisk();
        recorder.close();
        data.close();
    }

    @Test
    void oneThatFallsDueIsPutOffUntilTheLastIsOnDisk() {
        apply(99, TICK);
        apply(1, TICK);
        apply(100, TICK);
        assertThat(onDisk()).containsExactly(0L, 100L);

        apply(1, TICK);
        assertThat(onDisk()).containsExactly(0L, 100L, 201L);
    }

    @Test
    void aFewLargeInputsMakeOneDue() {
        Refusal large = new Refusal();
        large.message = new byte[40_000];
        for (int i = 0; i < 4; i++) {
            apply(1, Encoder.encode(large));
        }

        assertThat(onDisk()).containsExactly(0L, 3L);
    }

    @Test
    void oneThatIsAskedForDoesNotWaitForTheDisk() {
        for (int i = 0; i < 3; i++) {
            apply(1, Encoder.encode(new TakeSnapshot()));
        }

        assertThat(onDisk()).containsExactly(0L, 1L, 2L, 3L);
        assertThat(data.cacheOf(recorder.day()).checkpoints().sequences()).containsExactly(2L, 3L);
    }

    @Test
    void aLargeOneWaitsForTwiceItsSizeInTheJournal() throws IOException {
        listMarket();
        quoteMarket();
        apply(1, Encoder.encode(new TakeSnapshot()));
        List<Long> before = settled();
        long size = Files.size(recorder.day().snapshots().file(Collections.max(before)));
        Refusal large = new Refusal();
        large.message = new byte[10_000];
        long written = 0;
        for (; settled().equals(before); written += large.message.length) {
            apply(1, Encoder.encode(large));
        }

        // Its checkpoint counts too.
        assertThat(written).isBetween(2 * size, 4 * size);
    }

    @Test
    void oneThatIsUnderWayOutlastsAPurgeOfTheWholeMarket() {
        listMarket();
        quoteMarket();
        List<Long> before = settled();
        apply(1, Encoder.encode(new TakeSnapshot()));
        Drop drop = new Drop();
        drop.port = 1;
        long asked = stage.recorded();
        apply(1, Encoder.encode(drop));
        assertThat(settled())
                .containsExactlyElementsOf(
                        Stream.concat(before.stream(), Stream.of(asked)).toList());
    }

    @Test
    void oneIsFinishedThoughEveryBatchChangesTheWholeMarket() {
        listMarket();
        quoteMarket();
        List<Long> before = settled();
        apply(1, Encoder.encode(new TakeSnapshot()));
        for (int batch = 0; batch < 3; batch++) {
            quoteMarket();
        }

        assertThat(onDisk()).hasSizeGreaterThan(before.size());
    }

    private void listMarket() {
        SimpleListing listing = new SimpleListing().venue("ISE", Rulebook.ISE, Price.DOLLAR);
        IntStream.rangeClosed(1, MAKERS).forEach(maker -> listing.trader("MM" + maker, Protocol.SQF, "ISE"));
        IntStream.rangeClosed(1, SERIES)
                .forEach(strike -> listing.series(
                        Ticks.PENNY, new Osi("XYZ", LocalDate.of(2040, 1, 20), true, strike * Price.CENT)));
        applyAll(listing.definitions().stream().map(Encoder::encode).toList());
        Login login = new Login();
        for (login.port = 1; login.port <= MAKERS; login.port++) {
            apply(1, Encoder.encode(login));
        }
    }

    private void quoteMarket() {
        applyAll(IntStream.rangeClosed(1, MAKERS)
                .boxed()
                .flatMap(SnapshotterTest::blocksOf)
                .toList());
    }

    private static Stream<byte[]> blocksOf(int port) {
        QuoteBlock block = new QuoteBlock();
        block.port = port;
        List<byte[]> blocks = new ArrayList<>();
        for (int series = 1; series <= SERIES; series++) {
            QuoteBlock.Entry quote = block.quotes.add();
            quote.series = series;
            quote.bid = Price.DOLLAR;
            quote.bidQty = 1;
            quote.ask = 2 * Price.DOLLAR;
            quote.askQty = 1;
            if (series % 200 == 0) {
                blocks.add(Encoder.encode(block));
                block.quotes.clear();
            }
        }
        return blocks.stream();
    }

    private List<Long> settled() {
        while (stage.doChores()) {}
        return onDisk();
    }

    private void apply(int times, byte[] input) {
        applyAll(Collections.nCopies(times, input));
    }

    private void applyAll(List<byte[]> inputs) {
        for (byte[] input : inputs) {
            recorder.inputs().append(now, input, 0, input.length);
            stage.apply(now, input, 0, input.length);
        }
        recorder.inputs().flush();
        stage.endBatch();
    }

    private List<Long> onDisk() {
        while (!slowDisk.isEmpty()) {
            slowDisk.remove().run();
        }
        return recorder.day().snapshots().sequences();
    }
}
