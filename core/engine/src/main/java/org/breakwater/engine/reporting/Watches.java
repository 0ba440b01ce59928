package org.breakwater.engine.reporting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.complex.ComplexOrder;
import org.breakwater.engine.complex.Strategies;
import org.breakwater.engine.complex.Strategy;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.engine.records.TradingState;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** The books that publishers have asked to hear of. It hands each change to the watches of its own venue. */
final class Watches {
    private static final class OfVenue {
        @Nullable
        BestPrices top;

        @Nullable
        Depth depth;

        @Nullable
        Spreads spreads;
    }

    private final Market market;
    private final Strategies strategies;
    private final Map<String, OfVenue> byName = new HashMap<>();
    private final OfVenue[] byNumber = new OfVenue[Venue.MAX_VENUES + 1];
    private OfVenue[] watched = {};

    Watches(Market market, Strategies strategies) {
        this.market = market;
        this.strategies = strategies;
        Arrays.fill(byNumber, new OfVenue());
    }

    BestPrices add(String venue, BestPrices top) {
        of(venue).top = top;
        return top;
    }

    Depth add(String venue, Depth depth) {
        of(venue).depth = depth;
        return depth;
    }

    void add(String venue, Spreads spreads) {
        of(venue).spreads = spreads;
    }

    /** Joins each watch to its venue, if that is listed by now. */
    void attach() {
        market.reference.venues.all().forEach(venue -> {
            OfVenue own = byName.getOrDefault(venue.name(), byNumber[Directory.NONE]);
            byNumber[venue.number()] = own;
            market.books.status(venue).display = own.depth;
            if (own.top != null) {
                own.top.attach(venue);
            }
            if (own.depth != null) {
                own.depth.attach(venue);
            }
        });
        watched = byName.values().toArray(OfVenue[]::new);
    }

    /** Between inputs all has been said of each strategy, so a checkpoint need not hold it. */
    void takeSpreadsAsSaid() {
        strategies.all().forEach(strategy -> onSpreads(strategy.venue(), spreads -> spreads.takeAsSaid(strategy)));
    }

    /** Tells of the books that the day began with. */
    void showDepth() {
        market.books.forEach(book -> {
            Depth depth = byNumber[book.venue.number()].depth;
            if (depth != null) {
                depth.show(book);
            }
        });
    }

    void showDepth(Series series) {
        for (int venue = 1; venue <= market.reference.venues.size(); venue++) {
            Depth depth = byNumber[venue].depth;
            Book book = depth == null ? null : market.books.find(market.reference.venues.get(venue), series.number());
            if (depth != null && book != null) {
                depth.show(book);
            }
        }
    }

    void onState(Venue venue, Series series, TradingState now) {
        OfVenue own = byNumber[venue.number()];
        if (own.top != null) {
            own.top.onState(series.number(), now);
        }
        if (own.spreads != null) {
            own.spreads.onState(venue, series);
        }
    }

    void onListed(Strategy strategy) {
        onSpreads(strategy.venue(), spreads -> spreads.onListed(strategy));
    }

    void onLineChange(Strategy strategy) {
        onSpreads(strategy.venue(), spreads -> spreads.onChange(strategy));
    }

    void onOrderEvent(Event event, Order order) {
        OfVenue own = byNumber[order.book().venue.number()];
        ComplexOrder complex = ComplexOrder.of(order);
        if (complex != null && own.spreads != null) {
            own.spreads.onOrderEvent(event, complex);
        } else if (complex == null && own.top != null && BestPrices.mayMove(event, order)) {
            own.top.onChanged(order.book().series.number());
        }
    }

    void onTraded(Traded trade, OrderUpdate taker, Order buy, Order sell) {
        OfVenue own = byNumber[trade.venue];
        if (own.top != null && (buy.isDisplayable() || sell.isDisplayable())) {
            own.top.onChanged(trade.series);
        }
        if (own.depth != null) {
            own.depth.onTraded(trade, taker, trade.taker == Side.BUY ? sell : buy);
        }
    }

    void onChanged(int venue, int firstSeries, int lastSeries) {
        BestPrices top = byNumber[venue].top;
        for (int series = firstSeries; top != null && series <= lastSeries; series++) {
            top.onChanged(series);
        }
    }

    void onComing(int[] venues, int[] series, int count) {
        for (int i = 0; i < count; i++) {
            BestPrices top = byNumber[venues[i]].top;
            if (top != null) {
                top.prefetch(series[i]);
            }
        }
    }

    void afterInput() {
        for (OfVenue own : watched) {
            if (own.top != null) {
                own.top.afterInput();
            }
            if (own.depth != null) {
                own.depth.afterInput();
            }
            if (own.spreads != null) {
                own.spreads.afterInput();
            }
        }
    }

    private OfVenue of(String venue) {
        return byName.computeIfAbsent(venue, name -> new OfVenue());
    }

    private void onSpreads(Venue venue, Consumer<Spreads> action) {
        Spreads spreads = byNumber[venue.number()].spreads;
        if (spreads != null) {
            action.accept(spreads);
        }
    }
}
