package org.breakwater.cli.ctl;

import static org.breakwater.cli.ctl.ApiCommand.EXAMPLE;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The commands of {@code ctl} that list, halt and reopen, and that settle routed size. */
final class MarketCommands {
    private MarketCommands() {}

    /** What a halt and its end both name. */
    abstract static class Target extends ApiCommand {
        @Option(names = "--venue", paramLabel = "NAME", description = "Every venue by default.")
        @Nullable
        String venue;

        @Option(names = "--class", paramLabel = "NAME", description = "A class.")
        @Nullable
        String underlying;

        @Option(names = "--series", paramLabel = "OSI", description = "One series, in place of a class.")
        @Nullable
        String series;

        @Option(names = "--limit-state", description = "Not a halt, but the underlying's limit-up or limit-down state.")
        boolean limitState;
    }

    @Command(
            name = "series",
            description = "List a series.",
            footer = EXAMPLE + "series --class XYZ --symbol XYZ300118C00105000")
    static final class Series extends ApiCommand {
        @Option(names = "--class", required = true, paramLabel = "NAME", description = "Its class.")
        String underlying = "";

        @Option(names = "--symbol", required = true, paramLabel = "OSI", description = "Its OSI symbol.")
        String name = "";
    }

    @Command(name = "halt", description = "Halt a class or a series.", footer = EXAMPLE + "halt --class XYZ")
    static final class Halt extends Target {}

    @Command(
            name = "reopen",
            description = "End a halt, or stop a series waiting for market makers.",
            footer = EXAMPLE + "reopen --class XYZ")
    static final class Reopen extends Target {}

    @Command(
            name = "phase",
            description = "Move a venue to another phase, until its schedule next moves it.",
            footer = EXAMPLE + "phase --venue ISE --to closed")
    static final class Phase extends ApiCommand {
        @Option(names = "--venue", required = true, paramLabel = "NAME", description = "The venue.")
        String venue = "";

        @Option(
                names = "--to",
                required = true,
                paramLabel = "PHASE",
                description = "pre-open, opening, trading or closed.")
        String phase = "";
    }

    @Command(
            name = "settle",
            description =
                    "Settle a routed piece, once you have learnt what became of it. What was not filled comes back.",
            footer = EXAMPLE + "settle --route 12 --filled 0")
    static final class Settle extends ApiCommand {
        @Option(
                names = "--route",
                required = true,
                paramLabel = "NUMBER",
                description = "The piece, as 'ctl show routes' numbers it.")
        int route;

        @Option(
                names = "--filled",
                required = true,
                paramLabel = "QTY",
                description = "How much of it the away market filled.")
        int filled;

        @Option(names = "--price", paramLabel = "1.05", description = "The price it was routed at, by default.")
        @Nullable
        String price;
    }
}
