package org.breakwater.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Times;
import org.breakwater.ports.sqf.SqfClient;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Watches a real process from outside. One quote block is in flight at a time, so each reply belongs to the last block.
 */
@Tag("long")
class SystemCallsIT {
    private static final int QUOTES = 200;
    private static final int REPLY_BYTES = 3 + 27 + 9 * QUOTES;
    private static final long BLOCK_BOUNDARY = 16 << 20;
    private static final Pattern CALL =
            Pattern.compile("(\\d+) +(?:<\\.\\.\\. \\w+ resumed>|(\\w+)\\(\\d+<([^>]*)>(.*))(.*)");
    private static final Pattern WRITTEN = Pattern.compile("^, \"(.*)\"(?:\\.\\.\\.)?, (\\d+)(?:, (\\d+))?");

    private final Map<String, Matcher> unfinished = new HashMap<>();
    private final Map<String, Long> written = new TreeMap<>();
    private final Map<String, Long> forcing = new HashMap<>();
    private final Map<String, Long> forced = new HashMap<>();
    private final Set<Path> forcedFolders = new HashSet<>();
    private long replies;
    private long furthest;

    @TempDir
    Path folder;

    @Test
    @Timeout(value = 20, unit = TimeUnit.MINUTES)
    void noReplyPrecedesTheFlushOfItsInput() throws Exception {
        Path config = Jar.init(folder, "MSQF");
        Jar.withoutConsole(config);
        Path data = folder.resolve("data");
        Path trace = folder.resolve("trace");
        Jar.windTo(data, Duration.ofSeconds(20));
        ProcessBuilder run = Jar.runningAhead(config, data);
        run.command()
                .addAll(
                        0,
                        List.of(
                                "strace",
                                "-f",
                                "--seccomp-bpf",
                                "-qq",
                                "-y",
                                "-s",
                                "8",
                                "-e",
                                "trace=write,pwrite64,fdatasync,fsync",
                                "-e",
                                "signal=none",
                                "-o",
                                trace.toString()));

        try (Jar.Running exchange = Jar.start(run)) {
            try {
                assertThat(quote(exchange, Integer.MAX_VALUE))
                        .as("blocks before midnight")
                        .isPositive();
                LockSupport.parkNanos(5 * Times.SECOND);
                assertThat(quote(exchange, 7_000)).isEqualTo(7_000);
            } finally {
                exchange.process().children().forEach(ProcessHandle::destroy);
                exchange.process().waitFor();
            }
        }

        try (Stream<String> lines = Files.lines(trace)) {
            lines.forEach(this::follow);
        }
        System.out.printf(
                "%,d replies, each after its flush, over %d days and %,d bytes of one file%n",
                replies, written.size(), furthest);
        assertThat(written).as("input files").hasSize(2);
        assertThat(furthest).isGreaterThan(BLOCK_BOUNDARY);
        assertThat(replies).isGreaterThan(7_000);
    }

    private static int quote(Jar.Running exchange, int blocks) throws Exception {
        Semaphore answered = new Semaphore(0);
        List<SqfClient.Quote> block =
                Collections.nCopies(QUOTES, new SqfClient.Quote(1, 95_000, 99_999, 96_000, 99_999));
        int done = 0;
        try (SqfClient maker = new SqfClient(
                exchange.address("sqf"),
                "MSQF",
                "secret",
                "123A",
                Duration.ofSeconds(15),
                reply -> answered.release(reply[0] == 'Q' ? 1 : 0))) {
            for (boolean more = true; more && done < blocks; done += more ? 1 : 0) {
                maker.quote(block);
                more = answered.tryAcquire(10, TimeUnit.SECONDS);
            }
        } catch (SocketException midnight) {
            return done;
        }
        return done;
    }

    /** A call that another thread's interrupts is in two lines. */
    private void follow(String line) {
        Matcher call = CALL.matcher(line);
        if (!call.matches()) {
            return;
        }
        String thread = call.group(1);
        if (call.group(2) != null) {
            begin(thread, call.group(2), call.group(3), call.group(4));
            unfinished.put(thread, call);
        }
        if (!line.endsWith("<unfinished ...>") && unfinished.containsKey(thread)) {
            Matcher begun = unfinished.remove(thread);
            end(thread, begun.group(2), begun.group(3), begun.group(4));
        }
    }

    private void begin(String thread, String call, String file, String rest) {
        Matcher bytes = WRITTEN.matcher(rest);
        if (call.equals("fdatasync")) {
            forcing.put(thread, written.getOrDefault(file, 0L));
        } else if (call.equals("write")
                && file.startsWith("socket")
                && bytes.find()
                && Integer.parseInt(bytes.group(2)) >= REPLY_BYTES) {
            assertThat(++replies)
                    .as("replies, beside blocks that are on disk")
                    .isLessThanOrEqualTo(
                            forced.values().stream().mapToLong(each -> each).sum());
            for (String input : written.keySet()) {
                Path segment = Path.of(input).getParent();
                assertThat(forcedFolders).contains(segment, segment.getParent(), folder.resolve("data"));
            }
        }
    }

    private void end(String thread, String call, String file, String rest) {
        Matcher bytes = WRITTEN.matcher(rest);
        if (call.equals("fsync")) {
            forcedFolders.add(Path.of(file));
        } else if (call.equals("fdatasync") && file.contains("/inputs/")) {
            forced.merge(file, forcing.get(thread), Math::max);
        } else if (call.equals("pwrite64")
                && file.contains("/inputs/")
                && bytes.find()
                && Integer.parseInt(bytes.group(2)) > 10 * QUOTES
                && !bytes.group(1).equals("\\0".repeat(8))) {
            written.merge(file, 1L, Long::sum);
            furthest = Math.max(furthest, Long.parseLong(bytes.group(3)));
        }
    }
}
