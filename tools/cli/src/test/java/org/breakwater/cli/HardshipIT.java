package org.breakwater.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.otto.OttoPortTest;
import org.breakwater.ports.soup.RawSoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shipped jar under a small heap, on a low disk, with too few cores, and over TLS. */
@Tag("slow")
class HardshipIT {
    private static final String SMALL_HEAP = "-Xmx96m";

    @TempDir
    Path folder;

    @Test
    void aCrowdOfStrangersDoesNotKeepAMemberOut() throws Exception {
        Path config = Jar.init(folder, "BOTTO");
        Jar.withoutConsole(config);
        List<Socket> crowd = new ArrayList<>();
        Path log = folder.resolve("log");
        try (Jar.Running exchange = Jar.start(
                Jar.running(config, folder.resolve("data"), SMALL_HEAP).redirectError(log.toFile()))) {
            for (int i = 0; i < 1_400; i++) {
                InetSocketAddress address = exchange.address(i % 2 == 0 ? "otto" : "fix");
                Socket stranger = new Socket(address.getAddress(), address.getPort());
                crowd.add(stranger);
                stranger.getOutputStream()
                        .write(((i % 2 == 0 ? "\u001f\u007f" : "8=FIX.4.2\u00019=16000\u0001") + "x".repeat(8_000))
                                .getBytes(US_ASCII));
            }
            try (RawSoup member = new RawSoup(exchange.address("otto")).logIn("BOTTO", "secret", 0, "")) {
                member.send(49, OttoPortTest.SHORT_ORDER);
                assertThat((char) member.next()[1]).isEqualTo('b');
            }
            assertThat(exchange.terminate()).isZero();
            assertThat(log)
                    .content()
                    .contains("more than 500 connections have yet to log in")
                    .doesNotContain("Error");
        } finally {
            for (Socket stranger : crowd) {
                stranger.close();
            }
        }
    }

    @Test
    void outsizeYamlGetsOneLine() throws Exception {
        String laughs = IntStream.range(1, 30)
                .mapToObj(i -> "k%d: &a%d [*a%d, *a%3$d, *a%3$d]\n".formatted(i, i, i - 1))
                .collect(Collectors.joining("", "k0: &a0 [x]\n", ""));
        Map<String, String> causes = Map.of(
                "a: " + "[".repeat(1_000_000),
                "nested more than 32 deep",
                laughs,
                "aliases repeat more than a million values",
                "venues: &a [*a]",
                "an alias is inside what it names",
                "#".repeat(65 << 20),
                "at most 64 MiB",
                "- x\n".repeat(2_000_000),
                "too large for Java's heap");
        for (Map.Entry<String, String> yaml : causes.entrySet()) {
            Path file = Files.writeString(folder.resolve("outsize.yaml"), yaml.getKey());
            Jar.finish(Jar.running(file, folder.resolve("data"), SMALL_HEAP), "")
                    .assertMistake(yaml.getValue());
        }
    }

    @Test
    void aLowDiskIsToldToTheMemberAndASecondProcessIsRefused() throws Exception {
        Path config = Jar.init(folder, "BFIX");
        Jar.withoutConsole(config);
        Path data = folder.resolve("data");
        String usual = Files.readString(config);
        long freeMib = folder.toFile().getUsableSpace() >> 20;

        Files.writeString(config, usual + "diskReserve: " + (2 * freeMib / 1024 + 1) + "GiB\n");
        try (Jar.Running exchange =
                        Jar.start(Jar.running(config, data).redirectError(ProcessBuilder.Redirect.DISCARD));
                FixTrader bravo = new FixTrader("BFIX", "ISE", "secret").logOn(exchange.address("fix"))) {
            bravo.order("b1", 1, 1, "1.00");
            assertThat(bravo.expect("150=8").get(58)).contains("short of disk");
            Jar.run("run", "--config", config, "--data", data).assertMistake("in use by another exchange");
            assertThat(exchange.terminate()).isZero();
            bravo.expect("35=5|58=the exchange is stopping");
        }

        Files.writeString(config, usual + "diskReserve: " + (8 * freeMib / 1024 + 1) + "GiB\n");
        Jar.run("run", "--config", config, "--data", data).assertMistake("archive earlier days");
    }

    @ParameterizedTest
    @ValueSource(strings = {"yielding", "spinning"})
    void threadsThatNeverSleepStillAnswerAndStop(String strategy) throws Exception {
        Path config = Jar.init(folder, "BOTTO");
        Jar.withoutConsole(config);
        Files.writeString(config, "waitStrategy: " + strategy + "\n", StandardOpenOption.APPEND);
        try (Jar.Running exchange = Jar.start(config, folder.resolve("data"));
                RawSoup member = new RawSoup(exchange.address("otto")).logIn("BOTTO", "secret", 0, "")) {
            member.send(49, OttoPortTest.SHORT_ORDER);
            assertThat((char) member.next()[1]).isEqualTo('b');
            assertThat(exchange.terminate()).isZero();
        }
        Files.writeString(config, Files.readString(config).replace(strategy, "busy"));
        Jar.run("check", config).assertMistake("'busy' is not one of blocking, yielding, spinning");
    }

    @Test
    void thePortsSpeakTlsAndNoPasswordIsWrittenAnywhere() throws Exception {
        Path config = Jar.init(folder, "BFIX", "BOTTO", "MSQF");
        Jar.withoutConsole(config);
        Jar.tool(
                folder,
                "keytool -genkeypair -keyalg EC -dname CN=ports -alias ports -keystore ports.p12 -storepass storepass");
        Files.writeString(folder.resolve("ports.key"), "storepass");
        Files.writeString(
                config,
                "tls: {fix: &key {keystore: ports.p12, passwordFile: ports.key}, otto: *key, sqf: *key}\n",
                StandardOpenOption.APPEND);
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(KeyStore.getInstance(folder.resolve("ports.p12").toFile(), "storepass".toCharArray()));
        SSLContext client = SSLContext.getInstance("TLS");
        client.init(null, trust.getTrustManagers(), null);
        Path data = folder.resolve("data");
        Path log = folder.resolve("log");

        try (Jar.Running exchange = Jar.start(Jar.running(config, data).redirectError(log.toFile()));
                RawSoup plain = new RawSoup(exchange.address("otto"));
                RawSoup otto = new RawSoup(
                        exchange.address("otto"), client.getSocketFactory().createSocket());
                RawSoup sqf = new RawSoup(
                        exchange.address("sqf"), client.getSocketFactory().createSocket())) {
            assertThatThrownBy(() -> plain.logIn("BOTTO", "secret", 0, "")).isInstanceOf(EOFException.class);
            sqf.logIn("MSQF", "secret", 0, "");
            otto.logIn("BOTTO", "secret", 0, "");
            // More than the sockets' buffers hold, in both directions, and than a port may send at once.
            for (int i = 0; i < 20_000; i++) {
                otto.send(49, OttoPortTest.SHORT_ORDER + "9a16=" + i);
            }
            for (int i = 0; i < 20_000; i++) {
                assertThat(new String(otto.next(), 26, 16, US_ASCII).strip()).isEqualTo(Integer.toString(i));
            }

            assertThat(overFix(
                            client,
                            exchange,
                            "A|98=0|108=30|554=secret",
                            "D|554=secret",
                            "0|554=secret",
                            "A|98=0|108=30|554=secret|554=secret",
                            "5"))
                    .contains("|35=A|", "|35=3|");
            overFix(client, exchange, "A|98=0|108=30|554=secret-and-wrong");
            overFix(client, exchange, "A|98=0|108=x|554=secret");
            assertThat(exchange.terminate()).isZero();
        }

        assertThat(log).content().contains("TLS failed", "wrong password").doesNotContainIgnoringCase("secret");
        assertThat(Jar.run("dump", data, "--port", "BFIX").assertFine().out())
                .contains("login")
                .doesNotContainIgnoringCase("secret");
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String bytes = Files.readString(file, ISO_8859_1);
                assertThat(bytes.contains("secret") || bytes.contains("SECRET"))
                        .as("a password in %s", file)
                        .isFalse();
            }
        }
    }

    /** Returns all that comes back before the exchange hangs up. */
    private static String overFix(SSLContext client, Jar.Running exchange, String... messages) throws IOException {
        InetSocketAddress address = exchange.address("fix");
        try (Socket socket = client.getSocketFactory().createSocket(address.getAddress(), address.getPort())) {
            socket.setSoTimeout(20_000);
            for (int i = 0; i < messages.length; i++) {
                socket.getOutputStream()
                        .write(FixTrader.framed("8=FIX.4.2|35="
                                + (messages[i] + "|")
                                        .replaceFirst(
                                                "\\|",
                                                "|34=" + (i + 1) + "|49=BFIX|56=ISE|52=" + FixTrader.now(0) + "|")));
            }
            return new String(socket.getInputStream().readAllBytes(), US_ASCII).replace('\u0001', '|');
        }
    }
}
