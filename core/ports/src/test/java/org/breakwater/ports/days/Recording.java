package org.breakwater.ports.days;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** All that release 2 sent in one day, as a line for each message. */
record Recording(String name) {
    static final Path FOLDER = Path.of("src/test/recorded/release-2");

    void write(List<Sent> messages) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file()))) {
            for (Sent message : messages) {
                out.write((message.stream() + " " + message.text() + "\n").getBytes(ISO_8859_1));
            }
        }
    }

    /** Fails with the first difference on each stream. */
    void assertIs(List<Sent> messages) throws IOException {
        Map<String, List<Sent>> expected = byStream(Corrections.ofRecorded(read()));
        Map<String, List<Sent>> actual = byStream(Corrections.ofThisBuild(messages));
        TreeSet<String> streams = new TreeSet<>(expected.keySet());
        streams.addAll(actual.keySet());
        StringBuilder report = new StringBuilder();
        for (String stream : streams) {
            report.append(
                    compare(stream, expected.getOrDefault(stream, List.of()), actual.getOrDefault(stream, List.of())));
        }
        if (!report.isEmpty()) {
            fail("%s differs from release 2's. If that is meant, add it to Corrections.%n%s", name, report);
        }
    }

    private static String compare(String stream, List<Sent> expected, List<Sent> actual) {
        int[] differing = IntStream.range(0, Math.max(expected.size(), actual.size()))
                .filter(i -> !Objects.equals(at(expected, i), at(actual, i)))
                .toArray();
        if (differing.length == 0) {
            return "";
        }
        Sent was = at(expected, differing[0]);
        Sent is = at(actual, differing[0]);
        return "%n%s, message %d%s (%d differ; release 2 sent %d, and this build %d)%n  release 2:  %s%n  this build: %s%n"
                .formatted(
                        stream,
                        differing[0] + 1,
                        was == null || is == null || was.isFix() ? "" : ", offset " + was.firstDifference(is),
                        differing.length,
                        expected.size(),
                        actual.size(),
                        Sent.readable(was),
                        Sent.readable(is));
    }

    private static Sent at(List<Sent> messages, int index) {
        return index < messages.size() ? messages.get(index) : null;
    }

    private static Map<String, List<Sent>> byStream(List<Sent> messages) {
        return messages.stream().collect(groupingBy(Sent::stream));
    }

    private List<Sent> read() throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file()))) {
            return new String(in.readAllBytes(), ISO_8859_1)
                    .lines()
                    .map(line -> line.split(" ", 2))
                    .map(parts -> new Sent(parts[0], parts[1]))
                    .toList();
        }
    }

    private Path file() {
        return FOLDER.resolve(name + ".txt.gz");
    }
}
