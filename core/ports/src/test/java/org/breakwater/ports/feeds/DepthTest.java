package org.breakwater.ports.feeds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.breakwater.engine.Engine;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.RandomDay;
import org.breakwater.engine.RandomMarket;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;

class DepthTest {
    @Property(tries = 20, shrinking = ShrinkingMode.OFF)
    void theBooksThatEventsTellOfAreTheEnginesOwn(@ForAll long seed) {
        List<EventSink> sinks = new ArrayList<>();
        Engine engine = Fixture.engine(15 * Price.CENT, event -> sinks.forEach(sink -> sink.onEvent(event)));
        Depth[] depth = {new Depth(engine.state())};
        RandomMarket market = seed % 3 == 0
                ? new RandomMarket(seed, engine.reference())
                : new RandomDay(seed, engine.reference(), true);
        sinks.add(market);
        sinks.add(event -> depth[0].onEvent(event));

        for (int step = 0; step < 2_000; step++) {
            Input input = market.next();
            engine.apply(market.now(), input);
            depth[0] = step % 500 == 499 ? new Depth(engine.state()) : depth[0];
            for (Venue venue : engine.reference().venues.listed()) {
                for (Series series : engine.reference().series.listed()) {
                    for (Side side : Side.values()) {
                        assertThat(depth[0].of(venue, series).levels(side).stream()
                                        .map(level -> Map.entry(level.price(), level.size()))
                                        .toList())
                                .as("seed %d, step %d", seed, step)
                                .isEqualTo(List.copyOf(engine.state()
                                        .books
                                        .of(venue, series)
                                        .depth(side)
                                        .entrySet()));
                    }
                }
            }
        }
    }
}
