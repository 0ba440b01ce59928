package org.breakwater.replay.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.breakwater.engine.messages.saved.SavedType;
import org.breakwater.replay.review.Difference;

/** Cuts a draft down until no one step, or line of state, can go without changing an order's outcome. */
final class Shrinker {
    /** What an outcome is. The rest, such as the exchange's own numbers and who was on the other side, may change. */
    private static final Set<String> KEPT =
            Set.of("id", "qty", "price", "reason", "market", "cause", "reference", "rangeLimit", "awayPrice");

    private final String port;
    private final Set<String> ids;
    private final List<Difference.Told> outcome;

    /** The ids are all that the order has had. */
    Shrinker(Draft draft, String port, Set<String> ids) {
        this.port = port;
        this.ids = ids;
        this.outcome = outcomeOf(draft).orElseThrow();
    }

    boolean hasOutcome() {
        return !outcome.isEmpty();
    }

    Draft shrink(Draft whole) {
        Draft draft = whole;
        for (int before = Integer.MAX_VALUE;
                draft.state().size() + draft.steps().size() < before; ) {
            before = draft.state().size() + draft.steps().size();
            List<Line> state = draft.state();
            List<Line> steps = fewest(draft.steps(), some -> keepsOutcome(new Draft(state, some)));
            draft = new Draft(
                    fewest(state, some -> keepsCounters(some) && keepsOutcome(new Draft(some, steps))), steps);
        }
        return draft;
    }

    /** Tries without ever smaller runs of lines, from the end, since a line can depend only on those before it. */
    private static List<Line> fewest(List<Line> all, Predicate<List<Line>> enough) {
        List<Line> kept = all;
        for (int run = Integer.highestOneBit(Math.max(1, all.size())); run > 0; run /= 2) {
            for (int end = kept.size(); end > 0; end -= run) {
                List<Line> fewer = new ArrayList<>(kept);
                fewer.subList(Math.max(0, end - run), end).clear();
                kept = enough.test(fewer) ? fewer : kept;
            }
        }
        return kept;
    }

    private static boolean keepsCounters(List<Line> state) {
        return state.stream()
                        .filter(line -> line.type() == SavedType.CLOCK || line.type() == SavedType.NUMBERS)
                        .count()
                == 2;
    }

    private boolean keepsOutcome(Draft draft) {
        return outcomeOf(draft).filter(outcome::equals).isPresent();
    }

    private Optional<List<Difference.Told>> outcomeOf(Draft draft) {
        return draft.run()
                .map(caused -> caused.stream()
                        .flatMap(List::stream)
                        .filter(this::isOwn)
                        .map(event -> {
                            event.fields().keySet().retainAll(KEPT);
                            return event;
                        })
                        .toList());
    }

    private boolean isOwn(Difference.Told event) {
        BiPredicate<String, String> party =
                (portField, idField) -> port.equals(event.fields().get(portField))
                        && ids.contains(String.valueOf(event.fields().get(idField)));
        return party.test("port", "id") || party.test("buyPort", "buyer") || party.test("sellPort", "seller");
    }
}
