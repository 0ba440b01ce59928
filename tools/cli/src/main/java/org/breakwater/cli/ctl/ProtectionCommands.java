package org.breakwater.cli.ctl;

import static org.breakwater.cli.ctl.ApiCommand.EXAMPLE;

import java.util.List;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.Directory;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The commands of {@code ctl} for the three protections. */
final class ProtectionCommands {
    private ProtectionCommands() {}

    @Command(
            name = "kill",
            description = "Pull the Kill Switch, as a member or for one that has called.",
            footer = EXAMPLE + "kill --member MAKER --venue ISE --group desk --quotes --caller Pat")
    static final class Kill extends ApiCommand {
        @Option(names = "--member", paramLabel = "NAME", description = "The member; staff must give it.")
        @Nullable
        String member;

        @Option(
                names = "--venue",
                required = true,
                paramLabel = "NAME",
                description = "The venue. A cross-market one takes the others with it.")
        String venue = "";

        @Option(names = "--identifier", split = ",", paramLabel = "NAME", description = "A mnemonic or badge.")
        @Nullable
        List<String> identifiers;

        @Option(
                names = "--group",
                paramLabel = "NAME",
                description = "One of the member's groups, in place of identifiers.")
        @Nullable
        String group;

        @Option(names = "--orders", description = "Cancel and block orders.")
        boolean orders;

        @Option(names = "--quotes", description = "Cancel and block quotes.")
        boolean quotes;

        @Option(names = "--caller", paramLabel = "WHO", description = "Who called; staff must give it.")
        @Nullable
        String caller;
    }

    @Command(
            name = "reentry",
            description = "Lift an identifier's Kill Switch block.",
            footer = EXAMPLE + "reentry --venue ISE --identifier ALFA --caller Pat")
    static final class Reentry extends ApiCommand {
        @Option(
                names = "--venue",
                required = true,
                paramLabel = "NAME",
                description = "The venue. A cross-market one takes the others with it.")
        String venue = "";

        @Option(names = "--identifier", required = true, paramLabel = "NAME", description = "A mnemonic or badge.")
        String identifier = "";

        @Option(names = "--caller", required = true, paramLabel = "WHO", description = "Who called.")
        String caller = "";
    }

    @Command(
            name = "timeout",
            description = "Set a port's timeout, from its next session on.",
            footer = EXAMPLE + "timeout --port MSQF --timeout 500ms")
    static final class Timeout extends ApiCommand {
        @Option(names = "--port", required = true, paramLabel = "NAME", description = "The port.")
        String port = "";

        @Option(names = "--timeout", required = true, paramLabel = "5s", description = "Such as 500ms or 5s.")
        String timeout = "";
    }

    @Command(
            name = "election",
            description = "Set whether a port's orders are cancelled when it is lost.",
            footer = EXAMPLE + "election --port BFIX --cancel-on-disconnect true")
    static final class Election extends ApiCommand {
        @Option(names = "--port", required = true, paramLabel = "NAME", description = "The port.")
        String name = "";

        @Option(
                names = "--cancel-on-disconnect",
                required = true,
                paramLabel = "true|false|unset",
                description = "Unset leaves it to the rulebook.")
        String cancelOnDisconnect = "";
    }

    @Command(
            name = "trade-range",
            description = "Set the Acceptable Trade Range of one category.",
            footer = EXAMPLE + "trade-range --venue ISE --category penny --amount 0.10")
    static final class TradeRange extends ApiCommand {
        @Option(names = "--venue", required = true, paramLabel = "NAME", description = "The venue.")
        String name = "";

        @Option(
                names = "--category",
                required = true,
                paramLabel = "CATEGORY",
                description = "non-penny, penny or all-penny.")
        String category = "";

        @Option(names = "--amount", paramLabel = "0.10", description = "Leave it out for no range.")
        @Nullable
        String amount;
    }

    @Command(
            name = "group",
            description = "Define a group that one Kill Switch request can name.",
            footer = EXAMPLE + "group --member MAKER --group all --identifier 123A,123B")
    static final class Group extends ApiCommand {
        @Option(names = "--member", required = true, paramLabel = "NAME", description = "The member.")
        String member = "";

        @Option(names = "--group", required = true, paramLabel = "NAME", description = "The group.")
        String group = "";

        @Option(
                names = "--identifier",
                required = true,
                split = ",",
                paramLabel = "NAME",
                description = "A mnemonic or badge.")
        List<String> identifiers = List.of();

        @Override
        Row fields() {
            return new Row().with("name", Directory.nameWithin(member, group)).with("identifiers", identifiers);
        }
    }
}
