package org.breakwater.cli.demo;

import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.event.Routed;
import org.breakwater.engine.messages.input.AwayQuote;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.sequencer.DayReader;
import org.breakwater.sequencer.Exchange;

/** Away markets that quote what they are told to, and fill all that is routed to them. */
final class AwayMarketsSimulator implements AutoCloseable {
    private static final int SIZE = 25;

    private final Exchange exchange;
    private final int series;
    private final DayReader journal;
    private final PiecesOut out = new PiecesOut();

    AwayMarketsSimulator(Exchange exchange, int series) {
        this.exchange = exchange;
        this.series = series;
        this.journal = new DayReader(exchange.day());
    }

    void quote(String market, long bidCents, long askCents) {
        AwayQuote quote = new AwayQuote();
        quote.market = exchange.directory().number(NameKind.MARKET, market);
        quote.series = series;
        quote.bid = bidCents * Price.CENT;
        quote.bidQty = SIZE;
        quote.ask = askCents * Price.CENT;
        quote.askQty = SIZE;
        exchange.submit(quote);
    }

    void answerRoutes() {
        while (journal.next()) {
            journal.forEachEvent(out);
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
