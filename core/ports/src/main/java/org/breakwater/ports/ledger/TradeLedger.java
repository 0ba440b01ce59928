package org.breakwater.ports.ledger;

import static java.util.Objects.requireNonNull;

import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.ReusedArrays;
import org.breakwater.engine.complex.ComplexOrder;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.event.ComplexFilled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Ruling;
import org.breakwater.journal.streams.Cursor;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.ports.wire.Crosses;
import org.breakwater.ports.wire.Liquidity;
import org.breakwater.sequencer.output.Entry;
import org.breakwater.sequencer.output.Ledger;

/**
 * A record of each trade, in a stream, where its number finds it. It comes after the ports' publishers, and notes how
 * they reported it.
 */
public final class TradeLedger implements Ledger {
    private static final byte[] NO_MEMO = {};

    private final Entry entry;
    private final ToIntFunction<Order> fixReport;
    private final MessageStream records;
    private final Crosses crosses = new Crosses();
    private final Encoder frame = new Encoder();
    private final ReusedArrays buyersMemos = new ReusedArrays();
    private final ReusedArrays sellersMemos = new ReusedArrays();

    /** One trade, or those of a complex fill until its orders have been reported. */
    private final Items<Ruling.Trade> pending = new Items<>(Ruling.Trade::new);

    /** The function gives the place, among its input's FIX reports, of the first for an order's latest fill. */
    public TradeLedger(Entry entry, ToIntFunction<Order> fixReport) {
        this.entry = entry;
        this.fixReport = fixReport;
        records = entry.streams().open("trades");
    }

    @Override
    public String name() {
        return "the trades";
    }

    @Override
    public void save(Encoder out) {}

    @Override
    public void restore(Decoder saved) {}

    @Override
    public void onEvent(Event event) {}

    @Override
    public void onTraded(Traded trade, Order buy, Order sell) {
        crosses.onTrade(entry.sequence(), trade);
        Ruling.Trade made = pending.add();
        made.trade = trade.trade;
        made.input = entry.number();
        made.cross = crosses.current();
        made.venue = trade.venue;
        made.series = trade.series;
        made.price = trade.price;
        made.qty = trade.qty;
        made.share = trade.share;
        made.auctionType = trade.auctionType;
        made.parties.clear();
        note(made.parties.add(), trade, buy, buyersMemos);
        note(made.parties.add(), trade, sell, sellersMemos);
        if (trade.strategy == 0) {
            record();
        }
    }

    @Override
    public void onOrderEvent(Event event, Order order) {
        if (event instanceof ComplexFilled fill) {
            ComplexOrder complex = requireNonNull(ComplexOrder.of(order));
            Items<Leg> sent = complex.asSent();
            for (int i = 0; i < sent.size(); i++) {
                ComplexFilled.LegFill leg = fill.legs.get(complex.placeOfSent(i));
                Ruling.Party party =
                        pending.get((int) (leg.trade - Crosses.of(fill))).party(leg.side);
                party.executed = leg.qty;
                party.liquidity = Liquidity.of(fill);
                party.report = fixReport.applyAsInt(order) + i;
                party.leg = complex.placeOfSent(i);
                party.memoPlace = Leg.placeBySeries(sent, i);
            }
            if (fill.leggedIn || !fill.taker) {
                record();
            }
        }
    }

    @Override
    public void describe(Ruling ruling) {
        Cursor cursor = records.newCursor();
        long count = records.committed();
        long place = placeOf(ruling.trade, cursor, count);
        if (place == count || read(cursor, place, new Ruling.Trade()).trade != ruling.trade) {
            return;
        }
        Ruling.Trade named = read(cursor, place, new Ruling.Trade());
        long from = named.isLeg() ? place - (named.trade - named.cross) : place;
        long end = place + 1;
        while (named.isLeg() && end < count && read(cursor, end, new Ruling.Trade()).cross == named.cross) {
            end++;
        }
        LongStream.range(from, end).forEach(index -> read(cursor, index, ruling.trades.add()));
    }

    /** Of the first trade with this number or a higher one. It takes a search, since a restore skips numbers. */
    private static long placeOf(long trade, Cursor cursor, long count) {
        long low = 0;
        for (long high = count; low < high; ) {
            long middle = (low + high) / 2;
            if (read(cursor, middle, new Ruling.Trade()).trade < trade) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void note(Ruling.Party party, Traded trade, Order order, ReusedArrays memos) {
        ComplexOrder complex = ComplexOrder.of(order);
        Order whole = complex == null ? order : complex.order;
        party.port = order.port().number();
        party.identifier = order.identifier().number();
        party.id.set(order.id());
        party.order = order.number();
        party.side = order.side();
        party.capacity = order.capacity();
        party.qty = order.qty();
        party.price = order.isQuote() ? order.price() : whole.ticket().price;
        party.tif = order.isQuote() ? order.tif() : whole.ticket().tif;
        party.memo = order.isQuote()
                ? NO_MEMO
                : trade.strategy == 0
                        ? memos.copyOf(whole.ticket().memo)
                        : whole.ticket().memo.toByteArray();
        party.executed = complex == null ? trade.qty : 0;
        party.liquidity = Liquidity.of(entry, trade, order);
        party.report = complex == null ? fixReport.applyAsInt(order) : 0;
        party.strategy = complex == null ? 0 : complex.strategyNumber();
        party.leg = 0;
        party.memoPlace = 0;
    }

    private void record() {
        for (int i = 0; i < pending.size(); i++) {
            frame.clear();
            frame.begin(0);
            pending.get(i).layout(frame);
            frame.end();
            records.append(frame.array(), 0, frame.length());
        }
        pending.clear();
    }

    private static Ruling.Trade read(Cursor cursor, long index, Ruling.Trade into) {
        if (!cursor.moveTo(index)) {
            throw new IllegalStateException("the record of today's trades is being mended; try again shortly");
        }
        Decoder in = new Decoder().wrap(cursor.bytes(), cursor.offset(), cursor.length());
        in.begin();
        into.layout(in);
        return into;
    }
}
