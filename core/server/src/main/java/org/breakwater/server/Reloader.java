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
import org.breakwater.config.text.Counts;
import org.breakwater.console.access.User;
import org.breakwater.console.api.Reloading;
import org.breakwater.credentials.Credential;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Withdraw;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.engine.reference.Listing;
import org.breakwater.replay.config.ExchangeFile;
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
    private final Passwords passwords;
    private volatile Roster roster = Roster.of(Map.of());
    private Roster matched = roster;
    private boolean hasWarned;

    /** A node of a cluster is told of each file that is applied. */
    Reloader(
            Exchange exchange, Invocation invocation, FixedSections running, Optional<Consumer<ExchangeFile>> cluster) {
        this.exchange = exchange;
        this.invocation = invocation;
        this.running = running;
        this.cluster = cluster;

        passwords = Passwords.beside(invocation.config(), this::admits);
    }

    /** Until this is called there are no users. */
    void readRoster() {
        roster = exchange.ask(Roster::in);
    }

    Map<String, User> users() {
        return roster.users();
    }

    /** Only those of today's users and ports. */
    Passwords passwords() {
        return passwords;
    }

    @Override
    public synchronized Differences reload(String operator, boolean dryRun, boolean confirmed) {
        try {
            ExchangeFile file = ExchangeFile.read(invocation.config());
            // A file that the next start would refuse is refused now.
            RunSettings.of(file);
            List<String> needRestart = FixedSections.of(file).differingFrom(running);
            Revision revision = revisionTo(file);
            List<String> losses = revision.losses(true);
            if (!dryRun && !confirmed && !losses.isEmpty()) {
                throw new IllegalArgumentException(Revision.refusal(losses) + ", use 'ctl reload --confirm'");
            }
            List<Change> changes = Stream.concat(
                            changesTo(revision.after.users()),
                            revision.definitions.stream().map(this::describe))
                    .sorted(Comparator.comparing(change -> change.noun.equals(NameKind.SERIES.noun())))
                    .toList();
            List<String> warnings = new ArrayList<>(lackingPasswords(changes, revision.after));
            if (!dryRun) {
                apply(operator, revision);
                matchPasswordsFile();
                cluster.ifPresent(node -> node.accept(file));
                warnings.addAll(leftOver(file, revision.definitions));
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
                    losses,
                    warnings);
        } catch (BadDefinitionException e) {
            throw new IllegalArgumentException(invocation.misfit(e).getMessage(), e);
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /**
     * Each node has its own copy of the passwords file, so what has ended in the leader's is journaled for them all.
     * And what the journal has ended is deleted from the file, since a restore could lose that.
     */
    synchronized void matchPasswordsFile() {
        try {
            Roster next = cluster.isPresent() ? roster.revoking(passwords.ended()) : roster;
            if (!next.equals(roster)) {
                exchange.call(next.reloadBy(""));
                roster = next;
            }
            if (!next.equals(matched)) {
                matched = next;
                passwords.delete(line -> next.revoked().contains(line.fingerprint()));
            }
        } catch (IOException e) {
            if (!hasWarned) {
                hasWarned = true;
                LOG.warn(
                        "What has ended could not be deleted from {}, so a restore could bring it back; delete those names' old lines: {}",
                        passwords.file(),
                        InputException.describe(e));
            }
        }
    }

    private boolean admits(Credential line) {
        return roster.admits(line);
    }

    private Revision revisionTo(ExchangeFile file) throws BadDefinitionException {
        return new Revision(exchange::ask, exchange.now(), file, passwords);
    }

    private void apply(String operator, Revision revision) {
        exchange.call(revision.after.reloadBy(operator));
        roster = revision.after;
        for (int i = 0; i < revision.definitions.size(); i++) {
            exchange.submit(revision.definitions.get(i));
            if (i % CHANGES_PER_TURN == 0) {
                exchange.drain();
            }
        }
        exchange.drain();
    }

    /** The changes were rehearsed, but an operator's command may have come between. */
    private List<String> leftOver(ExchangeFile file, List<Definition> applied) {
        try {
            int left = applied.isEmpty() ? 0 : revisionTo(file).definitions.size();
            return left == 0 ? List.of() : List.of(left + " of the changes were refused; reload again");
        } catch (BadDefinitionException | InputException e) {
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
        Map<String, User> now = users();
        return Stream.concat(next.keySet().stream(), now.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(now.get(name), next.get(name)))
                .map(name -> new Change(
                        !next.containsKey(name) ? "withdraw" : now.containsKey(name) ? "change" : "add", "user", name));
    }

    private List<String> lackingPasswords(List<Change> changes, Roster next) {
        Passwords left = Passwords.beside(invocation.config(), next::admits);
        List<String> warnings = new ArrayList<>();
        try {
            for (Change change : changes) {
                if (!change.verb.equals("withdraw")
                        && List.of("user", NameKind.PORT.noun()).contains(change.noun)
                        && !left.has(change.name)) {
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
