package org.breakwater.replay.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.journal.Day;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.review.Mentions;
import org.breakwater.replay.review.OrderSearch;
import org.breakwater.replay.review.Selection;
import org.breakwater.replay.review.Window;
import org.breakwater.sequencer.DayReader;

/**
 * Tells what happened in a day. Each method is false if there was nothing to tell.
 *
 * @param aheadNanos how long before a kill a trade counts as having got in ahead of it
 */
public record Explainer(Day day, long aheadNanos, Narration narration) {
    public Explainer(Day day, long aheadNanos, Consumer<String> lines) {
        this(day, aheadNanos, new WrappedLines(lines));
    }

    public boolean order(String port, ClientId id) {
        long number = OrderSearch.numbersOf(day, Optional.of(port), id).stream()
                .findFirst()
                .orElse(0L);
        try (DayReader journal = new DayReader(day)) {
            Story story = story(journal, "Order " + id + " of port " + port);
            OrderStory order = new OrderStory(day, journal, story, port, id, number, aheadNanos);
            while (journal.next()) {
                journal.forEachEventButQuotes(order);
            }
            order.sumUp();
            return story.isBegun();
        }
    }

    /** The theoretical price is an official's, or absent. */
    public boolean trade(long number, ErrorAmounts amounts, long theoretical) {
        try (DayReader journal = new DayReader(day)) {
            Story story = story(journal, "Trade " + number);
            List<Event> found = new ArrayList<>();
            EventSink search = event -> {
                if ((event instanceof Traded trade && trade.trade == number)
                        || (event instanceof Ruled ruled && ruled.trade == number)) {
                    found.add(Decoder.copyOf(event));
                }
            };
            while (journal.next()) {
                journal.forEachEventButQuotes(search);
                for (Event event : found) {
                    if (event instanceof Traded trade) {
                        new TradeStory(day, journal, story, trade).tell(amounts, theoretical);
                    } else {
                        story.tell(event);
                    }
                }
                found.clear();
            }
            return story.isBegun();
        }
    }

    /** The ports that have had an order with this id. */
    public List<String> portsWith(ClientId id) {
        Set<String> ports = new TreeSet<>();
        try (Selection entries = new Selection(
                Window.of(day, null, null), new Filters(Map.of(), Optional.of(id.toString()), Set.of()))) {
            while (entries.next()) {
                if (entries.entry().input() instanceof PortInput request
                        && new Mentions().of(request).has(id)) {
                    ports.add(entries.entry().reference().name(NameKind.PORT, request.port));
                }
            }
            entries.entry().start().market().live.forEach(order -> {
                if (order.id().is(id)) {
                    ports.add(order.port().name());
                }
            });
        }
        return List.copyOf(ports);
    }

    public boolean sessions(String port) {
        return removals(NameKind.PORT, port, "Sessions of port ");
    }

    public boolean kills(String identifier) {
        return removals(NameKind.IDENTIFIER, identifier, "Kill Switch requests for ");
    }

    private boolean removals(NameKind kind, String name, String title) {
        try (DayReader journal = new DayReader(day)) {
            Story story = story(journal, title + name);
            RemovalStory removals = new RemovalStory(journal, story, kind, name, aheadNanos);
            while (journal.next()) {
                journal.forEachEventButQuotes(removals);
            }
            return story.isBegun();
        }
    }

    private Story story(DayReader journal, String title) {
        return new Story(
                journal,
                title + " on " + Window.dateOf(day) + ". Times are " + Times.ZONE
                        + "'s, and rules are numbered as in the rulebook.",
                narration);
    }
}
