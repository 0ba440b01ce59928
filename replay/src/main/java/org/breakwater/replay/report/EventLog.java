package org.breakwater.replay.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.replay.review.Mentions;
import org.breakwater.replay.review.Sentences;
import org.breakwater.replay.review.WallClock;
import org.breakwater.sequencer.DayReader;

/**
 * A table of events, which a reader can narrow to one kind and one member. Each kind has its own limit, so that quotes
 * crowd out nothing else.
 */
final class EventLog {
    /** The style sheet has a rule for each of this many members. */
    static final int MAX_MEMBERS = 40;

    private static final int MAX_OF_A_KIND = 1_000;

    private enum Kind {
        ORDERS,
        TRADES,
        CANCELS,
        REJECTS,
        QUOTES,
        AUCTIONS,
        ROUTING,
        SESSIONS,
        KILLS,
        OTHER;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final List<Html> rows = new ArrayList<>();
    private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);
    private final List<String> members = new ArrayList<>();
    private final Mentions mentions = new Mentions();

    /** What hides the rows that are not of the chosen kind or member. It takes no script. */
    static String styles() {
        return Stream.concat(
                        Stream.of(Kind.values()).map(Kind::label),
                        IntStream.range(0, MAX_MEMBERS).mapToObj(i -> "m" + i))
                .map(name -> ".log:has([value=" + name + "]:checked) tbody tr:not(." + name + ")")
                .collect(Collectors.joining(",\n", "", " { display: none; }"));
    }

    void add(DayReader entry, Event event) {
        Kind kind = kindOf(event);
        if (counts.merge(kind, 1L, Long::sum) <= MAX_OF_A_KIND) {
            ReferenceData names = entry.reference();
            rows.add(Html.of(
                    "<tr class='%s%s'><td>%s</td><td>%s</td><td>%s</td><td>%s</td></tr>\n",
                    kind.label(),
                    classesOfMembers(event, names),
                    WallClock.show(entry.timeNanos()),
                    entry.sequence(),
                    Sentences.cause(entry.input(), names),
                    Sentences.of(event, entry.input(), names)));
        }
    }

    long size() {
        return counts.values().stream().mapToLong(count -> count).sum();
    }

    Html html() {
        if (rows.isEmpty()) {
            return Html.of("<p>None.</p>");
        }
        return Html.of(
                Html.template("log.html"),
                counts.entrySet().stream()
                        .map(each -> choice(
                                "kind",
                                each.getKey().label(),
                                String.format(
                                        Locale.ROOT, "%s (%,d)", each.getKey().label(), each.getValue())))
                        .toList(),
                members.stream()
                        .sorted()
                        .map(member -> choice("member", "m" + members.indexOf(member), member))
                        .toList(),
                size() > rows.size()
                        ? String.format(
                                Locale.ROOT,
                                "Only the first %,d of each kind are listed. Narrow the window for the rest, or use dump.",
                                MAX_OF_A_KIND)
                        : "",
                rows);
    }

    private static Html choice(String name, String value, String label) {
        return Html.of("<label><input type='radio' name='%s' value='%s'> %s</label>\n", name, value, label);
    }

    private String classesOfMembers(Event event, ReferenceData names) {
        mentions.of(event);
        Set<String> named = new TreeSet<>();
        mentions.numbers(NameKind.PORT).stream()
                .flatMap(port -> Stream.ofNullable(names.ports.find(port)))
                .forEach(port -> named.add(port.member().name()));
        mentions.numbers(NameKind.IDENTIFIER).stream()
                .flatMap(each -> Stream.ofNullable(names.identifiers.find(each)))
                .forEach(each -> named.add(each.member().name()));
        mentions.numbers(NameKind.MEMBER).forEach(member -> named.add(names.name(NameKind.MEMBER, member)));
        named.stream()
                .filter(member -> !members.contains(member) && members.size() < MAX_MEMBERS)
                .forEach(members::add);
        return named.stream()
                .filter(members::contains)
                .map(member -> " m" + members.indexOf(member))
                .collect(Collectors.joining());
    }

    private static Kind kindOf(Event event) {
        return switch (event.type()) {
            case ACCEPTED, REPLACED, DISPLAYED, TRIGGERED, REPRICED, STRATEGY_LISTED -> Kind.ORDERS;
            case TRADED, COMPLEX_FILLED, BUSTED, ADJUSTED -> Kind.TRADES;
            case CANCELLED, CANCEL_PENDING, QUOTE_CANCELLED, QUOTES_PURGED -> Kind.CANCELS;
            case REJECTED, QUOTE_REJECTED -> Kind.REJECTS;
            case QUOTED -> Kind.QUOTES;
            case AUCTION_STARTED, AUCTION_ENDED -> Kind.AUCTIONS;
            case ROUTED, FILLED_AWAY, RETURNED -> Kind.ROUTING;
            case LOGGED_IN, LOGIN_REJECTED, LOGGED_OFF, TIMEOUT_SET -> Kind.SESSIONS;
            case KILLED, REENTRY_ENABLED, CLEARING_NOTIFIED, LIMIT_PASSED -> Kind.KILLS;
            case PHASE_CHANGED, IMBALANCE, DONE -> Kind.OTHER;
        };
    }
}
