package org.breakwater.cli.ctl;

import static org.breakwater.cli.ctl.ApiCommand.EXAMPLE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Locale;
import java.util.stream.Collectors;
import org.breakwater.engine.codec.Row;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands of {@code ctl} that show, save or reload the whole state. */
final class StateCommands {
    private StateCommands() {}

    /** Each is a route, and the name of the list in its answer. */
    enum View {
        SESSIONS,
        BLOCKS,
        AUCTIONS,
        ROUTES,
        PHASES,
        LIMITS,
        TRAIL
    }

    @Command(
            name = "show",
            description = "Print a list, with a JSON object to a line.",
            footer = EXAMPLE + "show blocks")
    static final class Show extends ApiCommand {
        @Parameters(paramLabel = "sessions|blocks|auctions|routes|phases|limits|trail", description = "Which list.")
        View view = View.SESSIONS;

        @Override
        void run() throws IOException, InterruptedException {
            String name = view.name().toLowerCase(Locale.ROOT);
            print(console.client().view(name).path(name), "There are none.");
        }
    }

    @Command(name = "snapshot", description = "Take a snapshot.", footer = EXAMPLE + "snapshot")
    static final class Snapshot extends ApiCommand {}

    @Command(
            name = "reload",
            description =
                    "Apply what has changed in the exchange file, with no restart. A file with a mistake is refused whole.",
            footer = EXAMPLE + "reload --dry-run")
    static final class Reload extends ApiCommand {
        @Option(names = "--dry-run", description = "Print the differences, and apply none.")
        boolean dryRun;

        @Option(
                names = "--confirm",
                description =
                        "Allow a change that cancels resting interest, or withdraws a member, port, user or risk limit.")
        boolean confirm;

        @Override
        void run() throws IOException, InterruptedException {
            JsonNode answer = console.client()
                    .command(
                            "reload",
                            new Row()
                                    .with("dryRun", dryRun)
                                    .with("confirm", confirm ? true : null)
                                    .map());
            answer.path("changes").forEach(change -> System.out.println(change.asText()));
            if (answer.path("omitted").asInt() > 0) {
                System.out.printf(
                        Locale.ROOT, "and %,d more%n", answer.path("omitted").asInt());
            }
            String summary = joined(answer.path("summary"));
            System.out.println(
                    summary.isEmpty()
                            ? "There is nothing to apply."
                            : (dryRun ? "Would apply: " : "Applied: ") + summary + ".");
            if (dryRun && !answer.path("needConfirmation").isEmpty()) {
                System.out.println(
                        "This needs --confirm, since it would " + joined(answer.path("needConfirmation")) + ".");
            }
            if (!answer.path("needRestart").isEmpty()) {
                System.out.println("These differ too, and need a restart: " + joined(answer.path("needRestart")) + ".");
            }
            answer.path("warnings").forEach(warning -> System.out.println("Warning: " + warning.asText()));
        }

        private static String joined(JsonNode texts) {
            return texts.valueStream().map(JsonNode::asText).collect(Collectors.joining(", "));
        }
    }
}
