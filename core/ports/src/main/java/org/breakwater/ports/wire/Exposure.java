package org.breakwater.ports.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.codec.Memo;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.sequencer.output.Entry;

/** An auction's order as its announcements show it. A price or a size that is not shown is 0. */
public final class Exposure {
    /** OTTO's letter for each of FIX's digits, which are finer than the engine's capacities. */
    private static final String BY_FIX_DIGIT = "CFKBMOREPJ";

    private static final byte[] FIX_CAPACITY = "204=".getBytes(US_ASCII);
    private static final byte[] OTTO_CAPACITY = "Capacity=".getBytes(US_ASCII);

    private Exposure() {}

    public static boolean isMarket(Entry entry, Order order) {
        return order.price() == Price.NONE && entry.followsSpecifications();
    }

    /** Limit, market, or not disclosed. */
    public static char orderType(Entry entry, AuctionStarted auction, Order order) {
        return auction.hidePrice ? 'N' : isMarket(entry, order) ? 'M' : 'L';
    }

    public static long price(Entry entry, AuctionStarted auction, Order order) {
        return orderType(entry, auction, order) == 'L' ? auction.price : 0;
    }

    public static int qty(AuctionStarted auction) {
        return auction.hideQty ? 0 : auction.qty;
    }

    /** In OTTO's letters, as its sender gave it. */
    public static char capacity(Entry entry, Order order) {
        char usual = Wire.of(order.capacity());
        if (!entry.followsSpecifications()) {
            return usual;
        }
        Memo memo = order.ticket().memo;
        if (order.port().protocol() == Protocol.FIX) {
            int digit = memo.valueOf(FIX_CAPACITY) - '0';
            return digit >= 0 && digit <= 9 ? BY_FIX_DIGIT.charAt(digit) : usual;
        }
        char letter = memo.valueOf(OTTO_CAPACITY);
        return "KEJO".indexOf(letter) >= 0 ? letter : usual;
    }
}
