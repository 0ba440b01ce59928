package org.breakwater.replay.review;

import java.util.function.IntPredicate;
import org.agrona.collections.IntArrayList;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.QuoteFrames;
import org.breakwater.engine.matching.Numbers;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.sequencer.Entries;

/** Applies a recorded block of quotes to an engine, with only those in some series. The rest are counted off. */
final class ThinnedQuotes {
    private final Engine engine;
    private final IntPredicate keeps;
    /** The quotes that are kept, since the last that was left out. */
    private final QuoteBlock run = new QuoteBlock();
    /** Where the events of those left out begin, since the last that was kept. */
    private final IntArrayList leftOut = new IntArrayList();

    ThinnedQuotes(Engine engine, IntPredicate keeps) {
        this.engine = engine;
        this.keeps = keeps;
    }

    /** False, with nothing done, if the entry accepted no quote. */
    boolean apply(Entries entry) {
        boolean any = false;
        Decoder events = entry.eventFrames();
        while (events.hasNext()) {
            int start = events.frameEnd();
            int series = QuoteFrames.skipQuoted(events);
            any |= series != 0;
            if (series == 0) {
                events.skip();
            } else if (keeps.test(series)) {
                countOff(events);
                keep((Quoted) events.at(start).nextEvent());
            } else {
                if (run.quotes.size() > 0) {
                    applyRun(entry);
                }
                leftOut.addInt(start);
            }
        }
        if (any) {
            countOff(events);
            // Even with no quote in it, this says that the port was heard from.
            applyRun(entry);
        }
        return any;
    }

    private void keep(Quoted quote) {
        run.port = quote.port;
        run.identifier = quote.identifier;
        QuoteBlock.Entry kept = run.quotes.add();
        kept.series = quote.series;
        kept.bid = quote.bid;
        kept.bidQty = quote.bidQty;
        kept.ask = quote.ask;
        kept.askQty = quote.askQty;
    }

    /** New sides are numbered in order, so only the last quote that has one need be read. */
    private void countOff(Decoder events) {
        Numbers numbers = engine.market().numbers;
        for (int i = leftOut.size() - 1; i >= 0; i--) {
            Quoted quote = (Quoted) events.at(leftOut.getInt(i)).nextEvent();
            run.port = quote.port;
            run.identifier = quote.identifier;
            long newest = Math.max(quote.bidOrder, quote.askOrder);
            if (newest > numbers.lastOrder()) {
                numbers.skipQuotesTo(newest);
                break;
            }
        }
        leftOut.clear();
    }

    private void applyRun(Entries entry) {
        engine.apply(entry.timeNanos(), run);
        run.quotes.clear();
    }
}
