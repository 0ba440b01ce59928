package org.breakwater.engine.routing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.breakwater.engine.book.AwayQuotes;
import org.breakwater.engine.book.EngineListener;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.JobKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.Returned;
import org.breakwater.engine.messages.input.AwayMarketDown;
import org.breakwater.engine.messages.input.AwayQuote;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.engine.messages.saved.SavedJob;
import org.breakwater.engine.messages.saved.SavedWithdrawal;
import org.breakwater.engine.reference.AwayMarket;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.snapshot.Snapshot;
import org.breakwater.engine.work.Budget;
import org.breakwater.engine.work.Job;

/** What the other exchanges tell us: their quotes, and what they did with routed size. */
public final class AwayMarkets {
    private static final int LOOKS = 2;

    private final Market market;
    private final Matching matching;
    private final Router router;
    private final LostQuotes lost;
    private final Reports reports;
    private final EngineListener events;
    private final Turn turn;

    private final FilledAway filledAway = new FilledAway();
    private final Returned returned = new Returned();
    private final List<Withdrawal> underWay = new ArrayList<>();

    /** Takes a lost market's quotes out of more series than one input can. */
    private final class Withdrawal implements Job {
        final AwayMarket away;
        final BitSet done;

        Withdrawal(AwayMarket away, BitSet done) {
            this.away = away;
            this.done = done;
        }

        @Override
        public boolean goOn() {
            int next = market.reference.series.after(done.nextClearBit(1) - 1);
            for (; next > 0 && !market.budget.isSpent(); next = market.reference.series.after(next)) {
                withdrawFrom(market.reference.series.get(next));
                market.budget.look(LOOKS);
            }
            done.set(0, Math.max(1, next));
            return next == 0 && underWay.remove(this);
        }

        @Override
        public void describe(SavedJob saved) {
            saved.kind = JobKind.AWAY_QUOTES;
            saved.number = underWay.indexOf(this) + 1;
        }

        void withdrawFrom(Series series) {
            boolean isDue = !done.get(series.number()) && market.books.findAway(series.number()) != null;
            done.set(series.number());
            if (isDue) {
                withdraw(series, List.of(away));
            }
        }
    }

    public AwayMarkets(
            Market market,
            Matching matching,
            Router router,
            LostQuotes lost,
            Reports reports,
            EngineListener events,
            Turn turn) {
        this.lost = lost;
        this.market = market;
        this.matching = matching;
        this.router = router;
        this.reports = reports;
        this.events = events;
        this.turn = turn;
    }

    /** An order that already rests stays where it is, even if the new quote locks or crosses it. */
    public void quote(AwayQuote quote) {
        AwayMarket away = market.reference.markets.listed(quote.market);
        Series series = market.reference.series.listed(quote.series);
        // A bid of nothing is how a market says that it has none.
        int bidQty = quote.bid == 0 ? 0 : quote.bidQty;
        if (away == null || series == null) {
            refuse(away == null ? RejectReason.UNKNOWN_MARKET : RejectReason.UNKNOWN_SERIES);
        } else if (quote.bidQty < 0 || quote.askQty < 0) {
            refuse(RejectReason.BAD_QTY);
        } else if ((bidQty > 0 && !isPrice(quote.bid)) || (quote.askQty > 0 && !isPrice(quote.ask))) {
            refuse(RejectReason.BAD_PRICE);
        } else if (bidQty > 0 && quote.askQty > 0 && quote.bid > quote.ask) {
            refuse(RejectReason.BAD_SPREAD);
        } else {
            catchUp(series);
            lost.onQuote(away, series);
            market.books.away(series).set(away, quote.bid, bidQty, quote.ask, quote.askQty);
            turn.onAwayChange(series);
        }
    }

    public void down(AwayMarketDown down) {
        AwayMarket away = market.reference.markets.listed(down.market);
        if (away == null) {
            refuse(RejectReason.UNKNOWN_MARKET);
        } else {
            withdrawQuotes(away);
        }
    }

    /** After a restart or a night, no quote that was heard before can be relied on. */
    public void withdrawAllQuotes() {
        List<AwayMarket> markets = market.reference.markets.all().toList();
        markets.forEach(lost::onLoss);
        market.books.quotedAway().forEach(each -> withdraw(each, markets));
    }

    /** Pieces that are out stay out. */
    public void withdrawQuotes(AwayMarket away) {
        lost.onLoss(away);
        if (market.budget.isBeyondBound(market.reference.series.count())) {
            Withdrawal withdrawal = new Withdrawal(away, new BitSet());
            underWay.add(withdrawal);
            market.backlog.add(withdrawal, Budget.EXCHANGE);
        } else {
            market.books.quotedAway().forEach(each -> withdraw(each, List.of(away)));
        }
    }

    /** Withdraws from one series what is being withdrawn from all. It may cancel orders. */
    public void catchUp(Series series) {
        for (int i = 0; i < underWay.size(); i++) {
            underWay.get(i).withdrawFrom(series);
        }
    }

    public void joinTo(Snapshot snapshot) {
        snapshot.whole(out -> underWay.forEach(withdrawal -> {
            SavedWithdrawal saved = new SavedWithdrawal();
            saved.market = withdrawal.away.number();
            saved.done = withdrawal.done.toByteArray();
            out.accept(saved);
        }));
        snapshot.restores(
                SavedWithdrawal.class,
                saved -> underWay.add(
                        new Withdrawal(market.reference.markets.get(saved.market), BitSet.valueOf(saved.done))));
        market.backlog.restores(JobKind.AWAY_QUOTES, saved -> underWay.get(saved.number - 1));
    }

    /** Only a series that had a quote is told of, since which others have ever been looked at is not in a snapshot. */
    private void withdraw(Series series, List<AwayMarket> markets) {
        AwayQuotes quotes = market.books.away(series);
        boolean hadAny = false;
        for (AwayMarket away : markets) {
            if (quotes.withdraw(away)) {
                lost.add(away, series);
                hadAny = true;
            }
        }
        if (hadAny) {
            turn.onAwayChange(series);
        }
    }

    /** Away fills stand, whatever has happened to the order since (K12). */
    public void result(RouteResult result) {
        Piece piece = router.find(result.route);
        if (piece == null || (result.market != Directory.NONE && result.market != piece.market.number())) {
            refuse(RejectReason.UNKNOWN_ROUTE);
            return;
        }
        Order order = piece.order;
        long price = result.price == Price.NONE ? piece.price : result.price;
        if (result.filled < 0 || result.filled > piece.qty) {
            refuse(RejectReason.BAD_QTY);
        } else if (price <= 0 || price > Price.MAX || !order.side().takes(price, piece.price)) {
            refuse(RejectReason.BAD_PRICE);
        } else {
            fill(piece, price, result.filled);
            if (!result.partial || piece.qty == 0) {
                takeBack(piece);
                turn.onAwayChange(order.book().series);
            }
        }
    }

    private void fill(Piece piece, long price, int qty) {
        if (qty > 0) {
            Order order = piece.order;
            piece.qty -= qty;
            order.takeBack(qty);
            order.release(qty);
            matching.count(order, price, qty);
            filledAway.route = piece.number;
            filledAway.port = order.port().number();
            filledAway.id.set(order.id());
            filledAway.order = order.number();
            filledAway.market = piece.market.number();
            filledAway.price = price;
            filledAway.qty = qty;
            events.onOrderEvent(filledAway, order);
        }
    }

    private void takeBack(Piece piece) {
        Order order = piece.order;
        router.close(piece);
        if (piece.qty == 0) {
            matching.retireIfDone(order);
            return;
        }
        order.takeBack(piece.qty);
        returned.route = piece.number;
        returned.port = order.port().number();
        returned.id.set(order.id());
        returned.order = order.number();
        returned.qty = piece.qty;
        events.onOrderEvent(returned, order);
        turn.onReturn(order);
    }

    private static boolean isPrice(long price) {
        return price > 0 && price <= Price.MAX && price % Price.CENT == 0;
    }

    private void refuse(RejectReason reason) {
        reports.rejected(Directory.NONE, reason, "");
    }
}
