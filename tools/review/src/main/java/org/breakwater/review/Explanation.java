package org.breakwater.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Times;
import org.breakwater.replay.explain.ErrorAmounts;
import org.breakwater.replay.explain.Explainer;
import org.breakwater.replay.explain.Narration;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.DayReader;
import org.jspecify.annotations.Nullable;

/** What {@code explain} tells, in parts that each lead to their input and their book. */
final class Explanation implements Narration {
    private final Predicate<Map<String, Object>> isSubject;
    private final Row told = new Row();
    private final List<Map<String, Object>> parts = new ArrayList<>();
    private List<String> sentences = new ArrayList<>();

    private Explanation(Predicate<Map<String, Object>> isSubject) {
        this.isSubject = isSubject;
    }

    /** Of a trade, a port's order, a port's sessions or an identifier's kills. */
    static Map<String, Object> of(Query query) {
        String trade = query.text("trade");
        Optional<String> order = query.filters().order();
        Explanation explanation = new Explanation(links -> trade.equals(String.valueOf(links.get("trade")))
                || order.filter(id -> id.equals(links.get("order"))).isPresent());
        Explainer explainer = new Explainer(query.day(), Times.SECOND, explanation);
        boolean found = trade.matches("\\d{1,18}")
                ? explainer.trade(Long.parseLong(trade), ErrorAmounts.USUAL, Price.NONE)
                : order.isPresent()
                        ? explainer.order(query.text("port"), ClientId.of(order.get()))
                        : query.given("identifier")
                                .map(explainer::kills)
                                .orElseGet(() -> explainer.sessions(query.text("port")));
        if (!found) {
            throw new InputException(query.day().name() + " has nothing to tell of that");
        }
        return explanation.told.with("parts", explanation.parts).map();
    }

    @Override
    public void title(String text) {
        told.with("title", text);
    }

    @Override
    public void heading(String text, @Nullable DayReader entry) {
        sentences = new ArrayList<>();
        parts.add(new Row()
                .with("heading", text)
                .with("seq", entry == null ? null : entry.sequence())
                .with("sentences", sentences)
                .map());
        if (entry != null && !told.map().containsKey("series")) {
            entry.events().stream()
                    .map(event -> Links.of(event, entry.reference()).map())
                    .filter(links -> isSubject.test(links) && links.containsKey("series"))
                    .findFirst()
                    .ifPresent(links -> told.with("series", links.get("series")).with("venue", links.get("venue")));
        }
    }

    @Override
    public void sentence(String text) {
        sentences.add(text);
    }
}
