package org.breakwater.ports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.agrona.IoUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Release 1 was killed in the middle of this day. Started again, it gave the recorded streams to whoever asked for them
 * all. Neither is ever recorded again.
 */
class Release1StreamsTest {
    private static final Path RECORDED = Path.of("src/test/recorded/release-1");

    @Test
    void everyStreamResumesWithTheSameNumbersAndBytes(@TempDir Path folder) throws Exception {
        List<String> recorded;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(RECORDED.resolve("streams.txt.gz")))) {
            recorded = new String(in.readAllBytes(), UTF_8).lines().toList();
        }
        // The recording ends with what release 1's own restart caused, which left auctions running.
        try (Restarted upgraded = new Restarted(
                Restarted.copy(RECORDED.resolve("data"), folder.resolve("data")), builder -> builder.rules(1))) {
            // It had no Spread Feed and no Depth of Market.
            List<String> sent = upgraded.everythingSent().stream()
                    .filter(line -> !line.matches("\\w+\\.(spread|depth) .*"))
                    .toList();
            for (int i = 0; i < Math.min(sent.size(), recorded.size()); i++) {
                assertThat(sent.get(i)).isEqualTo(recorded.get(i));
            }
            assertThat(sent.size()).isEqualTo(recorded.size()).isGreaterThan(10_000);
        }
    }

    @Test
    void whatWasSentUnderTheOldRulesIsSentAgainUnchangedUnderTheNew(@TempDir Path folder) throws Exception {
        Path data = Restarted.copy(RECORDED.resolve("data"), folder.resolve("data"));
        List<String> sent;
        try (Restarted old = new Restarted(data, builder -> builder.rules(1))) {
            sent = new ArrayList<>(old.everythingSent());
        }
        // A gap fill grows as later logons follow it.
        sent.removeIf(line -> line.contains("|35=4|"));
        IoUtil.delete(data.resolve("streams").toFile(), false);
        try (Restarted upgraded = new Restarted(data)) {
            assertThat(sent).hasSizeGreaterThan(10_000);
            sent.removeAll(Set.copyOf(upgraded.everythingSent()));
            assertThat(sent).isEmpty();
        }
    }
}
