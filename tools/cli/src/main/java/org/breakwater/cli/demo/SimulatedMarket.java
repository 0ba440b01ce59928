package org.breakwater.cli.demo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.breakwater.config.text.Counts;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.reference.Venue;
import org.breakwater.sequencer.Exchange;

/** All of the demo's traders for one day: a crowd in every series, and the scenes on top. */
final class SimulatedMarket implements AutoCloseable {
    private final Prices prices;
    private final Cast cast;
    private final AwayMarketsSimulator away;
    private final Scenes scenes;
    private final Makers makers;
    private final List<Customers> customers = new ArrayList<>();
    private final Commentary commentary;
    private int step;

    SimulatedMarket(
            Exchange exchange, Connections connections, Function<Venue, Cast> casting, long seed, boolean resumed)
            throws IOException {
        List<Venue> venues = exchange.reference().venues.listed();
        prices = new Prices(exchange.reference(), Times.dateAt(exchange.now()), seed);
        Stage stage = Stage.in(exchange.reference(), prices);
        Ids ids = new Ids(exchange.recorded());
        cast = casting.apply(stage.venue());
        away = new AwayMarketsSimulator(exchange);
        makers = new Makers(venues, connections, prices, away, stage, seed);
        for (Venue venue : venues) {
            customers.add(new Customers(venue, connections, prices, makers, stage, ids, seed));
        }
        commentary = new Commentary(
                exchange, Stream.concat(makers.traders(), customers.stream().flatMap(Customers::traders)));
        scenes = new Scenes(exchange, connections, cast, stage, prices, away, ids);
        if (resumed) {
            scenes.clearUp();
        }
    }

    Cast cast() {
        return cast;
    }

    String describe() {
        return Counts.of(prices.series().size(), "series") + ": " + prices.ticker();
    }

    void step() throws IOException {
        commentary.catchUp();
        away.answerRoutes();
        makers.step();
        scenes.step(step++);
        for (int i = 0; i < customers.size() && step > 1; i++) {
            customers.get(i).step();
        }
        prices.step();
    }

    @Override
    public void close() {
        try (away;
                commentary) {
            commentary.catchUp();
        }
    }
}
