package org.breakwater.replay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Heartbeat;
import org.breakwater.journal.Archive;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.Day;
import org.breakwater.journal.Durability;
import org.breakwater.journal.copy.Backup;
import org.breakwater.journal.copy.JournalReceiver;
import org.breakwater.journal.copy.JournalSender;
import org.breakwater.journal.copy.Tip;
import org.breakwater.sequencer.Exchange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    @TempDir
    Path data;

    @TempDir
    Path copy;

    @Test
    void backupsOfARunningExchangeEachVerifyAndChangeNoEarlierFile() throws Exception {
        AtomicLong clock = new AtomicLong(Fixture.START);
        Map<Path, FileTime> before = Map.of();
        try (Exchange exchange = Exchange.in(data)
                .durability(Durability.OS)
                .clock(clock::get)
                .snapshotEvery(5_000)
                .listing(Fixture.definitions(Price.NONE))
                .start()) {
            for (int round = 0; round < 6; round++) {
                AtomicBoolean busy = new AtomicBoolean(true);
                CompletableFuture<Void> load = CompletableFuture.runAsync(() -> {
                    for (int i = 0; busy.get(); i++) {
                        clock.incrementAndGet();
                        exchange.submit(new Heartbeat());
                        if (i % 100 == 0) {
                            exchange.drain();
                        }
                    }
                });
                long acknowledged = exchange.recorded();
                Backup.copy(data, copy, Long.MAX_VALUE);
                busy.set(false);
                load.get();

                assertThat(inputsIn(copy)).isGreaterThanOrEqualTo(acknowledged);
                assertThat(filesIn(copy)).containsAllEntriesOf(before);
                before = filesIn(copy);
                clock.addAndGet(9 * 3_600 * Times.SECOND);
                exchange.catchUp();
            }
        }
        Backup.copy(data, copy, Long.MAX_VALUE);

        assertThat(verdictsIn(copy)).hasSize(3).isEqualTo(verdictsIn(data));
        assertThat(Backup.copy(data, copy, Long.MAX_VALUE)).isEqualTo(new JournalReceiver.Added(0, 0));
        try (Exchange restored = Exchange.in(copy).clock(clock::get).start()) {
            assertThat(restored.recorded()).isEqualTo(inputsIn(data) + 1);
        }
    }

    @Test
    void aTransferThatIsCutOffAnywhereIsFinishedByTheNext() throws Exception {
        Recordings.randomDays(1, 3, 300, data);
        Archive.compress(Day.findIn(data).get(1), day -> {});
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        new JournalSender(data, Tip.NONE).send(Long.MAX_VALUE, all);

        for (int part = 0; part < 16; part++) {
            Path cut = copy.resolve("cut-" + part);
            InputStream some = new ByteArrayInputStream(all.toByteArray(), 0, all.size() * part / 16);
            try (DataDirectory directory = DataDirectory.lock(cut)) {
                assertThatThrownBy(() -> JournalReceiver.receive(some, directory))
                        .isInstanceOf(EOFException.class);
            }
            assertThat(verdictsIn(cut)).allMatch(verdict -> verdict.difference().isEmpty());

            Backup.copy(data, cut, Long.MAX_VALUE);
            assertThat(verdictsIn(cut)).isEqualTo(verdictsIn(data));
        }
    }

    @Test
    void aCopyThatHasGoneItsOwnWayIsRefusedAndLeftAsItIs() throws Exception {
        Recordings.random(1, 500, data);
        Backup.copy(data, copy, 200);
        assertThat(inputsIn(copy)).isEqualTo(200);
        Exchange.in(copy)
                .recordedTime(Fixture.START + 3_600 * Times.SECOND)
                .start()
                .close();
        Map<Path, FileTime> before = filesIn(copy);

        assertThatThrownBy(() -> Backup.copy(data, copy, Long.MAX_VALUE))
                .hasMessageContainingAll("is not an earlier copy", "input 201");
        assertThatThrownBy(() -> Backup.copy(copy, data, Long.MAX_VALUE))
                .hasMessageContaining("is not an earlier copy");
        assertThat(filesIn(copy)).isEqualTo(before);
    }

    @Test
    void damageIsNeverCopiedAndABackupFromBeforeItGoesOnPastIt() throws Exception {
        Day day = Recordings.random(1, 1_000, data);
        List<Verdict> whole = verdictsIn(data);
        Backup.copy(data, copy.resolve("early"), 700);
        Path file = day.inputs().folder().resolve("0000000000000000001/19700101F.cq4");
        byte[] bytes = Files.readAllBytes(file);
        bytes[new String(bytes, ISO_8859_1).indexOf("ALPHA")] ^= 1;
        Files.write(file, bytes);

        assertThatThrownBy(() -> Backup.copy(data, copy.resolve("late"), Long.MAX_VALUE))
                .isInstanceOf(DamageException.class)
                .hasMessageContaining("checksum");
        Backup.copy(data, copy.resolve("early"), Long.MAX_VALUE);
        assertThat(verdictsIn(copy.resolve("early"))).isEqualTo(whole);
    }

    @Test
    void anArchivedDayGivesTheSameVerdictAndEveryChangedByteOfItIsFoundOrHarmless() throws Exception {
        Day day = Recordings.random(2, 700, data);
        List<Verdict> whole = verdictsIn(data);
        assertThatThrownBy(() -> Archive.compress(day, compressed -> {
                    throw new IllegalStateException("not to be kept");
                }))
                .hasMessage("not to be kept");
        assertThat(day.folder().toFile().list()).containsExactlyInAnyOrder("inputs", "events", "snapshots");

        Archive.compress(day, compressed -> {});

        assertThat(day.folder().toFile().list()).containsExactly("archive");
        assertThat(verdictsIn(data)).isEqualTo(whole);
        Random random = new Random(1);
        for (Path file : Archive.filesOf(day)) {
            byte[] good = Files.readAllBytes(file);
            for (int i = 0; i < 10; i++) {
                byte[] bad = i == 0 ? Arrays.copyOf(good, good.length / 2) : good.clone();
                bad[random.nextInt(bad.length)] ^= 16;
                Files.write(file, bad);
                Throwable found =
                        catchThrowable(() -> assertThat(verdictsIn(data)).isEqualTo(whole));
                assertThat(found == null || found instanceof DamageException)
                        .as("%s in %s", found, file)
                        .isTrue();
            }
            Files.write(file, good);
        }
    }

    @Test
    void verifyNamesAcknowledgedInputsThatASecondWriterPassedOver() throws Exception {
        Day day = Recordings.random(1, 100, data);
        Backup.copy(data, copy, 60);
        Exchange.in(copy).recordedTime(Fixture.START).start().close();
        for (String log : List.of("inputs", "events")) {
            Path segment = Path.of(day.name(), log, "0000000000000000061");
            Files.move(copy.resolve(segment), data.resolve(segment));
        }
        Files.delete(day.snapshots().file(day.snapshotBy(Long.MAX_VALUE)));

        assertThatThrownBy(() -> verdictsIn(data))
                .isInstanceOf(DamageException.class)
                .hasMessageContainingAll("acknowledged inputs 61 to", "overlap");
    }

    private static List<Verdict> verdictsIn(Path folder) {
        return RecordedDay.in(folder).stream().map(RecordedDay::verify).toList();
    }

    private static long inputsIn(Path folder) {
        assertThat(verdictsIn(folder)).allMatch(verdict -> verdict.difference().isEmpty());
        return verdictsIn(folder).stream().mapToLong(Verdict::inputs).sum();
    }

    private static Map<Path, FileTime> filesIn(Path folder) throws IOException {
        Map<Path, FileTime> files = new HashMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(each -> each.toString().matches(".*\\.(cq4|snapshot)"))
                    .toList()) {
                files.put(file, Files.getLastModifiedTime(file));
            }
        }
        return files;
    }
}
