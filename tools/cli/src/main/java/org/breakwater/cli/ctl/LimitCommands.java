package org.breakwater.cli.ctl;

import static org.breakwater.cli.ctl.ApiCommand.EXAMPLE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The commands of {@code ctl} that define risk limits. */
final class LimitCommands {
    private LimitCommands() {}

    @Command(
            name = "limit",
            description = "Define a market-wide limit.",
            footer = EXAMPLE + "limit --name ALPHA/rate --counts orders --max 500 --window 1s")
    static final class Limit extends ApiCommand {
        @Option(
                names = "--name",
                required = true,
                paramLabel = "MEMBER/limit",
                description = "A name that is already defined is redefined.")
        String name = "";

        @Option(names = "--counts", required = true, paramLabel = "WHAT", description = "orders, contracts or purges.")
        String counts = "";

        @Option(names = "--max", required = true, paramLabel = "COUNT", description = "The most that is allowed.")
        int max;

        @Option(names = "--window", required = true, paramLabel = "1s", description = "Within this long.")
        String window = "";

        @Option(
                names = "--identifier",
                split = ",",
                paramLabel = "NAME",
                description = "All of the member's by default.")
        @Nullable
        List<String> identifiers;

        @Option(
                names = "--venue",
                split = ",",
                paramLabel = "NAME",
                description = "All under the ise rulebook by default.")
        @Nullable
        List<String> venues;

        @Option(names = "--cancel", description = "Cancel open orders as well as blocking new ones.")
        boolean cancel;
    }

    @Command(
            name = "quote-limit",
            description = "Define a badge's quote limits. One that is left out does not apply.",
            footer = EXAMPLE + "quote-limit --name 123A/XYZ --window 1s --volume 500")
    static final class QuoteLimit extends ApiCommand {
        @Option(
                names = "--name",
                required = true,
                paramLabel = "BADGE[/CLASS]",
                description = "For every class, or for one.")
        String name = "";

        @Option(names = "--window", required = true, paramLabel = "1s", description = "From 100ms to 30s.")
        String window = "";

        @Option(names = "--percentage", paramLabel = "N", description = "Of its quotes' sizes.")
        int percentage;

        @Option(names = "--volume", paramLabel = "N", description = "Contracts.")
        int volume;

        @Option(names = "--delta", paramLabel = "N", description = "Net contracts long or short the underlying.")
        int delta;

        @Option(names = "--vega", paramLabel = "N", description = "Net contracts bought or sold.")
        int vega;
    }
}
