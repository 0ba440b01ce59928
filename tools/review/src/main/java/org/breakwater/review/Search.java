package org.breakwater.review;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.breakwater.console.chain.SeriesQuery;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Replaced;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.reference.Listing;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Registry;
import org.breakwater.journal.Day;
import org.breakwater.replay.review.Mentions;
import org.breakwater.replay.review.SavedOrders;
import org.breakwater.replay.review.Sentences;
import org.breakwater.replay.review.WallClock;
import org.breakwater.replay.review.Window;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Entries;

/** All that some typed words could mean in a day. Each result has the parameters of the page that shows it. */
final class Search {
    private static final int MAX_SERIES = 50;

    private final Day day;
    private final ReferenceData names;
    private final String typed;
    private final List<Map<String, Object>> found = new ArrayList<>();

    private Search(Query query) {
        day = query.day();
        names = query.survey().wholeReference();
        typed = query.text("q");
    }

    static Map<String, Object> of(Query query) {
        Search search = new Search(query);
        if (!search.typed.isEmpty()) {
            search.ordersAndTrades();
            search.moment(query.survey().last());
            search.parties();
            search.series();
        }
        return Map.of("found", search.found);
    }

    private void ordersAndTrades() {
        String number = typed.replaceFirst("(?i)^trade +", "");
        long trade = number.matches("\\d{1,18}") ? Long.parseLong(number) : -1;
        String text = typed.replaceFirst("(?i)^order +", "");
        if (!ClientId.isValid(text)) {
            return;
        }
        ClientId id = ClientId.of(text);
        // A port uses an id once a day, so each port's first use of it is the order.
        Set<Integer> ports = new HashSet<>();
        SavedOrders.forEach(day, day.openingSequence(), piece -> {
            Mentions order = new Mentions().of(piece);
            int port = order.numbers(NameKind.PORT).getInt(0);
            if (order.has(id) && ports.add(port)) {
                String name = names.name(NameKind.PORT, port);
                add(
                        "Order",
                        name + "'s " + id + ", from an earlier day",
                        "market",
                        new Row().with("port", name).with("order", text));
            }
        });
        try (Entries entries = new Entries(day, day.openingSequence() + 1)) {
            EventSink sink = event -> {
                int port = portOfOrder(event, id);
                boolean isTrade = event instanceof Traded traded && traded.trade == trade;
                if (isTrade || (port != Directory.NONE && ports.add(port))) {
                    add(
                            isTrade ? "Trade" : "Order",
                            WallClock.show(entries.timeNanos()) + " "
                                    + (isTrade ? "" : names.name(NameKind.PORT, port) + ": ")
                                    + Sentences.of(event, names),
                            "market",
                            Links.of(event, names).with("at", entries.sequence()));
                }
            };
            while (entries.next()) {
                entries.forEachEventButQuotes(sink);
            }
        }
    }

    private static int portOfOrder(Event event, ClientId id) {
        if (event instanceof Accepted order && order.id.is(id)) {
            return order.port;
        }
        if (event instanceof Replaced order && order.id.is(id)) {
            return order.port;
        }
        return event instanceof Rejected order && order.id.is(id) ? order.port : Directory.NONE;
    }

    private void moment(long last) {
        String at = typed.replaceFirst("(?i)^input +", "");
        if (at.matches("[\\d-]*[T ]?\\d+:.*|\\d{1,18}")) {
            try {
                long sequence = Window.upTo(day, at);
                if (at.contains(":") || (sequence > day.openingSequence() && sequence <= last)) {
                    add(
                            "Moment",
                            "The market at " + (at.contains(":") ? "" : "input ") + at,
                            "market",
                            new Row().with("at", sequence));
                }
            } catch (InputException notATime) {
                // It may be an order's id.
            }
        }
    }

    private void parties() {
        named(names.members).forEach(member -> {
            add("Member", member + "'s trades", "trades", new Row().with("member", member));
            add("Member", member + "'s statistics", "statistics", new Row().with("member", member));
        });
        named(names.identifiers).forEach(identifier -> {
            add("Identifier", identifier + "'s trades", "trades", new Row().with("identifier", identifier));
            add("Identifier", identifier + "'s kills", "market", new Row().with("identifier", identifier));
        });
        named(names.ports).forEach(port -> {
            add("Port", port + "'s trades", "trades", new Row().with("port", port));
            add("Port", port + "'s sessions", "market", new Row().with("port", port));
        });
    }

    private void series() {
        List<String> classes = named(names.classes).toList();
        classes.forEach(underlying ->
                add("Class", "The option chain of " + underlying, "market", new Row().with("class", underlying)));
        // A bare number is part of nearly every symbol.
        if (classes.isEmpty() && !typed.matches("\\d+")) {
            names.series
                    .all()
                    .filter(new SeriesQuery(typed))
                    .limit(MAX_SERIES)
                    .forEach(series ->
                            add("Series", series.osi().spoken(), "market", new Row().with("series", series.name())));
        }
    }

    private Stream<String> named(Registry<?> registry) {
        return registry.all().map(Listing::name).filter(typed::equalsIgnoreCase);
    }

    private void add(String kind, String text, String page, Row parameters) {
        found.add(Map.of("kind", kind, "text", text, "page", page, "parameters", parameters.map()));
    }
}
