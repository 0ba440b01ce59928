package org.breakwater.ports.wire;

import java.time.LocalDate;
import org.breakwater.engine.book.Legs;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** Values that Nasdaq's binary protocols share. */
public final class Wire {
    public static final int CONTRACT_SIZE = 100;

    /** Strategies and series share one range of instrument ids. */
    private static final int STRATEGIES_AFTER = 1_000_000_000;

    private Wire() {}

    /** The number for an instrument or product id that a member gave. To the engine 0 would mean that none was. */
    public static int id(int given) {
        return given == Directory.NONE ? Directory.UNKNOWN : given;
    }

    public static int idOfStrategy(int number) {
        return STRATEGIES_AFTER + number;
    }

    /** The number of the strategy that has this instrument id, or 0 if that is a series'. */
    public static int strategyOf(int instrument) {
        return Math.max(0, instrument - STRATEGIES_AFTER);
    }

    public static int instrumentOf(Order order) {
        Legs legs = order.legs();
        return legs == null ? order.book().series.number() : idOfStrategy(legs.strategyNumber());
    }

    public static long priceOrZero(long price) {
        return price == Price.NONE ? 0 : price;
    }

    public static char of(Side side) {
        return side == Side.BUY ? 'B' : 'S';
    }

    public static char of(Ticks ticks) {
        return switch (ticks) {
            case ALL_PENNY -> 'E';
            case PENNY -> 'P';
            case NON_PENNY -> 'S';
        };
    }

    public static char of(Capacity capacity) {
        return switch (capacity) {
            case CUSTOMER -> 'C';
            case PROFESSIONAL -> 'P';
            case FIRM -> 'F';
            case BROKER_DEALER -> 'B';
            case MARKET_MAKER -> 'M';
        };
    }

    /** Each side of a trade has its own. */
    public static long matchId(long trade, Side side) {
        return 2 * trade - (side == Side.BUY ? 1 : 0);
    }

    /** The fields that every directory message has. */
    public static Packet describe(Series series, Packet directory) {
        return describeOption(series, directory)
                .set("Underlying", series.underlying().name())
                .set("ClosingType", 'N')
                .set("Tradable", series.isListed() ? 'Y' : 'N')
                .set("MPV", of(series.underlying().ticks()));
    }

    /** Those that a strategy's leg has too. */
    public static Packet describeOption(Series series, Packet directory) {
        Osi option = series.osi();
        directory
                .set("InstrumentId", series.number())
                .set("Symbol", option.root())
                .set("OptionType", option.call() ? 'C' : 'P');
        LocalDate expiry = option.expiry();
        if (directory.has("Expiration")) {
            return directory.set(
                    "Expiration",
                    expiry.getYear() % 100 * 512L + expiry.getMonthValue() * 32L + expiry.getDayOfMonth());
        }
        return directory
                .set("Year", expiry.getYear() % 100)
                .set("Month", expiry.getMonthValue())
                .set("Day", expiry.getDayOfMonth());
    }

    /** The protocols differ only in their letters for a Flash and a Facilitation. */
    public static char of(AuctionType type, char flash, char facilitation) {
        return switch (type) {
            case FLASH -> flash;
            case PIM -> 'P';
            case FACILITATION -> facilitation;
            case SOLICITATION -> 'S';
            case BLOCK -> 'B';
        };
    }

    /** Whether a protocol that knows only halted and trading has something to say. */
    public static boolean changesHalt(@Nullable Phase before, Phase now) {
        return before == null || (before == Phase.HALTED) != (now == Phase.HALTED);
    }

    /**
     * The badge that a preference names: in full, or else the first on the venue that begins so, since the field has
     * three letters.
     */
    public static int preferred(CharSequence code, Venue venue, ReferenceData reference) {
        int first = Directory.UNKNOWN;
        for (int number = reference.identifiers.size(); number > 0; number--) {
            Identifier each = reference.identifiers.get(number);
            if (each.name().contentEquals(code)) {
                return number;
            }
            first = each.isBadge() && each.isSetUpOn(venue) && startsWith(each.name(), code) ? number : first;
        }
        return first;
    }

    /** ISE takes these with a preference, whomever it names, and gives none. */
    public static boolean ignoresPreference(NewOrder order) {
        return order.block || order.addLiquidity != null;
    }

    /** The number of the port's identifier of this name, or {@link Directory#UNKNOWN} if it may act for none. */
    public static int identifier(CharSequence name, Port port) {
        for (int i = 0; ; i++) {
            Identifier each = port.identifier(i);
            if (each == null || each.name().contentEquals(name)) {
                return each != null && port.actsFor(each) ? each.number() : Directory.UNKNOWN;
            }
        }
    }

    private static boolean startsWith(String name, CharSequence start) {
        int same = 0;
        while (same < Math.min(name.length(), start.length()) && name.charAt(same) == start.charAt(same)) {
            same++;
        }
        return same == start.length();
    }
}
