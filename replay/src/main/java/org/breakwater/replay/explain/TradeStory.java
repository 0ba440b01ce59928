package org.breakwater.replay.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.Engine;
import org.breakwater.engine.book.AwayQuotes;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Replaced;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.journal.Day;
import org.breakwater.replay.review.Sentences;
import org.breakwater.replay.review.Window;
import org.breakwater.sequencer.DayReader;
import org.breakwater.sequencer.Replay;
import org.jspecify.annotations.Nullable;

/**
 * One trade: the market before the input that made it, how each side came to it, and whether it looks like an error.
 */
final class TradeStory {
    private static final int LEVELS = 5;

    private final Day day;
    private final DayReader journal;
    private final Story story;
    private final Traded trade;
    private final Map<Side, ObviousError.Party> parties = new EnumMap<>(Side.class);

    /** The reader is at the trade's input. */
    TradeStory(Day day, DayReader journal, Story story, Traded trade) {
        this.day = day;
        this.journal = journal;
        this.story = story;
        this.trade = trade;
    }

    /** The theoretical price is an official's, or absent. */
    void tell(ErrorAmounts amounts, long theoretical) {
        story.tell(trade);
        long lookBack = Window.lastBy(day, journal.timeNanos() - amounts.lookBackNanos());
        long last = journal.sequence() - 1;
        try (Replay before = Window.replayTo(day, Math.max(day.openingSequence(), Math.min(lookBack, last)))) {
            long narrowest = widthOf(bookIn(before));
            while (before.sequence() < last && before.next()) {
                narrowest = Math.min(narrowest, widthOf(bookIn(before)));
            }
            Book book = requireNonNull(bookIn(before));
            story.head("The market just before that input");
            tellMarket(book, before.engine());
            story.head("How each side came to it");
            Stream.of(trade.taker, trade.taker.opposite()).forEach(side -> tellSide(side, before.engine()));
            story.head("The obvious-error rule, in its text of 2015");
            advise(new ObviousError(amounts, trade, parties, story::say), book, narrowest, theoretical);
        }
    }

    private void advise(ObviousError rule, Book book, long narrowest, long theoretical) {
        long bid = book.nationalBest(Side.SELL);
        long offer = book.nationalBest(Side.BUY);
        Optional<String> doubt = theoretical == Price.NONE ? rule.doubtOf(bid, offer, narrowest) : Optional.empty();
        if (doubt.isPresent()) {
            story.say(doubt.get() + " An official must set the theoretical price: give it with --theoretical.");
        } else {
            rule.advise(theoretical == Price.NONE ? bid : theoretical, theoretical == Price.NONE ? offer : theoretical);
        }
        if (trade.strategy != 0) {
            story.say("It is a leg of a complex trade, which can only be busted, and as a whole.");
        }
        story.say(
                "This is advice, and an operator decides. An official may set another theoretical price if the best quote was a party's own (E2).");
    }

    private void tellMarket(Book book, Engine engine) {
        story.say("The national best bid was " + priceOrNone(book.nationalBest(Side.SELL))
                + ", and the national best offer " + priceOrNone(book.nationalBest(Side.BUY)) + ".");
        story.say(book.venue + " was " + book.shownPhase().label() + ". Its bids were " + levels(book, Side.BUY)
                + ". Its offers were " + levels(book, Side.SELL) + ".");
        AwayQuotes away = book.away();
        engine.reference()
                .markets
                .all()
                .filter(market -> away.sizeAt(market, Side.BUY) > 0 || away.sizeAt(market, Side.SELL) > 0)
                .forEach(market -> story.say(market + " bid "
                        + sized(away.sizeAt(market, Side.SELL), away.priceAt(market, Side.SELL)) + ", and offered "
                        + sized(away.sizeAt(market, Side.BUY), away.priceAt(market, Side.BUY)) + "."));
    }

    private void tellSide(Side side, Engine before) {
        boolean buys = side == Side.BUY;
        long number = buys ? trade.buyOrder : trade.sellOrder;
        ObviousError.Party party = partyOf(number, before);
        parties.put(side, party != null ? party : new ObviousError.Party(false, Price.NONE));
        String what = party == null
                ? "a quote"
                : "order " + (buys ? trade.buyer : trade.seller)
                        + (party.isCustomer() ? ", a customer's, " : ", not a customer's, ")
                        + (trade.strategy != 0 && party.limit() == Price.NONE
                                ? "as a leg"
                                : party.limit() == Price.NONE
                                        ? "at the market"
                                        : "with a limit of " + Price.format(party.limit()))
                        + ",";
        story.say("The " + (buys ? "buyer" : "seller") + " was "
                + journal.reference().name(NameKind.IDENTIFIER, buys ? trade.buyIdentifier : trade.sellIdentifier)
                + ", with " + what + " on port "
                + journal.reference().name(NameKind.PORT, buys ? trade.buyPort : trade.sellPort) + ". "
                + (side != trade.taker
                        ? "It got " + trade.qty + " because " + Sentences.share(trade) + "."
                        : trade.auction != 0
                                ? "It was exposed in auction " + trade.auction + "."
                                : "It was the incoming side."));
    }

    /** Null for a quote. The input itself may have entered the order, or changed its price. */
    private ObviousError.@Nullable Party partyOf(long number, Engine before) {
        List<Order> live = new ArrayList<>();
        before.market().live.forEach(order -> {
            if (order.number() == number) {
                live.add(order);
            }
        });
        ObviousError.Party party = live.isEmpty()
                ? null
                : new ObviousError.Party(
                        live.get(0).capacity() == Capacity.CUSTOMER,
                        live.get(0).legs() == null ? live.get(0).price() : Price.NONE);
        for (Event event : journal.events()) {
            if (event instanceof Accepted order && order.order == number) {
                party = new ObviousError.Party(
                        order.capacity == Capacity.CUSTOMER, order.strategy == 0 ? order.price : Price.NONE);
            } else if (event instanceof Replaced order
                    && order.order == number
                    && party != null
                    && trade.strategy == 0) {
                party = new ObviousError.Party(party.isCustomer(), order.price);
            }
        }
        return party;
    }

    /** Null before it is listed. */
    private @Nullable Book bookIn(Replay replay) {
        Market market = replay.engine().market();
        Venue venue = market.reference.venues.find(trade.venue);
        Series series = market.reference.series.find(trade.series);
        return venue == null || series == null ? null : market.books.of(venue, series);
    }

    private static long widthOf(@Nullable Book book) {
        boolean hasBoth =
                book != null && book.nationalBest(Side.BUY) != Price.NONE && book.nationalBest(Side.SELL) != Price.NONE;
        return book != null && hasBoth ? book.nationalBest(Side.BUY) - book.nationalBest(Side.SELL) : Long.MAX_VALUE;
    }

    private static String levels(Book book, Side side) {
        Map<Long, Long> depth = book.depth(side, LEVELS);
        return depth.isEmpty()
                ? "none"
                : depth.entrySet().stream()
                        .map(level -> sized(level.getValue(), level.getKey()))
                        .collect(Collectors.joining(", "));
    }

    private static String sized(long qty, long price) {
        return qty == 0 ? "nothing" : qty + " at " + Price.format(price);
    }

    private static String priceOrNone(long price) {
        return price == Price.NONE ? "missing" : Price.format(price);
    }
}
