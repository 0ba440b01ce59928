package org.breakwater.cli.ctl;

import static org.breakwater.cli.ctl.ApiCommand.EXAMPLE;

import java.io.IOException;
import java.util.Locale;
import org.breakwater.engine.codec.Row;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The commands of {@code ctl} that show or save the state, and change nothing. */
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
    static final class Snapshot extends ApiCommand {
        @Override
        void run() throws IOException, InterruptedException {
            send("snapshot", new Row());
        }
    }
}
