package org.breakwater.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.MessageType;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.messages.saved.SavedType;
import org.breakwater.journal.Day;
import org.breakwater.journal.LogReader;
import org.breakwater.journal.Snapshots;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.Replay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The day that the first release recorded. It is never recorded again, and these expectations never change. */
class Format1Test {
    static final Path DATA = Path.of("src/test/recorded/format-1");

    private final RecordedDay day = RecordedDay.in(DATA).get(0);

    @Test
    void itVerifiesToTheSameHash() {
        Verdict verdict = day.verify();

        assertThat(verdict.difference()).isEmpty();
        assertThat(verdict.snapshots()).isPositive();
        assertThat(verdict.sha256()).isEqualTo("b19665808950f784c7c014a9d517dae62aa6f23931f15b1e821f6adbdee8c2ba");
    }

    @Test
    void itsRecordedArchiveReadsTheSame() {
        Verdict verdict =
                RecordedDay.in(DATA.resolveSibling("format-1-archived")).get(0).verify();

        assertThat(verdict).usingRecursiveComparison().isEqualTo(day.verify());
    }

    @Test
    void itHoldsEveryKindOfInputEventAndState() {
        Set<MessageType> kinds = kindsIn(day);
        assertThat(kinds).filteredOn(InputType.class::isInstance).hasSize(55);
        assertThat(kinds).filteredOn(EventType.class::isInstance).hasSize(29);
        assertThat(kinds).filteredOn(SavedType.class::isInstance).hasSize(18);
    }

    @Test
    void eachOfItsSnapshotsLeadsToTheRecordedEvents() {
        Day files = new Day(day.folder());
        for (long snapshot : files.snapshots().sequences()) {
            try (Replay replay = new Replay(files, snapshot);
                    LogReader recorded = files.events().readFrom(snapshot + 1)) {
                while (recorded.next()) {
                    assertThat(replay.next() && replay.matches(recorded))
                            .as("input %d, from %d", recorded.sequence(), snapshot)
                            .isTrue();
                }
            }
        }
    }

    @Test
    void anExchangeCarriesOnFromIt(@TempDir Path copy) throws Exception {
        try (Stream<Path> files = Files.walk(DATA)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, copy.resolve(DATA.relativize(file)));
            }
        }
        try (Exchange exchange = Exchange.in(copy).recordedTime(Fixture.START).start()) {
            assertThat(exchange.recorded()).isEqualTo(day.verify().inputs() + 1);
        }

        assertThat(RecordedDay.in(copy))
                .hasSize(2)
                .allMatch(each -> each.verify().difference().isEmpty());
    }

    /** This reader uses nothing but docs/journal-format.md and the JDK. */
    @Test
    void theFormatsPageIsEnoughToReadItsEvents() throws Exception {
        Path queue = day.folder().resolve("events/0000000000000000001/19700101F.cq4");
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(queue)).order(ByteOrder.LITTLE_ENDIAN);
        java.security.MessageDigest events = java.security.MessageDigest.getInstance("SHA-256");
        for (int at = 0, word = file.getInt(0); word > 0; word = file.getInt(at)) {
            if ((word & 1 << 30) == 0) {
                CRC32C crc = new CRC32C();
                crc.update(file.slice(at + 8, 28 + file.getInt(at + 12)));
                assertThat((int) crc.getValue()).isEqualTo(file.getInt(at + 4));
                file.position(at + 36);
                for (int entries = file.getInt(at + 16); entries > 0; entries--) {
                    varint(file);
                    byte[] frames = new byte[(int) varint(file)];
                    file.get(frames);
                    events.update(frames);
                }
            }
            at += 4 + (((word & ((1 << 30) - 1)) + 3) & ~3);
        }

        assertThat(HexFormat.of().formatHex(events.digest()))
                .isEqualTo(day.verify().sha256());
    }

    static Set<MessageType> kindsIn(RecordedDay day) {
        Set<MessageType> kinds = new HashSet<>();
        day.forEach(entry -> {
            kinds.add(entry.input().type());
            entry.events().forEach(event -> kinds.add(event.type()));
        });
        Snapshots snapshots = new Day(day.folder()).snapshots();
        for (long sequence : snapshots.sequences()) {
            for (Decoder pieces = new Decoder().wrap(snapshots.read(sequence)); pieces.hasNext(); ) {
                kinds.add(pieces.nextSaved().type());
            }
        }

        return kinds;
    }

    private static long varint(ByteBuffer in) {
        byte next = in.get();
        return next >= 0 ? next : (next & 0x7f) | varint(in) << 7;
    }
}
