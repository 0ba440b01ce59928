package org.breakwater.server;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.console.access.User;
import org.breakwater.console.api.Reloading;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Reload;
import org.breakwater.engine.messages.input.Withdraw;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.engine.reference.FileChanges;
import org.breakwater.engine.reference.Listing;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.Counts;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Exchange;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Applies the differences in the exchange file to a running exchange. All the work but journaling them is off the
 * engine's thread.
 */
final class Reloader implements Reloading {
    private static final Logger LOG = LoggerFactory.getLogger(Reloader.class);

    /** So few are queued at once that no order waits long behind them. */
    private static final int CHANGES_PER_TURN = 100;

    private static final int MOST_LISTED = 10_000;

    private record Change(String verb, String noun, String name) {
        @Override
        public String toString() {
            return verb + " " + noun + " " + name;
        }
    }

    private final Exchange exchange;
    private final Invocation invocation;
    private final FixedSections running;
    private final Optional<Consumer<ExchangeFile>> cluster;
    private volatile Map<String, User> users;

    /** A node of a cluster is told of each file that is applied. */
    Reloader(
            Exchange exchange,
            Invocation invocation,
            FixedSections running,
            Map<String, User> users,
            Optional<Consumer<ExchangeFile>> cluster) {
        this.exchange = exchange;
        this.invocation = invocation;
        this.running = running;
        this.users = users;
        this.cluster = cluster;
    }

    Map<String, User> users() {
        return users;
    }

    @Override
    public synchronized Differences reload(String operator, boolean dryRun) {
        try {
            ExchangeFile file = ExchangeFile.read(invocation.config());
            Map<String, User> nextUsers = RunSettings.of(file).users();
            List<String> needRestart = FixedSections.of(file).differingFrom(running);
            List<Definition> definitions = differencesIn(file);
            List<Change> changes = Stream.concat(
                            changesTo(nextUsers), definitions.stream().map(this::describe))
                    .sorted(Comparator.comparing(change -> change.noun.equals(NameKind.SERIES.noun())))
                    .toList();
            List<String> warnings = new ArrayList<>(lackingPasswords(changes));
            if (!dryRun) {
                apply(operator, definitions, nextUsers);
                cluster.ifPresent(node -> node.accept(file));
                warnings.addAll(leftOver(file, definitions));
                LOG.info(
                        "{} reloaded {}: {}",
                        operator,
                        invocation.config(),
                        changes.isEmpty() ? "nothing to apply" : String.join(", ", summaryOf(changes)));
            }
            return new Differences(
                    summaryOf(changes),
                    changes.stream().limit(MOST_LISTED).map(Change::toString).toList(),
                    Math.max(0, changes.size() - MOST_LISTED),
                    needRestart,
                    warnings);
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private List<Definition> differencesIn(ExchangeFile file) {
        try {
            return FileChanges.between(exchange.ask(engine -> engine.reference().history()), file.definitions());
        } catch (BadDefinitionException e) {
            throw invocation.misfit(e);
        }
    }

    private void apply(String operator, List<Definition> definitions, Map<String, User> nextUsers) {
        Reload reload = new Reload();
        reload.operator = operator;
        reload.users = cluster.isPresent() ? Users.asTexts(nextUsers) : List.of();
        exchange.submit(reload);
        for (int i = 0; i < definitions.size(); i++) {
            exchange.submit(definitions.get(i));
            if (i % CHANGES_PER_TURN == 0) {
                exchange.drain();
            }
        }
        exchange.drain();
        users = nextUsers;
    }

    /** The changes were rehearsed, but an operator's command may have come between. */
    private List<String> leftOver(ExchangeFile file, List<Definition> applied) {
        try {
            int left = applied.isEmpty() ? 0 : differencesIn(file).size();
            return left == 0 ? List.of() : List.of(left + " of the changes were refused; reload again");
        } catch (InputException e) {
            return List.of("Some of the changes were refused: " + e.getMessage());
        }
    }

    private Change describe(Definition definition) {
        Listing listed = exchange.reference().registry(definition.kind()).find(definition.name);
        boolean isNew = definition.kind() != NameKind.CROSS_MARKET && (listed == null || !listed.isListed());
        return new Change(
                definition instanceof Withdraw ? "withdraw" : isNew ? "add" : "change",
                definition.kind().noun(),
                definition.name);
    }

    private Stream<Change> changesTo(Map<String, User> next) {
        Map<String, User> now = users;
        return Stream.concat(next.keySet().stream(), now.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(now.get(name), next.get(name)))
                .map(name -> new Change(
                        !next.containsKey(name) ? "withdraw" : now.containsKey(name) ? "change" : "add", "user", name));
    }

    private List<String> lackingPasswords(List<Change> changes) {
        Passwords passwords = Passwords.beside(invocation.config());
        List<String> warnings = new ArrayList<>();
        try {
            for (Change change : changes) {
                if (change.verb.equals("add")
                        && List.of("user", NameKind.PORT.noun()).contains(change.noun)
                        && !passwords.has(change.name)) {
                    warnings.add("The " + change.noun + " " + change.name
                            + " has no password yet; 'breakwater passwd' sets one");
                }
            }
        } catch (IOException e) {
            warnings.add(InputException.of(passwords.file(), e).getMessage());
        }
        return warnings;
    }

    private static List<String> summaryOf(List<Change> changes) {
        Map<List<String>, Long> counts = changes.stream()
                .collect(Collectors.groupingBy(
                        change -> List.of(change.verb, change.noun), LinkedHashMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(each -> each.getKey().get(0) + " "
                        + Counts.of(each.getValue(), each.getKey().get(1)))
                .toList();
    }
}
