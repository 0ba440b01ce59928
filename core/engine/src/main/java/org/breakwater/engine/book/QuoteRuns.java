package org.breakwater.engine.book;

import java.util.Arrays;
import java.util.List;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.saved.SavedQuotes;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Venue;

/**
 * How a snapshot holds quotes: a badge's in one {@link Strip} together, each side by how it differs from the last. A
 * side of a block that has not traded takes about four bytes.
 */
final class QuoteRuns {
    private static final List<Side> SIDES = List.of(Side.values());

    private final ReferenceData reference;
    private final Books books;
    private final SavedQuotes saved = new SavedQuotes();
    private final Encoder out = new Encoder();
    private final Decoder in = new Decoder();

    // The last side. Its prices are in cents, and the arrays are by side.
    private long number;
    private long priorityLead;
    private int port;
    private final long[] price = new long[2];
    private final long[] range = new long[2];

    QuoteRuns(ReferenceData reference, Books books) {
        this.reference = reference;
        this.books = books;
    }

    void save(Strip strip, int slot, Encoder frames) {
        books.packing.packAfterReaders();
        PackedQuote quote = new PackedQuote(strip);
        long[] places = {strip.placesOf(slot, Side.BUY), strip.placesOf(slot, Side.SELL)};
        if ((places[0] | places[1]) == 0) {
            return;
        }
        begin();
        out.clear();
        out.begin(0);
        out.expect(20 * Strip.SERIES).put(places[0]).put(places[0] ^ places[1]);
        for (long rest = places[0] | places[1]; rest != 0; rest &= rest - 1) {
            quote.at(strip, Long.numberOfTrailingZeros(rest), slot);
            for (int side = 0; side < 2; side++) {
                if ((places[side] & Long.lowestOneBit(rest)) != 0) {
                    save(quote, side);
                }
            }
        }
        out.end();
        saved.venue = strip.quoters[slot].venue.number();
        saved.identifier = strip.quoters[slot].badge.number();
        saved.strip = strip.number;
        saved.sides = out.toByteArray();
        frames.write(saved);
    }

    void restore(SavedQuotes piece) {
        Quoter quoter = books.quoter(reference.identifiers.get(piece.identifier), reference.venues.get(piece.venue));
        begin();
        in.wrap(piece.sides).begin();
        long bids = in.take();
        long[] places = {bids, bids ^ in.take()};
        for (long rest = places[0] | places[1]; rest != 0; rest &= rest - 1) {
            int series = piece.strip * Strip.SERIES + Long.numberOfTrailingZeros(rest);
            PackedQuote quote = books.quote(quoter, bookOf(quoter.venue, series));
            quote.reserve(rest);
            for (int side = 0; side < 2; side++) {
                if ((places[side] & Long.lowestOneBit(rest)) != 0) {
                    restore(quote, side);
                }
            }
        }
    }

    private Book bookOf(Venue venue, int series) {
        Book book = books.find(venue, series);
        return book != null ? book : books.of(venue, reference.series.get(series));
    }

    private void begin() {
        number = 0;
        priorityLead = 0;
        port = 0;
        Arrays.fill(price, 0);
        Arrays.fill(range, 0);
    }

    /** Its size, its price and its reference price, and the rest only if that is not what the last side suggests. */
    private void save(PackedQuote quote, int index) {
        Side side = SIDES.get(index);
        int size = quote.resting(side);
        long cents = quote.price(side) / Price.CENT;
        long from = quote.reference(side);
        long ownNumber = quote.number(side);
        long lead = quote.priority(side) - ownNumber;
        long ownRange = quote.rangeLimit(side) == Price.NONE ? 0 : 1 + Encoder.folded(quote.rangeLimit(side) - from);
        // With no reference price there is no range, whatever the last had.
        ownRange = from == Price.NONE ? range[index] : ownRange;
        boolean isUsual = ownNumber == number + 1
                && lead == priorityLead
                && quote.port() == port
                && ownRange == range[index]
                && quote.qty(side) == size
                && quote.filled(side) == 0;
        out.put(2L * size + (isUsual ? 0 : 1)).put(Encoder.folded(cents - price[index]));
        out.put(from == Price.NONE ? 0 : 1 + Encoder.folded(from / Price.CENT - cents));
        if (!isUsual) {
            out.put(Encoder.folded(ownNumber - number)).put(Encoder.folded(lead - priorityLead));
            out.put(quote.port())
                    .put(ownRange)
                    .put(Encoder.folded((long) quote.qty(side) - size))
                    .put(quote.filled(side));
        }
        number = ownNumber;
        priorityLead = lead;
        port = quote.port();
        price[index] = cents;
        range[index] = ownRange;
    }

    private void restore(PackedQuote quote, int index) {
        Side side = SIDES.get(index);
        long first = in.take();
        int size = (int) (first >> 1);
        price[index] += Decoder.unfolded(in.take());
        long from = in.take();
        from = from == 0 ? Price.NONE : (price[index] + Decoder.unfolded(from - 1)) * Price.CENT;
        int qty = size;
        int filled = 0;
        if ((first & 1) == 0) {
            number++;
        } else {
            number += Decoder.unfolded(in.take());
            priorityLead += Decoder.unfolded(in.take());
            port = in.takeInt();
            range[index] = in.take();
            qty += (int) Decoder.unfolded(in.take());
            filled = in.takeInt();
        }
        long limit = from == Price.NONE || range[index] == 0 ? Price.NONE : from + Decoder.unfolded(range[index] - 1);
        quote.restore(reference.ports.get(port), side, size, price[index] * Price.CENT);
        quote.rest(side, number, number + priorityLead, size, price[index] * Price.CENT, from, limit);
        quote.setSizes(side, qty, filled);
    }
}
