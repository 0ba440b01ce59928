package org.breakwater.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Instrument;
import org.breakwater.engine.book.Line;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.complex.Strategy;
import org.breakwater.engine.complex.StrategyLeg;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.JobKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Stage;
import org.breakwater.engine.messages.saved.SavedJob;
import org.breakwater.engine.work.Budget;
import org.breakwater.engine.work.Job;

/**
 * Keeps each instrument in order while work is left over (V10 to V13). An instrument in which something must wait is
 * busy, and has a job in the backlog that finishes what was begun and then serves its {@link Line}.
 */
record Lines(Wiring parts) {
    private record Serving(Lines lines, Instrument instrument) implements Job {
        @Override
        public boolean goOn() {
            instrument.busy(false);
            if (instrument instanceof Strategy strategy) {
                lines.serve(strategy);
            } else {
                lines.serve((Book) instrument);
            }
            return !instrument.isBusy();
        }

        @Override
        public void describe(SavedJob saved) {
            saved.kind = JobKind.LINE;
            if (instrument instanceof Book book) {
                saved.venue = book.venue.number();
                saved.series = book.series.number();
                saved.limit = book.promised() == null ? Price.NONE : book.line().promisedLimit;
                saved.sellsFirst = book.line().firstLeftover(Side.SELL) != null && book.line().firstSide == Side.SELL;
                book.line().servedQuotes.forEach(number -> saved.served.add().order = number);
            } else {
                saved.strategy = ((Strategy) instrument).number();
            }
        }
    }

    /** As {@link Turn#isFree}. */
    boolean isFree(Instrument instrument) {
        boolean isFree = true;
        if (instrument instanceof Strategy strategy) {
            for (StrategyLeg leg : strategy.legs) {
                isFree &= isFree(leg.book());
            }
        } else {
            catchUp((Book) instrument);
        }
        isFree = isFree && !instrument.isBusy() && parts.removals.clear(instrument) && !instrument.isBusy();
        if (!isFree) {
            hold(instrument);
        }
        return isFree;
    }

    /** Makes it busy, with a job for whoever's work is in hand. */
    void hold(Instrument instrument) {
        instrument.busy(true);
        Serving job = new Serving(this, instrument);
        if (instrument instanceof Strategy strategy && parts.market.budget.account() <= Budget.EXCHANGE) {
            parts.market.backlog.add(job, strategy.firstInTurn().number());
        } else {
            parts.market.backlog.add(job);
        }
    }

    /** Every single order and side of a quote that is in a line, in no order that may be relied on. */
    Stream<Order> inBooks() {
        return busy().filter(Book.class::isInstance).flatMap(book -> book.line().orders());
    }

    /** After a restart, what had to trade at once is too late. */
    void cancelImmediate() {
        parts.cancels.cancelAll(
                busy().flatMap(instrument -> instrument.line().orders())
                        .filter(order -> !order.tif().rests() && order.auction() == 0)
                        .collect(Collectors.toCollection(ArrayList::new)),
                CancelReason.IOC);
    }

    Job restore(SavedJob saved) {
        Market market = parts.market;
        Instrument instrument = saved.strategy != 0
                ? parts.strategies.get(saved.strategy)
                : market.books.of(market.reference.venues.get(saved.venue), market.reference.series.get(saved.series));
        instrument.busy(true);
        instrument.line().promise(saved.limit);
        instrument.line().firstSide = saved.sellsFirst ? Side.SELL : Side.BUY;
        saved.served.stream().forEach(side -> instrument.line().servedQuotes.add(side.order));
        return new Serving(this, instrument);
    }

    private Stream<Instrument> busy() {
        return parts.market.backlog.jobs().filter(Serving.class::isInstance).map(job -> ((Serving) job).instrument);
    }

    /** These take little time, and so even a busy book has them at once. */
    private void catchUp(Book book) {
        parts.announcing.catchUp(book.series);
        parts.removal.quotes().catchUp(book);
        parts.awayMarkets.catchUp(book.series);
        parts.moves.catchUp(book);
    }

    /** In the order that one input would have done it all. Each part does nothing once the book is busy again. */
    private void serve(Book book) {
        if (!isFree(book)) {
            return;
        }
        parts.phases.clearAway(book);
        parts.waiting.reviewHeld(book);
        serveLine(book, Stage::hasBegun, parts.path::resume);
        parts.openings.resume(book);
        for (Side side : Side.values()) {
            parts.matching.refill(book, side);
        }
        parts.auctions.review(book.series);
        serveLine(book, stage -> stage.hasBegun() || stage == Stage.LEFTOVER, parts.path::resume);
        // Orders that wait for an opening only rest, so it is reviewed once for all of them.
        review(book, book.isTrading());
        serveLine(book, stage -> true, first -> {
            parts.path.resume(first);
            review(book, book.isTrading());
        });
        review(book, !book.isTrading());
    }

    private void review(Book book, boolean isDue) {
        if (isDue) {
            book.touch();
            parts.turn.settle();
        }
    }

    private void serve(Strategy strategy) {
        for (StrategyLeg leg : strategy.legs) {
            if (leg.book().isBusy()) {
                parts.market.backlog.goOn(new Serving(this, leg.book()));
                parts.turn.settle();
            }
        }
        Consumer<Order> resume = first -> {
            parts.complexPath.resume(first);
            parts.turn.settle();
        };
        serveLine(strategy, Stage::hasBegun, resume);
        parts.complexPath.uncross(strategy);
        serveLine(strategy, stage -> true, resume);
    }

    /**
     * Serves those at its head that are at such stages. The first goes even if the budget is spent, so that it moves.
     */
    private void serveLine(Instrument instrument, Predicate<Stage> stages, Consumer<Order> resume) {
        for (boolean isFirst = true; instrument.line().first() != null && isFree(instrument); isFirst = false) {
            Order first = instrument.line().first();
            if (first == null
                    || !stages.test(requireNonNull(first.stage()))
                    || (!isFirst && parts.turn.mustPause(instrument))) {
                return;
            }
            resume.accept(first);
        }
    }
}
