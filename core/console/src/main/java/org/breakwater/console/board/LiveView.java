package org.breakwater.console.board;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.breakwater.engine.Engine;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Registry;
import org.breakwater.engine.reference.Series;
import org.breakwater.sequencer.Exchange;

/** Puts the console's questions to the engine, each small enough that no order waits long for it. For any thread. */
public final class LiveView {
    /** About a third of a millisecond of looking. */
    private static final int SERIES_PER_QUESTION = 16_384;

    /** The rows of some of the series. */
    @FunctionalInterface
    public interface BySeries<T> {
        Stream<T> rows(Overview overview, IntStream series);
    }

    private final Exchange exchange;

    public LiveView(Exchange exchange) {
        this.exchange = exchange;
    }

    public ReferenceData reference() {
        return exchange.reference();
    }

    public <T> T ask(Function<Engine, T> question) {
        return exchange.ask(question);
    }

    /** The stream must be of a bounded length. */
    public <T> List<T> rows(Function<Overview, Stream<T>> question) {
        return ask(engine -> question.apply(new Overview(engine)).toList());
    }

    public <T> Stream<T> recent(Function<Board, Stream<T>> list) {
        return ask(engine -> list.apply(Board.of(exchange)));
    }

    /**
     * Goes through the chosen series a range at a time, until it has this many rows. They are chosen on the caller's
     * thread.
     */
    public <T> List<T> search(Predicate<Series> which, int most, BySeries<T> question) {
        List<T> found = new ArrayList<>();
        Registry<Series> all = reference().series;
        for (int next = 1; next <= all.size() && found.size() < most; ) {
            IntStream.Builder chosen = IntStream.builder();
            for (int count = 0; next <= all.size() && count < SERIES_PER_QUESTION; next++) {
                Series series = all.find(next);
                if (series != null && which.test(series)) {
                    chosen.add(next);
                    count++;
                }
            }
            int wanted = most - found.size();
            found.addAll(
                    rows(overview -> question.rows(overview, chosen.build()).limit(wanted)));
        }
        return found;
    }
}
