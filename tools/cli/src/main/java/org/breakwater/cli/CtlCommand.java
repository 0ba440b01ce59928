package org.breakwater.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.breakwater.engine.codec.TextForm;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.journal.Day;
import org.breakwater.ports.gateway.PiecesOut;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.DayReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

@Command(
        name = "ctl",
        description =
                "Give a command to the exchange that is running on a data directory. It is journaled with the operator's name.",
        footer =
                "%nExample:%n  breakwater ctl reentry --data my-exchange/data --venue ISE --identifier ALFA --caller 'risk desk'")
final class CtlCommand {
    @Option(
            names = "--data",
            required = true,
            scope = ScopeType.INHERIT,
            paramLabel = "DIR",
            description = "The exchange's data directory.")
    Path data = Path.of("");

    @Option(
            names = "--operator",
            scope = ScopeType.INHERIT,
            paramLabel = "NAME",
            description = "Who you are; your login name by default.")
    String operator = System.getProperty("user.name");

    @Command(
            name = "kill",
            description = "Pull the Kill Switch for a member that has called.",
            footer =
                    "%nExample:%n  breakwater ctl kill --data data --member MAKER --venue ISE --group desk --quotes --caller Pat")
    int kill(
            @Option(names = "--member", required = true, paramLabel = "NAME", description = "The member that called.")
                    String member,
            @Option(
                            names = "--venue",
                            required = true,
                            paramLabel = "NAME",
                            description = "The venue. A cross-market one takes the others with it.")
                    String venue,
            @Option(names = "--identifier", split = ",", paramLabel = "NAME", description = "A mnemonic or badge.")
                    @Nullable
                    List<String> identifiers,
            @Option(
                            names = "--group",
                            defaultValue = "",
                            paramLabel = "NAME",
                            description = "One of the member's groups, in place of identifiers.")
                    String group,
            @Option(names = "--orders", description = "Cancel and block orders.") boolean orders,
            @Option(names = "--quotes", description = "Cancel and block quotes.") boolean quotes,
            @Option(names = "--caller", required = true, paramLabel = "WHO", description = "Who called.")
                    String caller) {
        return send(
                InputType.CONSOLE_KILL,
                Map.of(
                        "member",
                        member,
                        "venue",
                        venue,
                        "identifiers",
                        Objects.requireNonNullElse(identifiers, List.of()),
                        "group",
                        group,
                        "orders",
                        orders,
                        "quotes",
                        quotes,
                        "caller",
                        caller));
    }

    @Command(name = "reentry", description = "Lift an identifier's Kill Switch block.")
    int reentry(
            @Option(
                            names = "--venue",
                            required = true,
                            paramLabel = "NAME",
                            description = "The venue. A cross-market one takes the others with it.")
                    String venue,
            @Option(names = "--identifier", required = true, paramLabel = "NAME", description = "A mnemonic or badge.")
                    String identifier,
            @Option(names = "--caller", required = true, paramLabel = "WHO", description = "Who called.")
                    String caller) {
        return send(InputType.REENTRY, Map.of("venue", venue, "identifier", identifier, "caller", caller));
    }

    @Command(name = "timeout", description = "Set a port's timeout, from its next session on.")
    int timeout(
            @Option(names = "--port", required = true, paramLabel = "NAME", description = "The port.") String port,
            @Option(names = "--timeout", required = true, paramLabel = "5s", description = "Such as 500ms or 5s.")
                    String timeout) {
        return send(InputType.SET_TIMEOUT, Map.of("port", port, "timeout", timeout));
    }

    @Command(name = "routes", description = "List the routed pieces that no away market has answered.")
    int routes() {
        Day day = Day.findIn(data).stream()
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new InputException(data + " holds no journal"));
        PiecesOut pieces = new PiecesOut();
        try (DayReader journal = new DayReader(day)) {
            while (journal.next()) {
                journal.forEachEvent(pieces);
            }
            pieces.all().forEach(piece -> System.out.println(new TextForm().yaml(piece, journal.reference())));
        }
        if (pieces.all().isEmpty()) {
            System.err.println("No pieces are out.");
        }
        return Breakwater.FINE;
    }

    @Command(
            name = "settle",
            description =
                    "Settle a routed piece, once you have learnt what became of it. What was not filled comes back.",
            footer = "%nExample:%n  breakwater ctl settle --data data --route 12 --filled 0")
    int settle(
            @Option(
                            names = "--route",
                            required = true,
                            paramLabel = "NUMBER",
                            description = "The piece, as 'ctl routes' numbers it.")
                    int route,
            @Option(
                            names = "--filled",
                            required = true,
                            paramLabel = "QTY",
                            description = "How much of it the away market filled.")
                    int filled,
            @Option(names = "--price", paramLabel = "1.05", description = "The price it was routed at, by default.")
                    @Nullable
                    String price) {
        return send(
                InputType.ROUTE_RESULT,
                price == null
                        ? Map.of("route", route, "filled", filled)
                        : Map.of("route", route, "filled", filled, "price", price));
    }

    private int send(InputType command, Map<String, Object> fields) {
        Map<String, Object> signed = new LinkedHashMap<>(fields);
        signed.put("operator", operator);
        ControlSocket.Answer answer = ControlSocket.send(data, command, signed);
        if (answer.status() != Breakwater.FINE) {
            throw new InputException(answer.text());
        }
        System.out.println(answer.text());
        return Breakwater.FINE;
    }
}
