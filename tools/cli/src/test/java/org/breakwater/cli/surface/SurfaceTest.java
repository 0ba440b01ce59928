package org.breakwater.cli.surface;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.breakwater.cli.Breakwater;
import org.breakwater.console.ConsoleSettings;
import org.breakwater.console.WebConsole;
import org.breakwater.console.access.Role;
import org.breakwater.console.access.User;
import org.breakwater.console.board.Board;
import org.breakwater.credentials.Passwords;
import org.breakwater.sequencer.Exchange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * released.txt has a line for each thing that is promised: all of the journal's format, and the commands, routes and
 * Java names that the manual shows. {@code -Drewrite} adds new ones. A line of the journal's may never be changed or
 * removed, and any other only with an upgrade step in the changelog.
 */
class SurfaceTest {
    private static final Path RELEASED = Path.of("src/test/released.txt");

    @Test
    void allThatWasReleasedIsStillThereAndAllOfTheJournalIsListed(@TempDir Path folder) throws Exception {
        Set<String> now = new TreeSet<>(JavaApi.lines());
        now.addAll(Layouts.lines());
        addCommand(Breakwater.commands().getCommandSpec(), now);
        addRoutes(folder, now);
        Set<String> released = new TreeSet<>(Files.readAllLines(RELEASED));

        assertThat(released.stream().filter(line -> !now.contains(line)))
                .as("released, and now changed or gone")
                .isEmpty();
        if (System.getProperty("rewrite") != null) {
            released.addAll(Layouts.lines());
            now.stream().filter(new Manual()::shows).forEach(released::add);
            Files.write(RELEASED, released);
        }
        assertThat(Layouts.lines().stream().filter(line -> !released.contains(line)))
                .as("new in the journal; to promise it, run with -Drewrite")
                .isEmpty();
    }

    @Test
    void everyStableTypeHasJavadoc() throws IOException {
        for (Map.Entry<Path, Class<?>> source : JavaApi.sources().entrySet()) {
            if (JavaApi.isStable(source.getValue())) {
                assertThat(Files.readString(source.getKey())).containsPattern("\\*/\n(@.*\n)*public ");
            }
        }
    }

    private static void addCommand(CommandSpec command, Set<String> lines) {
        String name = "command " + command.qualifiedName();
        command.args()
                .forEach(argument -> namesOf(argument)
                        .forEach(each -> lines.add(name + " " + each + " takes " + argument.arity() + " "
                                + argument.type().getSimpleName())));
        command.args().stream()
                .filter(argument -> argument.completionCandidates() != null)
                .forEach(argument -> argument.completionCandidates()
                        .forEach(choice ->
                                lines.add(name + " " + namesOf(argument).get(0) + " may be " + choice)));
        lines.add(name + " requires "
                + command.args().stream()
                        .filter(ArgSpec::required)
                        .map(argument -> namesOf(argument).get(0))
                        .sorted()
                        .toList());
        command.subcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .forEach(each -> addCommand(each, lines));
    }

    private static List<String> namesOf(ArgSpec argument) {
        return argument instanceof OptionSpec option
                ? List.of(option.names())
                : List.of("#" + ((CommandLine.Model.PositionalParamSpec) argument).index());
    }

    private static void addRoutes(Path folder, Set<String> lines) throws Exception {
        Passwords passwords = Passwords.beside(folder.resolve("exchange.yaml"));
        String login = Base64.getEncoder().encodeToString(("ops:" + passwords.generate("ops")).getBytes(US_ASCII));
        ConsoleSettings settings = new ConsoleSettings(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                Map.of("ops", new User("ops", Role.OPERATOR, "")),
                Optional.empty());
        try (Exchange exchange = Exchange.in(folder.resolve("data"))
                        .publishers(entry -> List.of(new Board(entry)))
                        .start();
                WebConsole console = WebConsole.start(exchange, settings, passwords)) {
            URLConnection request = URI.create(
                            "http://127.0.0.1:" + console.address().getPort() + "/api/openapi.json")
                    .toURL()
                    .openConnection();
            request.setRequestProperty("Authorization", "Basic " + login);
            new ObjectMapper()
                    .readTree(request.getInputStream())
                    .get("paths")
                    .properties()
                    .forEach(path -> path.getValue()
                            .properties()
                            .forEach(method -> addRoute(
                                    "route " + method.getKey() + " " + path.getKey(), method.getValue(), lines)));
        }
    }

    private static void addRoute(String name, JsonNode route, Set<String> lines) {
        JsonNode body = route.at("/requestBody/content/application~1json/schema");
        route.get("x-roles").forEach(role -> lines.add(name + " for " + role.asText()));
        route.get("parameters")
                .forEach(parameter ->
                        lines.add(name + " query " + parameter.get("name").asText()));
        body.path("properties")
                .properties()
                .forEach(field -> lines.add(name + " field " + field.getKey() + " "
                        + field.getValue().path("type")));
        lines.add(name + " requires "
                + body.path("required")
                        .valueStream()
                        .map(JsonNode::asText)
                        .sorted()
                        .toList());
    }
}
