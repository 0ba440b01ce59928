package org.breakwater.cli.demo;

import java.util.List;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.event.Routed;
import org.breakwater.engine.messages.input.AwayQuote;
import org.breakwater.engine.messages.input.DefineMarket;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.engine.reference.AwayMarket;
import org.breakwater.engine.reference.Series;
import org.breakwater.sequencer.Entries;
import org.breakwater.sequencer.Exchange;

/** Away markets that quote what they are told to, and fill all that is routed to them. */
final class AwayMarketsSimulator implements AutoCloseable {
    private static final int SIZE = 25;

    private final Exchange exchange;
    private final List<AwayMarket> markets;
    private final Entries journal;
    private final PiecesOut out = new PiecesOut();

    AwayMarketsSimulator(Exchange exchange) {
        if (exchange.reference().markets.listed().isEmpty()) {
            Trader.define(exchange, new DefineMarket(), "SIMX");
        }
        this.exchange = exchange;
        markets = exchange.reference().markets.listed().stream().limit(2).toList();
        this.journal = new Entries(exchange.day(), exchange.day().openingSequence() + 1);
    }

    /** One or two. */
    int count() {
        return markets.size();
    }

    /** A bid of 0 is no bid. */
    void quote(int which, Series series, long bid, long ask) {
        AwayQuote quote = new AwayQuote();
        quote.market = markets.get(which).number();
        quote.series = series.number();
        quote.bid = bid > 0 ? bid : Price.NONE;
        quote.bidQty = bid > 0 ? SIZE : 0;
        quote.ask = ask;
        quote.askQty = SIZE;
        exchange.submit(quote);
    }

    void answerRoutes() {
        while (journal.next()) {
            journal.forEachEventButQuotes(out);
        }
        for (Routed piece : out.all()) {
            RouteResult result = new RouteResult();
            result.route = piece.route;
            result.filled = piece.qty;
            exchange.submit(result);
        }
        exchange.drain();
    }

    @Override
    public void close() {
        journal.close();
    }
}
