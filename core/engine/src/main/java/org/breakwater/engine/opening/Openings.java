package org.breakwater.engine.opening;

import java.util.function.Consumer;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.QuoteView;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.messages.saved.SavedOpening;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.Numbered;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.engine.snapshot.Snapshot;
import org.breakwater.engine.timers.Clock;
import org.jspecify.annotations.Nullable;

/** Decides when each series opens, and at what price. The steps are those of docs/trading-day.md. */
public final class Openings {
    private static final long OPEN_DELAY = 5 * Times.SECOND;
    private static final long CROSS_DELAY = 15 * 60 * Times.SECOND;
    private static final long IMBALANCE_TIMER = 250 * Times.MILLISECOND;
    private static final long ROUTE_TIMER = Times.SECOND;
    private static final int LAST_IMBALANCE = 4;

    /** The series that are waiting to open, which may be all of them. */
    private final ByNumber<Venue, Numbered<Opening>> waiting = new ByNumber<>(venue -> new Numbered<>());

    private final Consumer<Opening> onTimer = this::onTimer;
    private final SavedOpening saved = new SavedOpening();
    private final Market market;
    private final Clock clock;
    private final OpeningTrade trade;
    private final Turn turn;
    private final EventSink events;

    public Openings(Market market, Clock clock, OpeningTrade trade, Turn turn, EventSink events) {
        this.turn = turn;
        this.market = market;
        this.clock = clock;
        this.trade = trade;
        this.events = events;
    }

    public void begin(Book book, boolean reopening) {
        stop(book);
        Opening opening = new Opening(book, onTimer);
        opening.reopening = reopening;
        opening.ends = clock.now() + delayOf(opening);
        waiting.of(opening.book.venue).set(opening.book.series.number(), opening);
        if (book.isBusy()) {
            clock.start(opening);
        }
        book.touch();
    }

    /**
     * After a restart, which has taken the quotes that an opening was counting on. Market makers get their time again.
     */
    public void beginAgain() {
        waiting.forEach(all -> all.stream().forEach(opening -> begin(opening.book, opening.reopening)));
    }

    public void stop(Book book) {
        beforeChange(book);
        Opening opening = openingOf(book);
        if (opening != null) {
            waiting.of(book.venue).set(book.series.number(), null);
            clock.stop(opening);
        }
    }

    /** The series' interest or its away quotes have changed. */
    public void review(Book book) {
        Opening opening = openingOf(book);
        if (opening == null) {
            return;
        }
        beforeChange(book);
        if (opening.hasBegun) {
            trade(opening);
        } else if (!Interest.isCrossed(book) || !turn.mustPause(book)) {
            review(opening);
        }
        // Most series open at their first review, and so are spared a timer.
        if (!book.isTrading() && opening.ends != Times.NONE && !opening.isRunning()) {
            clock.start(opening);
        }
    }

    /** Goes on with an opening that has paused. */
    public void resume(Book book) {
        Opening opening = openingOf(book);
        if (opening != null && opening.hasBegun && !book.isBusy()) {
            review(book);
        }
    }

    public void onAwayQuote(Series series) {
        for (int venue = 1; isAnyWaiting() && market.reference.venues.find(venue) != null; venue++) {
            market.books.of(market.reference.venues.get(venue), series).touch();
        }
    }

    /** NOM tells of this every few seconds before the open. */
    public void publishImbalance(Book book) {
        Interest interest = new Interest(book, market.budget);
        Crossing crossing = new Crossing(interest, false);
        if (crossing.price() != Price.NONE) {
            publish(book, crossing, interest.nearestAllowed(crossing.price()));
        }
    }

    public void joinTo(Snapshot snapshot) {
        snapshot.sliced(market.books.slices, market.reference.venues::size, (run, slice, out) -> {
            if (isAnyWaiting()) {
                market.books.forEachIn(run + 1, slice, book -> save(openingOf(book), out));
            }
        });
        snapshot.restores(SavedOpening.class, this::restore);
    }

    private void save(@Nullable Opening opening, Encoder out) {
        if (opening != null) {
            saved.venue = opening.book.venue.number();
            saved.series = opening.book.series.number();
            saved.imbalances = opening.imbalances;
            saved.ends = opening.ends;
            saved.late = opening.late;
            saved.reopening = opening.reopening;
            saved.begun = opening.hasBegun;
            saved.price = opening.price;
            saved.routes = opening.routes;
            saved.priced = opening.isPriced;
            saved.larger = opening.larger;
            saved.unshared = opening.unshared;
            saved.owed = opening.owed;
            saved.owedTo = opening.owedTo;
            out.write(saved);
        }
    }

    private void restore(SavedOpening saved) {
        Opening opening = new Opening(
                market.books.of(market.reference.venues.get(saved.venue), market.reference.series.get(saved.series)),
                onTimer);
        opening.imbalances = saved.imbalances;
        opening.ends = saved.ends;
        opening.late = saved.late;
        opening.reopening = saved.reopening;
        opening.hasBegun = saved.begun;
        opening.price = saved.price;
        opening.routes = saved.routes;
        opening.isPriced = saved.priced;
        opening.larger = saved.larger;
        opening.unshared = saved.unshared;
        opening.owed = saved.owed;
        opening.owedTo = saved.owedTo;
        waiting.of(opening.book.venue).set(opening.book.series.number(), opening);
        if (saved.ends != Times.NONE) {
            clock.start(opening);
        }
    }

    private @Nullable Opening openingOf(Book book) {
        return waiting.of(book.venue).get(book.series.number());
    }

    private boolean isAnyWaiting() {
        for (int venue = 1; venue <= market.reference.venues.size(); venue++) {
            if (waiting.of(market.reference.venues.get(venue)).size() > 0) {
                return true;
            }
        }
        return false;
    }

    /** An opening is saved in its book's slice of a snapshot. */
    private void beforeChange(Book book) {
        market.books.slices.beforeChange(book.slice());
    }

    private void onTimer(Opening opening) {
        beforeChange(opening.book);
        opening.ends = Times.NONE;
        opening.late |= opening.imbalances == 0;
        opening.book.touch();
    }

    private void review(Opening opening) {
        Interest interest = new Interest(opening.book, market.budget);
        boolean routes = interest.wantsRouting();
        long price = Interest.isCrossed(opening.book) ? new Crossing(interest, false).price() : Price.NONE;
        boolean quiet = price == Price.NONE && !routes;
        if (opening.book.away().isCrossed()
                || interest.waitsForLimitState()
                || !(hasMarket(opening, interest, quiet) || (opening.reopening && (quiet || opening.late)))) {
            if (opening.imbalances > 0) {
                awaitQuotes(opening);
            }
        } else if (opening.book.venue.rules().opensByCross()) {
            open(opening, interest, interest.nearestAllowed(price), false);
        } else if (opening.imbalances == 0
                ? opensAtOnce(opening, interest, price, quiet)
                : quiet || (!routes && interest.range().within(interest.away).contains(price))) {
            open(opening, interest, price, false);
        } else if (opening.imbalances == 0 || opening.ends == Times.NONE) {
            discover(opening, interest, new Crossing(interest, routes));
        }
    }

    /** Step 1. */
    private static boolean hasMarket(Opening opening, Interest interest, boolean quiet) {
        Book book = opening.book;
        if (book.venue.rules().opensByCross()) {
            Band national = interest.quoted.within(interest.away);
            return QuoteView.isValidWidth(national.low(), national.high())
                    || book.away().marketsQuoting() >= 2
                    || (opening.late && quiet);
        }
        return interest.quoters >= (opening.late ? 1 : 2) || interest.primaryQuotes;
    }

    /** Steps 2 and 4. */
    private static boolean opensAtOnce(Opening opening, Interest interest, long price, boolean quiet) {
        if (quiet) {
            return opening.reopening
                    || interest.quoted.low() != Price.NONE
                    || !interest.away.isAbsent()
                    || interest.isQualityMarket();
        }
        return price != Price.NONE && interest.opensAtOnce(price);
    }

    /**
     * Step 6: an imbalance message and a wait, up to four times. From the second it may route, and after the last it is
     * forced.
     */
    private void discover(Opening opening, Interest interest, Crossing crossing) {
        long price = crossing.price();
        Band range = interest.range();
        if (opening.imbalances == LAST_IMBALANCE
                || (opening.imbalances >= 2
                        && price != Price.NONE
                        && range.contains(price)
                        && crossing.clears(price))) {
            open(opening, interest, range.clip(price), true);
            return;
        }
        publish(opening.book, crossing, (opening.imbalances == 0 ? interest.quoted : range).clip(price));
        opening.imbalances++;
        runTimer(opening, opening.imbalances == 2 ? ROUTE_TIMER : IMBALANCE_TIMER);
    }

    private void open(Opening opening, Interest interest, long price, boolean routes) {
        clock.stop(opening);
        opening.ends = Times.NONE;
        opening.hasBegun = true;
        opening.price = price == Price.NONE ? price : interest.collar().clip(price);
        opening.routes = routes;
        trade(opening);
    }

    private void trade(Opening opening) {
        if (trade.uncross(opening)) {
            stop(opening.book);
            trade.open(opening.book);
        }
    }

    private void awaitQuotes(Opening opening) {
        opening.imbalances = 0;
        runTimer(opening, delayOf(opening));
    }

    private static long delayOf(Opening opening) {
        return opening.book.venue.rules().opensByCross() && !opening.reopening ? CROSS_DELAY : OPEN_DELAY;
    }

    private void runTimer(Opening opening, long nanos) {
        clock.stop(opening);
        opening.ends = clock.now() + nanos;
        clock.start(opening);
    }

    private void publish(Book book, Crossing crossing, long price) {
        Imbalance imbalance = new Imbalance();
        imbalance.venue = book.venue.number();
        imbalance.series = book.series.number();
        if (price != Price.NONE) {
            long excess = crossing.size(Side.BUY, price) - crossing.size(Side.SELL, price);
            imbalance.price = price;
            imbalance.paired = crossing.paired(price);
            imbalance.side = excess == 0 ? null : excess > 0 ? Side.BUY : Side.SELL;
            imbalance.qty = Math.abs(excess);
        }
        events.onEvent(imbalance);
    }
}
