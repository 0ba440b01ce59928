package org.breakwater.ports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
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
        try (Restarted upgraded = new Restarted(Restarted.copy(RECORDED.resolve("data"), folder.resolve("data")))) {
            List<String> sent = upgraded.everythingSent();
            for (int i = 0; i < Math.min(sent.size(), recorded.size()); i++) {
                assertThat(sent.get(i)).isEqualTo(recorded.get(i));
            }
            assertThat(sent.size()).isEqualTo(recorded.size()).isGreaterThan(10_000);
        }
    }
}
