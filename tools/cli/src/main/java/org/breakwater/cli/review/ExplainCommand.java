package org.breakwater.cli.review;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Times;
import org.breakwater.replay.explain.ErrorAmounts;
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
                "Tell an order's life, a trade's making, a port's logoffs or an identifier's kills, with the cause and the rule of each step.",
        footer =
                "%nExamples:%n  breakwater explain my-exchange/data --port AFIX --order b1%n  breakwater explain my-exchange/data --port MSQF%n  breakwater explain my-exchange/data --identifier ALFA%n  breakwater explain my-exchange/data --trade 41")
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

    @Option(
            names = "--trade",
            paramLabel = "N",
            description =
                    "A trade: the market before it, how each side got it, and what the obvious-error rule suggests.")
    @Nullable
    Long trade;

    @Option(
            names = "--theoretical",
            paramLabel = "PRICE",
            description = "With --trade: the theoretical price that an official has set.")
    @Nullable
    String theoretical;

    @Option(
            names = "--amounts",
            paramLabel = "FILE",
            description = "With --trade: a YAML file of other amounts for that rule.")
    @Nullable
    Path amounts;

    private boolean told;

    @Override
    public Integer call() {
        if (Stream.of(identifier != null, trade != null, order != null || port != null)
                        .filter(given -> given)
                        .count()
                != 1) {
            throw new InputException("give --order, --port, both of them, or else --identifier or --trade");
        }
        if (trade == null && (theoretical != null || amounts != null)) {
            throw new InputException("--theoretical and --amounts go with --trade");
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
                    trade != null
                            ? "the journal has no trade " + trade
                            : identifier != null
                                    ? "the journal has no kill of " + identifier
                                    : order == null
                                            ? port + " never tried to log in"
                                            : "the journal has no order '" + order + "'"
                                                    + (port == null ? "" : " of port " + port));
        });
    }

    private boolean tell(Explainer explainer) {
        if (trade != null) {
            return explainer.trade(
                    trade, amounts == null ? ErrorAmounts.USUAL : ErrorAmounts.read(amounts), theoreticalPrice());
        }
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

    private long theoreticalPrice() {
        if (theoretical != null && !theoretical.matches("\\d{1,5}(\\.\\d{1,4})?")) {
            throw new InputException("--theoretical: '" + theoretical + "' is not a price, such as 2.50");
        }
        return theoretical == null ? Price.NONE : Price.parse(theoretical);
    }

    private long aheadNanos() {
        try {
            return Times.parseDuration(ahead);
        } catch (IllegalArgumentException e) {
            throw new InputException("--ahead: " + e.getMessage());
        }
    }
}
