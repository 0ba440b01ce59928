package org.breakwater.replay.extract;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.breakwater.engine.Engine;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Message;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.QuotesPurged;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.saved.SavedComplexOrder;
import org.breakwater.engine.messages.saved.SavedDefinitions;
import org.breakwater.engine.messages.saved.SavedIds;
import org.breakwater.engine.messages.saved.SavedJob;
import org.breakwater.engine.messages.saved.SavedOrder;
import org.breakwater.engine.messages.saved.SavedReload;
import org.breakwater.engine.messages.saved.SavedSeries;
import org.breakwater.engine.messages.saved.SavedStrategy;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.replay.review.Difference;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.review.Mentions;
import org.breakwater.replay.review.OrderSearch;
import org.breakwater.replay.review.Selection;
import org.breakwater.replay.review.Window;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.DayReader;
import org.breakwater.sequencer.Replay;

/** Makes a scenario of a window: the state before it, its inputs, and all that they cause. */
public final class Extractor {
    private static final int MAX_STEPS = 50_000;
    private static final int MAX_STATE = 100_000;

    private final Window window;
    private final List<Line> steps = new ArrayList<>();
    private final List<List<Difference.Told>> recorded = new ArrayList<>();
    private final Set<Integer> seriesUsed = new HashSet<>();
    private final Set<Long> ordersUsed = new HashSet<>();
    private final Set<Integer> strategiesUsed = new HashSet<>();
    private final Set<List<Integer>> purges = new HashSet<>();
    private final List<SavedIds> idsOffered = new ArrayList<>();
    private final Mentions mentions = new Mentions();
    private final Directory names;
    private Draft draft;
    private String title;

    private Extractor(Window window) {
        this.window = window;
        try (Selection entries = new Selection(window, Filters.NONE)) {
            while (entries.next()) {
                add(entries.entry());
            }
            names = entries.entry().reference();
        }
        title = "Inputs " + window.first() + " to " + window.last() + " of " + Window.dateOf(window.day());
        try (Replay before = Window.replayTo(window.day(), window.first() - 1)) {
            draft = faithful(before.engine(), false)
                    .or(() -> faithful(before.engine(), true))
                    .orElseThrow(
                            () -> new InputException(
                                    "this release does not replay that window as it was recorded; 'breakwater verify' shows how it differs"));
        }
    }

    /** From the first entry that passes the filters to the last, with everything between. Empty if none does. */
    public static Optional<Extractor> of(Window window, Filters filters) {
        LongSummaryStatistics chosen = new LongSummaryStatistics();
        try (Selection entries = new Selection(window, filters)) {
            while (entries.next()) {
                chosen.accept(entries.entry().sequence());
            }
        }
        if (chosen.getCount() > 0 && chosen.getMax() - chosen.getMin() >= MAX_STEPS) {
            throw new InputException("that is inputs " + chosen.getMin() + " to " + chosen.getMax()
                    + ", and a scenario holds at most " + MAX_STEPS + "; narrow it with --from and --to");
        }
        return chosen.getCount() == 0
                ? Optional.empty()
                : Optional.of(new Extractor(new Window(window.day(), chosen.getMin(), chosen.getMax())));
    }

    /** Keeps only what the order's outcome depends on. */
    public void minimize(String port, String id) {
        Shrinker shrinker = new Shrinker(draft, port, idsOf(port, id));
        if (!shrinker.hasOutcome()) {
            throw new InputException("nothing happens to order " + id + " of port " + port + " in that window");
        }
        draft = shrinker.shrink(draft);
        title += ", cut down to what decides one order";
    }

    public void anonymize() {
        draft = new Pseudonyms(names).replaceIn(draft);
    }

    public Window window() {
        return window;
    }

    public int steps() {
        return draft.steps().size();
    }

    public String yaml() {
        return draft.yaml(title);
    }

    private void add(DayReader entry) {
        steps.add(Line.of(entry.input(), entry.reference(), entry.timeNanos()));
        note(entry.input());
        ClientId fresh = entry.input() instanceof PortInput request ? request.freshId() : null;
        if (fresh != null) {
            SavedIds used = new SavedIds();
            used.port = ((PortInput) entry.input()).port;
            used.id.set(fresh);
            idsOffered.add(used);
        }
        List<Difference.Told> told = new ArrayList<>();
        entry.forEachEvent(event -> {
            note(event);
            told.add(Difference.Told.of(event, entry.reference()));
        });
        recorded.add(told);
    }

    private void note(Message message) {
        seriesUsed.addAll(mentions.of(message).numbers(NameKind.SERIES));
        ordersUsed.addAll(mentions.orders());
        if (message instanceof QuotesPurged purge) {
            purges.add(List.of(purge.venue, purge.identifier, purge.underlying));
        } else if (message instanceof NewComplexOrder order) {
            strategiesUsed.add(order.strategy);
        } else if (message instanceof MassCancel cancel) {
            strategiesUsed.add(cancel.strategy);
        }
    }

    /** Series that the window does not touch are left out, if that changes nothing. */
    private Optional<Draft> faithful(Engine before, boolean everySeries) {
        ReferenceData reference = before.reference();
        Set<List<Integer>> purgesLeft = new HashSet<>(purges);
        before.save(piece -> {
            if (piece instanceof SavedOrder order) {
                boolean offTheBook = order.resting < order.qty - order.filled && !order.id.isEmpty();
                // A purge is told only if there is a quote to take, so one is kept for each.
                boolean purged = order.id.isEmpty()
                        && purgesLeft.remove(List.of(
                                reference.ports.get(order.port).venue().number(),
                                order.identifier,
                                reference.series.get(order.series).underlying().number()));
                if (offTheBook || purged || ordersUsed.contains(order.order)) {
                    seriesUsed.add(order.series);
                }
            } else if (piece instanceof SavedComplexOrder order && ordersUsed.contains(order.order)) {
                order.legs.stream().forEach(leg -> seriesUsed.add(leg.series));
            } else if (piece instanceof SavedJob job) {
                // Work that is left over takes its turns in the window, whatever it is for.
                seriesUsed.add(job.series);
                strategiesUsed.add(job.strategy);
            }
        });
        strategiesUsed.stream()
                .filter(number ->
                        number > 0 && number <= before.strategies().all().size())
                .flatMap(number -> before.strategies().get(number).legs.stream())
                .forEach(leg -> seriesUsed.add(leg.series().number()));
        Predicate<Integer> wanted = series -> everySeries || seriesUsed.contains(series);
        List<Line> state = new ArrayList<>();
        reference.forEachDefinition(definition -> {
            if (definition.kind() != NameKind.SERIES
                    || wanted.test(reference.number(NameKind.SERIES, definition.name))) {
                state.add(Line.of(definition, reference, Times.NONE));
            }
        });
        StrategyNumbers numbers = new StrategyNumbers();
        before.save(piece -> {
            boolean leftOut = piece instanceof SavedDefinitions
                    || piece instanceof SavedSeries
                    || piece instanceof SavedIds
                    || piece instanceof SavedReload;
            boolean isKept = !leftOut
                    && mentions.of(piece).numbers(NameKind.SERIES).stream().allMatch(wanted);
            if (piece instanceof SavedStrategy) {
                numbers.next(isKept);
            }
            if (isKept) {
                state.add(numbers.renumber(Line.of(piece, reference, Times.NONE)));
            }
            if (state.size() > MAX_STATE) {
                throw new InputException("the window depends on more than " + MAX_STATE
                        + " orders and listings, which is too many for a scenario");
            }
        });
        // Of all the day's used ids, only those that the window tries to use again matter.
        idsOffered.stream()
                .filter(used -> reference.ports.find(used.port) != null
                        && before.hasUsed(reference.ports.get(used.port), used.id))
                .map(used -> Line.of(used, reference, Times.NONE))
                .distinct()
                .forEach(state::add);
        List<List<Difference.Told>> expected =
                recorded.stream().map(numbers::renumber).toList();
        return Optional.of(
                        new Draft(state, steps.stream().map(numbers::renumber).toList()))
                .filter(tried -> tried.run().filter(expected::equals).isPresent());
    }

    private Set<String> idsOf(String port, String id) {
        Set<String> ids = new HashSet<>(Set.of(id));
        Set<Long> numbers = OrderSearch.numbersOf(window.day(), Optional.of(port), ClientId.of(id));
        Stream.concat(
                        draft.state().stream().map(Line::fields),
                        recorded.stream().flatMap(List::stream).map(Difference.Told::fields))
                .filter(fields -> fields.get("order") instanceof Long number
                        && numbers.contains(number)
                        && fields.containsKey("id"))
                .forEach(fields -> ids.add(String.valueOf(fields.get("id"))));
        return ids;
    }
}
