package org.breakwater.cli.ctl;

import static org.breakwater.cli.ctl.ApiCommand.EXAMPLE;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The commands of {@code ctl} that rule on one of today's trades. */
final class RulingCommands {
    private RulingCommands() {}

    /** What both name. */
    abstract static class Target extends ApiCommand {
        @Option(
                names = "--trade",
                required = true,
                paramLabel = "N",
                description = "The trade's number, as its 'traded' event gives it.")
        long trade;

        @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "Why. It is journaled.")
        String reason = "";
    }

    @Command(
            name = "bust",
            description = "Nullify one of today's trades. A leg takes its whole complex trade with it.",
            footer = EXAMPLE + "bust --trade 41 --reason 'obvious error, with a customer'")
    static final class Bust extends Target {}

    @Command(
            name = "adjust",
            description = "Change the price of one of today's trades.",
            footer = EXAMPLE + "adjust --trade 41 --price 2.65 --reason 'obvious error'")
    static final class Adjust extends Target {
        @Option(
                names = "--price",
                required = true,
                paramLabel = "2.65",
                description = "The new price, with up to four decimals.")
        String price = "";
    }
}
