package org.breakwater.server;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.config.text.Counts;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.Engine;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.DefineIdentifier;
import org.breakwater.engine.messages.input.DefinePort;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Withdraw;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.engine.reference.FileChanges;
import org.breakwater.engine.reference.History;
import org.breakwater.engine.reference.Port;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Relisting;

/** What an exchange file would change, and what that would destroy. */
final class Revision {
    private static final Set<NameKind> NEVER_WITHDRAWN_UNASKED =
            Set.of(NameKind.CLEARING_MEMBER, NameKind.MEMBER, NameKind.PORT, NameKind.LIMIT, NameKind.QUOTE_LIMIT);
    private static final int MOST_NAMED = 10;

    /** It must fit one input. */
    private static final int MOST_ROSTER_BYTES = 60 << 10;

    /** Runs a question where the engine is safe to read. */
    interface Reader {
        <T> T ask(Function<Engine, T> question);
    }

    final List<Definition> definitions;
    final Roster before;
    final Roster after;

    private final Reader engine;
    private final History history;
    private final long nowNanos;
    private final LocalDate today;

    Revision(Reader engine, long nowNanos, ExchangeFile file, Passwords passwords) throws BadDefinitionException {
        this.engine = engine;
        this.nowNanos = nowNanos;
        today = Times.dateAt(nowNanos);
        history = engine.ask(state -> state.reference().history());
        definitions = FileChanges.between(history, file.definitions(), today);
        before = engine.ask(Roster::in);
        Set<String> ports = engine.ask(
                state -> state.reference().ports.all().map(Port::name).collect(Collectors.toSet()));
        try {
            after = before.next(
                    Users.in(file),
                    name -> ports.contains(name) && file.reference().ports.find(name) == null,
                    passwords.all());
        } catch (IOException e) {
            throw InputException.of(passwords.file(), e);
        }
        if (String.join(" ", after.asTexts()).length() > MOST_ROSTER_BYTES) {
            throw new BadDefinitionException(
                    "its users, and the passwords and tokens that have ended, take over 60 KiB; list fewer, or delete the lines of those who have gone from "
                            + passwords.file());
        }
    }

    /** What a start journals of a file. Unless it is confirmed, one that would destroy something is refused. */
    static Relisting atStart(Invocation invocation, ExchangeFile file) {
        return (engine, nowNanos) -> {
            Reader directly = new Reader() {
                @Override
                public <T> T ask(Function<Engine, T> question) {
                    return question.apply(engine);
                }
            };
            Revision revision = new Revision(directly, nowNanos, file, Passwords.beside(invocation.config()));
            // A restart purges every quote, whatever the file says.
            List<String> losses = invocation.confirmed() ? List.of() : revision.losses(false);
            if (!losses.isEmpty()) {
                throw new BadDefinitionException(refusal(losses) + ", start with --confirm");
            }
            List<Input> inputs = new ArrayList<>(revision.definitions);
            // It goes last, since a node that is elected after a reload takes the listing to be whole.
            if (!revision.after.equals(revision.before)) {
                inputs.add(revision.after.reloadBy(""));
            }
            return inputs;
        };
    }

    static String refusal(List<String> losses) {
        return "the file would " + String.join("; ", losses) + ". If it is whole, and that is meant";
    }

    /**
     * What needs confirmation, such as "withdraw 1 port (AFIX)". A file that was cut short is valid, and only these
     * show it.
     */
    List<String> losses(boolean withQuotes) throws BadDefinitionException {
        List<String> losses = new ArrayList<>();
        if (definitions.stream().anyMatch(this::mayCancel)) {
            Cancellations cancellations = new Cancellations(history.after(definitions), definitions, nowNanos);
            cancels("order", engine.ask(cancellations::orders)).ifPresent(losses::add);
            cancels("quote", withQuotes ? engine.ask(cancellations::quotes) : Map.of())
                    .ifPresent(losses::add);
        }
        boolean cancels = !losses.isEmpty();
        for (NameKind kind : NameKind.values()) {
            // The other kinds are named only to show why interest would go.
            if (cancels || NEVER_WITHDRAWN_UNASKED.contains(kind)) {
                withdraws(
                                kind.noun(),
                                definitions.stream()
                                        .filter(change -> change instanceof Withdraw
                                                && change.kind() == kind
                                                && !hasExpired(change))
                                        .map(change -> change.name))
                        .ifPresent(losses::add);
            }
        }
        withdraws(
                        "user",
                        before.users().keySet().stream()
                                .filter(name -> !after.users().containsKey(name)))
                .ifPresent(losses::add);
        return losses;
    }

    /** The daily change of series, which is most of them, needs no look at the books. */
    private boolean mayCancel(Definition change) {
        return change instanceof Withdraw
                ? !hasExpired(change)
                : change instanceof DefineVenue || change instanceof DefinePort || change instanceof DefineIdentifier;
    }

    private boolean hasExpired(Definition definition) {
        return definition.kind() == NameKind.SERIES
                && Osi.parse(definition.name).expiry().isBefore(today);
    }

    private static Optional<String> cancels(String noun, Map<String, Long> byMember) {
        long count = byMember.values().stream().mapToLong(Long::longValue).sum();
        return count == 0
                ? Optional.empty()
                : Optional.of("cancel " + Counts.of(count, noun) + " of " + firstOf(List.copyOf(byMember.keySet())));
    }

    private static Optional<String> withdraws(String noun, Stream<String> withdrawn) {
        List<String> names = withdrawn.toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("withdraw " + Counts.of(names.size(), noun) + " (" + firstOf(names) + ")");
    }

    private static String firstOf(List<String> names) {
        return names.stream()
                .limit(MOST_NAMED)
                .collect(Collectors.joining(", ", "", names.size() > MOST_NAMED ? " and more" : ""));
    }
}
