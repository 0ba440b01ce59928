package org.breakwater.cli.review;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;
import org.breakwater.replay.explain.Explainer;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.text.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "explain",
        description =
                "Tell an order's life, a port's logoffs or an identifier's kills, with the cause and the rule of each step.",
        footer =
                "%nExamples:%n  breakwater explain my-exchange/data --port AFIX --order b1%n  breakwater explain my-exchange/data --port MSQF%n  breakwater explain my-exchange/data --identifier ALFA")
public final class ExplainCommand implements Callable<Integer> {
    @Mixin
    Journals journals = new Journals();

    @Option(names = "--order", paramLabel = "ID", description = "An order, by any id that it has had.")
    @Nullable
    String order;

    @Option(
            names = "--port",
            paramLabel = "NAME",
            description = "The order's port. With no order: the port's sessions, and what each logoff removed.")
    @Nullable
    String port;

    @Option(
            names = "--identifier",
            paramLabel = "NAME",
            description = "This identifier's kills, and the trades that got in ahead of each.")
    @Nullable
    String identifier;

    @Option(
            names = "--ahead",
            paramLabel = "1s",
            description = "How long before a kill a trade counts as just ahead of it; 1s by default.")
    String ahead = "1s";

    private boolean told;

    @Override
    public Integer call() {
        if ((identifier == null) == (order == null && port == null)) {
            throw new InputException("give --order, --port, both of them, or else --identifier");
        }
        Filters subject = new Filters(
                identifier != null
                        ? Map.of(NameKind.IDENTIFIER, identifier)
                        : port != null ? Map.of(NameKind.PORT, port) : Map.of(),
                Optional.ofNullable(order),
                Set.of());
        journals.review(day -> {
            boolean[] first = {true};
            told |= tell(new Explainer(day, aheadNanos(), line -> {
                System.out.println(first[0] && told ? "\n" + line : line);
                first[0] = false;
            }));
        });
        return journals.conclude(null, null, told, () -> {
            Journals.requireKnown(journals.lastDay(), subject);
            return new InputException(
                    identifier != null
                            ? "the journal has no kill of " + identifier
                            : order == null
                                    ? port + " never tried to log in"
                                    : "the journal has no order '" + order + "'"
                                            + (port == null ? "" : " of port " + port));
        });
    }

    private boolean tell(Explainer explainer) {
        if (order == null) {
            return identifier != null ? explainer.kills(identifier) : explainer.sessions(requireNonNull(port));
        }
        ClientId id = ClientId.of(order);
        List<String> ports = port != null ? List.of(port) : explainer.portsWith(id);
        if (ports.size() > 1) {
            throw new InputException(
                    "several ports used the id '" + order + "'; choose with --port: " + String.join(", ", ports));
        }
        return !ports.isEmpty() && explainer.order(ports.get(0), id);
    }

    private long aheadNanos() {
        try {
            return Times.parseDuration(ahead);
        } catch (IllegalArgumentException e) {
            throw new InputException("--ahead: " + e.getMessage());
        }
    }
}
