package org.breakwater.ports.wire;

import org.agrona.sbe.CompositeDecoderFlyweight;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.records.AuctionNotice;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Venue;

/** Values that Nasdaq's binary protocols share. */
public final class WireValues {
    public static final int CONTRACT_SIZE = 100;

    /** Strategies and series share one range of instrument ids. */
    private static final int STRATEGIES_AFTER = 1_000_000_000;

    private WireValues() {}

    /** A size or an id. One too large for an int becomes the largest, which is no valid size and no known id. */
    public static int count(long unsigned) {
        return (int) Math.min(unsigned, Integer.MAX_VALUE);
    }

    /** The number for an instrument id that a member gave. To the engine 0 would mean that none was. */
    public static int id(long given) {
        return given == Directory.NONE ? Directory.UNKNOWN : count(given);
    }

    public static int idOfStrategy(int number) {
        return STRATEGIES_AFTER + number;
    }

    /** The number of the strategy that has this instrument id, or 0 if that is a series'. */
    public static int strategyOf(int instrument) {
        return Math.max(0, instrument - STRATEGIES_AFTER);
    }

    public static long priceOrZero(long price) {
        return price == Price.NONE ? 0 : price;
    }

    /** The first letter if the condition holds, or else the second. */
    public static byte either(boolean condition, char first, char second) {
        return (byte) (condition ? first : second);
    }

    public static byte of(Side side) {
        return either(side == Side.BUY, 'B', 'S');
    }

    public static byte of(Ticks ticks) {
        return switch (ticks) {
            case ALL_PENNY -> 'E';
            case PENNY -> 'P';
            case NON_PENNY -> 'S';
        };
    }

    public static byte of(Capacity capacity) {
        return switch (capacity) {
            case CUSTOMER -> 'C';
            case PROFESSIONAL -> 'P';
            case FIRM -> 'F';
            case BROKER_DEALER -> 'B';
            case MARKET_MAKER -> 'M';
        };
    }

    /** The protocols differ only in their letters for a Flash and a Facilitation. */
    public static byte of(AuctionType type, char flash, char facilitation) {
        return switch (type) {
            case FLASH -> (byte) flash;
            case PIM -> 'P';
            case FACILITATION -> (byte) facilitation;
            case SOLICITATION -> 'S';
            case BLOCK -> 'B';
        };
    }

    /** Limit, market, or not disclosed. */
    public static byte orderTypeOf(AuctionNotice auction) {
        return auction.hidesPrice ? (byte) 'N' : either(auction.isMarket, 'M', 'L');
    }

    /** Each side of a trade has its own. */
    public static long matchId(long trade, Side side) {
        return 2 * trade - (side == Side.BUY ? 1 : 0);
    }

    /**
     * The badge that a preference names: in full, or else the first on the venue that begins so, since the field has
     * three letters.
     */
    public static int preferred(String code, Venue venue, ReferenceData reference) {
        int first = Directory.UNKNOWN;
        for (int number = reference.identifiers.size(); number > 0; number--) {
            Identifier each = reference.identifiers.get(number);
            if (each.name().equals(code)) {
                return number;
            }
            first = each.isBadge() && each.isSetUpOn(venue) && each.name().startsWith(code) ? number : first;
        }
        return first;
    }

    /** ISE takes these with a preference, whomever it names, and gives none. */
    public static boolean ignoresPreference(NewOrder order) {
        return order.block || order.addLiquidity != null;
    }

    /** The number of the port's identifier of this name, or {@link Directory#UNKNOWN} if it may act for none. */
    public static int identifier(CompositeDecoderFlyweight name, Port port) {
        for (int i = 0; ; i++) {
            Identifier each = port.identifier(i);
            if (each == null || Alpha.is(name, each.name())) {
                return each != null && port.actsFor(each) ? each.number() : Directory.UNKNOWN;
            }
        }
    }
}
