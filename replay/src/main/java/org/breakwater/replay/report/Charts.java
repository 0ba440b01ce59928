package org.breakwater.replay.report;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.QuoteCancelled;
import org.breakwater.engine.messages.event.Routed;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.replay.review.Window;
import org.breakwater.sequencer.Replay;

/** Replays a window to chart its busiest books, since events alone do not give the national best prices. */
final class Charts {
    record Place(int venue, int series) {}

    private final Map<Place, Chart> charts = new LinkedHashMap<>();
    private final Replay replay;

    private Charts(Replay replay) {
        this.replay = replay;
    }

    static List<Html> of(Window window, long from, long to, List<Place> places, ReferenceData names) {
        try (Replay replay = Window.replayTo(window.day(), window.first() - 1)) {
            Charts all = new Charts(replay);
            places.forEach(place -> all.charts.put(
                    place,
                    new Chart(
                            names.series.get(place.series).osi().spoken() + " ("
                                    + names.name(NameKind.SERIES, place.series) + ") on "
                                    + names.name(NameKind.VENUE, place.venue),
                            from,
                            to)));
            replay.tell((sequence, time, event) -> all.onEvent(time, event));
            all.sample(from);
            while (replay.sequence() < window.last() && replay.next()) {
                all.sample(replay.engine().now());
            }
            return all.charts.values().stream().map(Chart::html).toList();
        }
    }

    private void sample(long time) {
        Market state = replay.engine().market();
        charts.forEach((place, chart) -> {
            Venue venue = state.reference.venues.find(place.venue);
            Series series = state.reference.series.find(place.series);
            if (venue != null && series != null) {
                Book book = state.books.of(venue, series);
                chart.best(time, book.nationalBest(Side.SELL), book.nationalBest(Side.BUY));
            }
        });
    }

    private void onEvent(long time, Event event) {
        ReferenceData reference = replay.engine().reference();
        if (event instanceof Traded trade) {
            on(trade.venue, trade.series, chart -> chart.trade(time, trade.price));
        } else if (event instanceof AuctionStarted auction) {
            on(auction.venue, auction.series, chart -> chart.rangeLimit(time, auction.rangeLimit));
        } else if (event instanceof Routed piece) {
            on(reference.ports.get(piece.port).venue().number(), piece.series, chart -> {
                chart.routed(time, piece.price);
                chart.rangeLimit(time, piece.rangeLimit);
            });
        } else if (event instanceof QuoteCancelled cancel) {
            on(
                    reference.ports.get(cancel.port).venue().number(),
                    cancel.series,
                    chart -> chart.rangeLimit(time, cancel.rangeLimit));
        } else if (event instanceof Cancelled cancel && cancel.rangeLimit != Price.NONE) {
            // An order is live until its last event has been told.
            Book book = requireNonNull(replay.engine().market().live.find(reference.ports.get(cancel.port), cancel.id))
                    .book();
            on(book.venue.number(), book.series.number(), chart -> chart.rangeLimit(time, cancel.rangeLimit));
        }
    }

    private void on(int venue, int series, Consumer<Chart> action) {
        Optional.ofNullable(charts.get(new Place(venue, series))).ifPresent(action);
    }
}
