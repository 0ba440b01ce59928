package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.journal.Durability;
import org.breakwater.ports.PortSettings;
import org.breakwater.ports.Ports;
import org.breakwater.ports.gateway.Listen;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.SimpleListing;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs QuickFIX/J's acceptance scripts for a FIX 4.2 server, from the folder that {@code -Dscripts} names. They are not
 * ours to ship. docs/reliability.md says how they are adapted, and why some do not apply.
 */
@Tag("long")
@EnabledIfSystemProperty(
        named = "scripts",
        matches = ".+",
        disabledReason = "needs QuickFIX/J's scripts; name their folder with -Dscripts")
class ConformanceTest {
    /** Lengths, checksums, times and the wording of Text are not compared. */
    private static final Set<String> LOOSE = Set.of("9", "10", "52", "58", "60", "122");

    private final Map<String, Socket> sockets = new HashMap<>();

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> eachScript() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("scripts")))) {
            return files.filter(file -> file.toString().endsWith(".def")).sorted().toList().stream()
                    .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> judge(file)));
        }
    }

    private void judge(Path file) throws Exception {
        String name = file.getFileName().toString().replace(".def", "");
        List<String> script = Files.readString(file, ISO_8859_1)
                .replace('\u0001', '|')
                .lines()
                .map(String::strip)
                .filter(line -> line.matches("[iIeE].*"))
                .toList();
        List<String> adapted = Adaptations.of(name, script);
        Throwable failure = catchThrowable(() -> run(adapted, Files.createDirectory(folder.resolve(name))));
        String excuse = Adaptations.NOT_APPLICABLE.get(name);
        if (excuse != null) {
            assertThat(failure).as("it now passes, though %s", excuse).isNotNull();
        } else {
            assertThat(failure).isNull();
        }
        System.out.println(name + ": "
                + (excuse != null
                        ? "does not apply: " + excuse
                        : adapted.equals(script) ? "passes unchanged" : "passes adapted"));
    }

    private void run(List<String> script, Path data) throws Exception {
        Passwords passwords = Passwords.beside(data.resolve("exchange.yaml"));
        String password = passwords.generate("TW");
        List<Definition> listing = new SimpleListing()
                .venue("ISLD", Rulebook.ISE, Price.NONE)
                .series(Ticks.PENNY, Osi.parse("XYZ300118C00100000"))
                .trader("TW", Protocol.FIX, "ISLD")
                .definitions();
        PortSettings fix = new PortSettings(
                Map.of("fix", new Listen(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))),
                List.of(),
                List.of());
        try (Exchange exchange = Exchange.in(data)
                        .publishers(fix)
                        .durability(Durability.OS)
                        .listing(listing)
                        .start();
                Ports ports = Ports.start(exchange, fix, passwords)) {
            for (String line : script) {
                Matcher step = Pattern.compile("(.)(?:(\\d),)?(.*)").matcher(line);
                assertThat(step.matches()).isTrue();
                String client = Objects.requireNonNullElse(step.group(2), "1");
                String text = step.group(3);
                switch (step.group(1)) {
                    case "i" -> connectOrClose(client, text, ports.addresses().get("fix"));
                    case "I" ->
                        send(
                                sockets.get(client),
                                text.contains("|35=A|")
                                        ? text.replaceFirst("(\\|10=\\d+)?\\|$", "|554=" + password + "$0")
                                        : text);
                    case "E" ->
                        assertThat(comparable(next(sockets.get(client)))).isEqualTo(comparable(text));
                    default ->
                        assertThat(next(sockets.get(client))).as("a disconnect").isEmpty();
                }
            }
        } finally {
            for (Socket socket : sockets.values()) {
                socket.close();
            }
        }
    }

    private void connectOrClose(String client, String command, InetSocketAddress address) throws IOException {
        if (command.equals("CONNECT")) {
            sockets.put(client, new Socket(address.getAddress(), address.getPort()));
            sockets.get(client).setSoTimeout(20_000);
        } else {
            sockets.get(client).close();
        }
    }

    private static void send(Socket socket, String text) {
        String timed = Pattern.compile("<TIME([+-]\\d+)?>")
                .matcher(text)
                .replaceAll(time -> FixTrader.now(offsetOf(time.group(1))));
        try {
            socket.getOutputStream().write(FixTrader.framed(timed));
        } catch (IOException hungUp) {
            // The next expectation says whether it should have.
        }
    }

    /** The scripts count whole seconds, so a time that is 121 s out must still be when it arrives. */
    private static int offsetOf(String typed) {
        return typed == null ? 0 : Integer.parseInt(typed) + (typed.startsWith("+") ? 1 : -1);
    }

    /** Empty at the end of the stream. */
    private static String next(Socket socket) throws IOException {
        StringBuilder message = new StringBuilder();
        try {
            for (int next = socket.getInputStream().read();
                    next >= 0;
                    next = socket.getInputStream().read()) {
                message.append(next == 1 ? '|' : (char) next);
                if (next == 1 && message.lastIndexOf("|10=") == message.length() - 8) {
                    break;
                }
            }
        } catch (SocketException reset) {
            return "";
        }
        return message.toString();
    }

    /** Of an Execution Report, only the header and the ClOrdID. */
    private static Map<String, String> comparable(String message) {
        Map<String, String> fields = new TreeMap<>();
        Pattern.compile("([^=|]+)=([^|]*)")
                .matcher(message)
                .results()
                .forEach(field -> fields.put(field.group(1), field.group(2)));
        fields.keySet().removeAll(LOOSE);
        if ("8".equals(fields.get("35"))) {
            fields.keySet().retainAll(Set.of("8", "11", "34", "35", "43", "49", "56"));
        }
        return fields;
    }
}
