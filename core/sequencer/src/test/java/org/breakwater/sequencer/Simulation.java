package org.breakwater.sequencer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.breakwater.engine.Auditor;
import org.breakwater.engine.Engine;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.RandomDay;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.EndDay;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.input.Roll;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.Day;
import org.breakwater.journal.Durability;
import org.breakwater.journal.LogReader;

/**
 * One seed's run of the real stages, recorder, snapshots, checkpoints, streams, recovery and engine. A seeded scheduler
 * on one thread takes the Disruptor's place, and decides when each stage runs, what the clock says, and where the
 * process dies.
 */
final class Simulation {
    private static final int INPUTS = 150;

    private static final class Crash extends Error {
        private static final long serialVersionUID = 1;
    }

    /** What happened, for a test to show that the simulation reaches everything and repeats. */
    final List<String> history = new ArrayList<>();

    private final Random random;
    private final Path scratch;
    private final SimulatedDisk disk;
    private final Durability durability;
    private final RandomDay members;

    /** Every input that has been offered to the journal, and not found missing after a crash. */
    private final List<byte[]> sent = new ArrayList<>();

    /** The events of each input that the engine has seen, of which a member may therefore have been told. */
    private final SortedMap<Long, byte[]> told = new TreeMap<>();

    private final byte[] slots = new byte[1 << 18];
    private final Deque<Slot> journaled = new ArrayDeque<>();
    private final Deque<Runnable> commits = new ArrayDeque<>();
    private Path folder;
    private String stage = "";
    private int untilCrash;
    private int made;
    private int slotsUsed;
    private long clockError;
    private Recorder recorder;
    private Replay recovered;
    private EngineStage engine;
    private JournalStage journal;

    Simulation(long seed, Path scratch) {
        this.scratch = scratch;
        random = new Random(seed);
        disk = new SimulatedDisk(random, this::hazard);
        durability = random.nextInt(5) == 0 ? Durability.OS : Durability.SYNC;
        members = new RandomDay(seed, Fixture.engine(Auditor.RANGE, event -> {}).reference(), false);
        folder = scratch.resolve("0");
    }

    void run() throws IOException {
        Files.createDirectory(folder);
        for (boolean finished = false; !finished; ) {
            untilCrash = made >= INPUTS ? Integer.MAX_VALUE : 1 + random.nextInt(random.nextInt(3) == 0 ? 40 : 500);
            recorder = null;
            DataDirectory data = DataDirectory.lock(folder, disk);
            try {
                serve(data);
                finished = true;
            } catch (Crash crash) {
                afterCrash();
            } catch (CompletionException e) {
                assertThat(e).hasCauseInstanceOf(Crash.class);
                afterCrash();
            } finally {
                untilCrash = 0;
                runCommits();
                if (recorder != null) {
                    recorder.close();
                } else if (recovered != null) {
                    recovered.output().close();
                }
                data.close();
            }
        }
        check();
    }

    private void serve(DataDirectory data) {
        stage = "recovery";
        Day latest = data.latestDay()
                .orElseGet(() -> data.beginDay(
                        LocalDate.of(2030, 1, 7), 0, Fixture.snapshot(Fixture.engine(Auditor.RANGE, event -> {}))));
        Recovery.Recovered found = Recovery.of(data, latest, Teller.RECOVERY);
        history.add(found.unchecked() > 0 ? "began at a checkpoint" : "began at the opening");

        recovered = found.replay();
        assertThat(recovered.sequence())
                .as("the last input recovered")
                .isBetween(told.isEmpty() ? 0 : told.lastKey(), (long) sent.size());
        history.add(recovered.sequence() < sent.size() ? "lost unanswered inputs" : "lost nothing");
        sent.subList((int) recovered.sequence(), sent.size()).clear();

        journaled.clear();
        slotsUsed = 0;

        recorder = new Recorder(data, found, Snapshotter.Interval.ofInputs(10 + random.nextInt(80)), commits::add);
        assertThat(teller(found.replay()).messages()).as("the stream").isEqualTo(Teller.expectedOf(found.day()));
        recovered.tell((sequence, time, event) -> members.onEvent(event));
        engine = new EngineStage(
                slots,
                recovered,
                recorder,
                position -> assertThat(journal.safe.get()).isGreaterThanOrEqualTo(position),
                () -> {});
        journal = new JournalStage(
                slots,
                recorder,
                durability,
                recovered.engine().now(),
                () -> members.now() + clockError,
                () -> {},
                this::afterJournalBatch,
                () -> false);

        journal(List.of(new Restart()));
        while (made < INPUTS) {
            if (random.nextInt(20) == 0) {
                clockError += (random.nextInt(7_000) - 3_000) * Times.MILLISECOND;
                history.add("clock step");
            }
            journal(Stream.generate(this::nextInputs)
                    .limit(1 + random.nextInt(8))
                    .flatMap(List::stream)
                    .toList());
        }
        runEngine(journaled.size());
        assertThat(teller(recovered).messages()).as("the stream").isEqualTo(Teller.expectedOf(recorder.day()));
    }

    private static Teller teller(Replay replay) {
        return (Teller) replay.output().publishers().get(0);
    }

    private List<Input> nextInputs() {
        made++;
        if (random.nextInt(250) == 0) {
            EndDay end = new EndDay();
            Roll roll = new Roll();
            end.next = "2030-01-08";
            roll.next = end.next;
            return List.of(end, roll);
        }
        Input input = (Input) Decoder.copyOf(members.next());
        history.add(input.type().label());
        return List.of(input);
    }

    private void journal(List<Input> batch) {
        journal.onBatchStart(batch.size());
        for (int i = 0; i < batch.size(); i++) {
            byte[] bytes = Encoder.encode(batch.get(i));
            Slot slot = new Slot(slotsUsed);
            slot.length = bytes.length;
            slot.timeNanos = Times.NONE;
            System.arraycopy(bytes, 0, slots, slotsUsed, bytes.length);
            slotsUsed += bytes.length;
            sent.add(bytes);
            journaled.add(slot);
            stage = "the journal";
            hazard("between inputs");
            journal.onInput(slot, slot.offset, i == batch.size() - 1);
        }
    }

    /**
     * The engine may be stalled while the journal runs ahead, unless the journal must wait for it to begin the next
     * day.
     */
    private void afterJournalBatch() {
        assertThat(journal.safe.get()).as("what the journal lets through").isEqualTo(journaled.getLast().offset);
        if (slots[journaled.getLast().offset] == InputType.ROLL.code()) {
            runEngine(journaled.size());
        } else if (random.nextInt(3) > 0) {
            runEngine(random.nextBoolean() ? journaled.size() : random.nextInt(journaled.size()));
        }
    }

    private void runEngine(int count) {
        for (int left = count; left > 0; left--) {
            Slot slot = journaled.remove();
            boolean rolls = slots[slot.offset] == InputType.ROLL.code();
            if (rolls || random.nextInt(10) == 0) {
                runCommits();
            }
            stage = rolls ? "a roll" : "the engine";
            hazard("between inputs");
            long sequence = recorder.events().nextSequence();
            try {
                engine.onInput(slot, slot.offset, left == 1);
            } finally {
                told.put(sequence, recovered.events().toByteArray());
            }
        }
    }

    private void runCommits() {
        stage = "a snapshot";
        while (!commits.isEmpty()) {
            commits.remove().run();
        }
    }

    /** A dead process does nothing more, whatever catches this. */
    private void hazard(String moment) {
        if (--untilCrash == 0) {
            history.add("crash in " + stage + ", " + moment);
        }
        if (untilCrash <= 0) {
            throw new Crash();
        }
    }

    private void afterCrash() throws IOException {
        if (durability == Durability.SYNC && random.nextInt(3) > 0) {
            history.add("power lost");
            Path survivor = scratch.resolve(Integer.toString(history.size()));
            disk.losePower(folder, survivor);
            folder = survivor;
        }
        if (random.nextInt(6) == 0) {
            spoilCache();
        }
    }

    /** Loses or changes a stream file or a checkpoint. */
    private void spoilCache() throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(folder)) {
            files = all.filter(file -> file.toString().matches(".*\\.(stream|checkpoint)")
                            && file.toFile().length() > 0)
                    .sorted()
                    .toList();
        }
        if (!files.isEmpty()) {
            history.add("cache spoiled");
            Path file = files.get(random.nextInt(files.size()));
            byte[] bytes = Files.readAllBytes(file);
            int at = (int) (random.nextDouble() * bytes.length);
            bytes[at]++;
            Files.write(file, random.nextBoolean() ? bytes : Arrays.copyOf(bytes, at));
        }
    }

    /** Each day is replayed alone, from its own opening snapshot, with one auditor watching them all. */
    private void check() {
        Auditor auditor = new Auditor();
        Engine audited = Fixture.engine(Auditor.RANGE, auditor);
        long sequence = 0;
        for (Day day : Day.findIn(folder)) {
            assertThat(day.openingSequence()).as("where %s begins", day.name()).isEqualTo(sequence);
            assertThat(day.snapshots().read(sequence))
                    .as("the opening of %s", day.name())
                    .isEqualTo(Fixture.snapshot(audited));
            try (Replay replay = new Replay(day, sequence);
                    LogReader recorded = day.events().readFrom(sequence + 1)) {
                while (replay.next()) {
                    assertThat(Encoder.encode(replay.input()))
                            .as("input %d", ++sequence)
                            .isEqualTo(sent.get((int) sequence - 1));
                    assertThat(recorded.next() && replay.matches(recorded))
                            .as("the recorded events of %d", sequence)
                            .isTrue();
                    byte[] events = replay.events().toByteArray();
                    assertThat(told.getOrDefault(sequence, events))
                            .as("what was told of %d", sequence)
                            .isEqualTo(events);
                    auditor.before(audited, replay.input());
                    audited.apply(replay.engine().now(), replay.input());
                    auditor.after();
                }
            }
        }
        assertThat(sequence).as("inputs in the journal").isEqualTo(sent.size());
    }
}
