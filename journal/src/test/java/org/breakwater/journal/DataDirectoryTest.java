package org.breakwater.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataDirectoryTest {
    private static final byte[] STATE = {1, 2, 3};

    @TempDir
    Path folder;

    @Test
    void oneExchangeHoldsTheDirectoryAtATime() {
        DataDirectory first = DataDirectory.lock(folder);
        assertThatThrownBy(() -> DataDirectory.lock(folder)).hasMessageContaining("in use");
        first.close();
        DataDirectory.lock(folder).close();
    }

    @Test
    void aDayBeginsWithASnapshotAndIsFoundByEitherFolder() {
        Day day = beginDay();

        assertThat(Day.findIn(folder)).containsExactly(day);
        assertThat(Day.findIn(folder.resolve("2030-01-07"))).containsExactly(day);
        assertThat(day.snapshots().read(day.openingSequence())).isEqualTo(STATE);
        assertThatThrownBy(() -> DataDirectory.lock(day.folder())).hasMessageContaining("one day's folder");
    }

    @Test
    void everyChangedOrMissingByteOfASnapshotIsFound() throws IOException {
        Snapshots snapshots = beginDay().snapshots();
        byte[] good = Files.readAllBytes(snapshots.file(7));
        for (int i = 0; i < good.length; i++) {
            byte[] changed = good.clone();
            changed[i] ^= 4;
            for (byte[] bad : List.of(changed, Arrays.copyOf(good, i))) {
                Files.write(snapshots.file(7), bad);
                assertThatThrownBy(() -> snapshots.read(7)).isInstanceOf(DamageException.class);
            }
        }
    }

    @Test
    void aNewerFormatIsRefusedAndNotCalledDamage() throws IOException {
        Snapshots snapshots = beginDay().snapshots();
        ByteBuffer header = ByteBuffer.allocate(RecordFormat.HEADER_BYTES);
        header.order(RecordFormat.ORDER).putShort(RecordFormat.VERSION_AT, (short) 2);
        header.putInt(RecordFormat.CHECKSUM_AT, RecordFormat.checksum(new CRC32C(), header.array(), STATE, 0, 0));
        Files.write(snapshots.file(7), header.array());

        assertThatThrownBy(() -> snapshots.read(7))
                .isExactlyInstanceOf(JournalException.class)
                .hasMessageContaining("format 2");
    }

    private Day beginDay() {
        try (DataDirectory data = DataDirectory.lock(folder)) {
            return data.beginDay(LocalDate.of(2030, 1, 7), 7, STATE);
        }
    }

    @Test
    void allThatIsWrittenIsPrivateAndSoBecomesWhatWasLeftOpen() throws IOException {
        try (LogWriter inputs = beginDay().inputs().writeFrom(1_000)) {
            inputs.append(1, STATE, 0, STATE.length);
        }
        assertThat(openToOthers()).isEmpty();

        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.toList()) {
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
            }
        }
        DataDirectory.lock(folder).close();
        assertThat(openToOthers()).isEmpty();
    }

    @Test
    void aFolderThatHoldsOtherThingsKeepsItsModeAndTheirs() throws IOException {
        Path notes = Files.createFile(folder.resolve("notes"));
        for (Path path : List.of(folder, notes)) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
        }
        beginDay();
        assertThat(openToOthers()).containsExactly(folder, notes);
    }

    private List<Path> openToOthers() throws IOException {
        List<Path> open = new ArrayList<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.toList()) {
                if (!PosixFilePermissions.toString(Files.getPosixFilePermissions(path))
                        .endsWith("------")) {
                    open.add(path);
                }
            }
        }
        return open;
    }
}
