package org.breakwater.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.breakwater.ports.fix.FixTrader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** More strangers connect than the process has file descriptors for. */
@Tag("slow")
class CrowdIT {
    private static final int STRANGERS = 600;

    @Test
    void aMemberStillLogsInAndTheLogStaysShort(@TempDir Path folder) throws Exception {
        Path config = Jar.init(folder, "AFIX");
        Jar.withoutConsole(config);
        Path log = folder.resolve("log");
        ProcessBuilder run = Jar.running(config, folder.resolve("data")).redirectError(log.toFile());
        List<String> limited = new ArrayList<>(List.of("sh", "-c", "ulimit -n 200; exec \"$@\"", "sh"));
        limited.addAll(run.command());
        List<Socket> crowd = new ArrayList<>();
        try (Jar.Running exchange = Jar.start(run.command(limited));
                FixTrader member = new FixTrader("AFIX", "ISE", "secret")) {
            for (int i = 0; i < STRANGERS; i++) {
                InetSocketAddress address = exchange.address(i % 2 == 0 ? "fix" : "otto");
                crowd.add(new Socket(address.getAddress(), address.getPort()));
            }
            member.logOn(exchange.address("fix")).order("b", 1, 1, "1.00");
            member.expect("150=0|11=b");
            assertThat(exchange.terminate())
                    .as("a stop, which needs descriptors for its snapshot")
                    .isZero();
        } finally {
            for (Socket stranger : crowd) {
                stranger.close();
            }
        }
        assertThat(Files.readAllLines(log))
                .anyMatch(line -> line.contains("short of file descriptors"))
                .hasSizeLessThan(STRANGERS / 4);
    }
}
