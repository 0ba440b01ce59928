package org.breakwater.ports.ledger;

import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.ReusedArrays;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Ruling;
import org.breakwater.engine.records.LegUpdate;
import org.breakwater.engine.records.Liquidity;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.journal.streams.Cursor;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.sequencer.output.Ledger;
import org.breakwater.sequencer.output.OutputContext;

/**
 * A record of each trade, in a stream, where its number finds it. It comes after the ports' publishers, and notes how
 * they reported it.
 */
public final class TradeLedger implements Ledger {
    private final OutputContext context;
    private final ToIntFunction<OrderUpdate> fixReport;
    private final MessageStream records;
    private final Encoder frame = new Encoder();
    private final ReusedArrays buyersMemos = new ReusedArrays();
    private final ReusedArrays sellersMemos = new ReusedArrays();

    /** One trade, or those of a complex fill until its orders have been reported. */
    private final Items<Ruling.Trade> pending = new Items<>(Ruling.Trade::new);

    /** The function gives the place, among its input's FIX reports, of the first for an order's latest fill. */
    public TradeLedger(OutputContext context, ToIntFunction<OrderUpdate> fixReport) {
        this.context = context;
        this.fixReport = fixReport;
        records = context.streams().open("trades");
    }

    @Override
    public String name() {
        return "the trades";
    }

    @Override
    public void onTrade(Traded trade, OrderUpdate buyer, OrderUpdate seller) {
        Ruling.Trade made = pending.add();
        made.trade = trade.trade;
        made.input = context.number();
        made.cross = buyer.cross;
        made.venue = trade.venue;
        made.series = trade.series;
        made.price = trade.price;
        made.qty = trade.qty;
        made.share = trade.share;
        made.auctionType = trade.auctionType;
        made.iso = (trade.taker == Side.BUY ? buyer : seller).iso;
        made.reopens = buyer.reopens;
        made.parties.clear();
        // The trades of a complex fill are held together, so each needs memos of its own.
        note(
                made.parties.add(),
                buyer,
                trade.strategy == 0 ? buyersMemos.copyOf(buyer.fields) : buyer.fields.toByteArray());
        note(
                made.parties.add(),
                seller,
                trade.strategy == 0 ? sellersMemos.copyOf(seller.fields) : seller.fields.toByteArray());
        if (trade.strategy == 0) {
            record();
        }
    }

    /** Two complex orders that have met are reported in turn, and the one that rested is the last. */
    @Override
    public void onFill(OrderUpdate order) {
        if (order.kind != OrderUpdate.Kind.COMPLEX_FILLED) {
            return;
        }
        for (int i = 0; i < order.legs.size(); i++) {
            LegUpdate leg = order.legs.get(i);
            Ruling.Party party = pending.get((int) (leg.trade() - order.cross)).party(leg.side());
            party.executed = leg.lastQty();
            party.report = fixReport.applyAsInt(order) + i;
        }
        if (order.liquidity != Liquidity.COMPLEX_TAKER) {
            record();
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

    private void note(Ruling.Party party, OrderUpdate order, byte[] memo) {
        LegUpdate leg = order.leg;
        party.port = order.port;
        party.identifier = order.identifier;
        party.id.set(order.id);
        party.order = order.number;
        party.side = order.tradedSide();
        party.capacity = order.capacity;
        party.qty = leg == null ? order.qty : order.qty * leg.ratio();
        party.price = order.price;
        party.tif = order.tif;
        party.memo = memo;
        party.executed = leg == null ? order.lastQty : 0;
        party.liquidity = order.liquidity;
        party.report = leg == null ? fixReport.applyAsInt(order) : 0;
        party.strategy = order.strategy;
        party.leg = leg == null ? 0 : leg.place();
        party.memoPlace = leg == null ? 0 : leg.placeBySeries();
        party.legAsSent = leg == null ? 0 : order.placeOfTradedLeg() + 1;
        party.stop = order.stop;
        party.quote = order.isQuote;
        party.quoteId = order.isQuote ? order.quoteId : 0;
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
