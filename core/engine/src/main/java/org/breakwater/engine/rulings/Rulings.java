package org.breakwater.engine.rulings;

import java.util.Map;
import java.util.TreeMap;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Books;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Numbers;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.messages.input.Ruling;
import org.breakwater.engine.messages.saved.SavedRuling;
import org.breakwater.engine.orders.Waiting;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.snapshot.Snapshot;

/** Busts and price adjustments. They correct the last sale, but return no size to a book and rewind no risk counter. */
public final class Rulings {
    private final Books books;
    private final Waiting waiting;
    private final Turn turn;
    private final ReferenceData reference;
    private final Numbers numbers;
    private final Reports reports;
    private final EventSink events;
    private final Map<Long, SavedRuling> today = new TreeMap<>();
    private int adjustments;

    public Rulings(Market market, Waiting waiting, Turn turn, Reports reports, EventSink events) {
        this.books = market.books;
        this.reference = market.reference;
        this.numbers = market.numbers;
        this.waiting = waiting;
        this.turn = turn;
        this.reports = reports;
        this.events = events;
    }

    public void apply(Ruling ruling) {
        if (ruling.operator.isBlank() || ruling.reason.isBlank()) {
            refuse(RejectReason.BAD_REQUEST, "a ruling must record the operator and the reason");
        } else if (!isKnown(ruling)) {
            refuse(RejectReason.UNKNOWN_TRADE, "");
        } else if (ruling.trades.stream().anyMatch(trade -> standingOf(trade).price == Price.NONE)) {
            refuse(RejectReason.BUSTED, "");
        } else if (ruling.type() == InputType.BUST) {
            ruling.trades.stream().forEach(trade -> rule(Ruled.busted(), ruling, trade));
        } else if (ruling.trades.size() > 1 || ruling.trades.get(0).isLeg()) {
            refuse(RejectReason.UNSUPPORTED, "it is a leg of a complex trade, which can only be busted, as a whole");
        } else if (ruling.price <= 0
                || ruling.price > Price.MAX
                || ruling.price == standingOf(ruling.trades.get(0)).price) {
            refuse(
                    RejectReason.BAD_PRICE,
                    "the new price must differ from the trade's, and be above 0 and at most 99999.99");
        } else {
            Ruled adjusted = Ruled.adjusted();
            adjusted.newPrice = ruling.price;
            adjustments = Math.max(adjustments, numbers.beforeFirstAdjustment()) + 1;
            adjusted.adjustment = adjustments;
            rule(adjusted, ruling, ruling.trades.get(0));
        }
    }

    public void roll() {
        today.clear();
        adjustments = 0;
    }

    public void joinTo(Snapshot snapshot) {
        snapshot.whole(out -> today.values().forEach(out));
        snapshot.restores(SavedRuling.class, saved -> {
            today.put(saved.trade, Decoder.copyOf(saved));
            adjustments = Math.max(adjustments, saved.adjustment);
        });
    }

    private boolean isKnown(Ruling ruling) {
        return ruling.trades.stream().anyMatch(trade -> trade.trade == ruling.trade)
                && ruling.trades.stream().allMatch(this::isPossible)
                && ruling.trades.stream()
                                .mapToLong(trade -> trade.trade)
                                .distinct()
                                .count()
                        == ruling.trades.size();
    }

    private boolean isPossible(Ruling.Trade trade) {
        return trade.trade > 0
                && trade.trade < numbers.comingTrade()
                && trade.qty > 0
                && trade.price > 0
                && trade.price <= Price.MAX
                && reference.venues.find(trade.venue) != null
                && reference.series.find(trade.series) != null
                && trade.parties.size() == 2
                && trade.parties.stream()
                        .allMatch(party -> reference.ports.find(party.port) != null
                                && reference.identifiers.find(party.identifier) != null);
    }

    private SavedRuling standingOf(Ruling.Trade trade) {
        SavedRuling asMade = new SavedRuling();
        asMade.trade = trade.trade;
        asMade.price = trade.price;
        return today.getOrDefault(trade.trade, asMade);
    }

    private void rule(Ruled ruled, Ruling ruling, Ruling.Trade trade) {
        SavedRuling standing = standingOf(trade);
        ruled.venue = trade.venue;
        ruled.series = trade.series;
        ruled.trade = trade.trade;
        ruled.qty = trade.qty;
        ruled.price = standing.price;
        ruled.buyOrder = trade.party(Side.BUY).order;
        ruled.buyPort = trade.party(Side.BUY).port;
        ruled.buyIdentifier = trade.party(Side.BUY).identifier;
        ruled.sellOrder = trade.party(Side.SELL).order;
        ruled.sellPort = trade.party(Side.SELL).port;
        ruled.sellIdentifier = trade.party(Side.SELL).identifier;
        ruled.undoes = standing.adjustment;
        ruled.reason = ruling.reason;
        ruled.operator = ruling.operator;
        standing.price = ruled.newPrice;
        standing.adjustment = Math.max(standing.adjustment, ruled.adjustment);
        today.put(trade.trade, standing);
        events.onEvent(ruled);
        Book book = books.of(reference.venues.get(trade.venue), reference.series.get(trade.series));
        if (book.keepsSales()) {
            boolean isFree = turn.isFree(book);
            book.onRuling(trade.trade, ruled.price, ruled.newPrice);
            if (isFree) {
                waiting.reviewHeld(book);
            }
        }
    }

    private void refuse(RejectReason reason, String text) {
        reports.rejected(Directory.NONE, reason, text);
    }
}
