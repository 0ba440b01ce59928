package org.breakwater.ports.wire;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.sequencer.DayReader;
import org.breakwater.sequencer.Exchange;

/** Values that Nasdaq's binary protocols share. */
public final class Wire {
    public static final int CONTRACT_SIZE = 100;

    public static final int MAKER = 1;
    public static final int TAKER = 2;
    public static final int FLASHED = 8;
    public static final int FLASH_RESPONSE = 9;

    private Wire() {}

    public static long sinceMidnight(long timeNanos) {
        return LocalTime.ofInstant(Times.instant(timeNanos), Exchange.ZONE).toNanoOfDay();
    }

    /** The number for an instrument or product id that a member gave. To the engine 0 would mean that none was. */
    public static int id(int given) {
        return given == Directory.NONE ? Directory.UNKNOWN : given;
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

    public static int liquidity(Traded trade, Side side, boolean isResponse) {
        return isResponse ? FLASH_RESPONSE : trade.taker != side ? MAKER : trade.auction != 0 ? FLASHED : TAKER;
    }

    /** Each side of a trade has its own. */
    public static long matchId(Traded trade, Side side) {
        return 2 * trade.trade - (side == Side.BUY ? 1 : 0);
    }

    /** The fields that every directory message has. */
    public static Packet describe(Series series, Packet directory) {
        Osi option = series.osi();
        directory
                .set("InstrumentId", series.number())
                .set("Symbol", option.root())
                .set("Underlying", series.underlying().name())
                .set("OptionType", option.call() ? 'C' : 'P')
                .set("ClosingType", 'N')
                .set("Tradable", series.isListed() ? 'Y' : 'N')
                .set("MPV", of(series.underlying().ticks()));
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

    /** The series whose directory entries an input has changed. */
    public static List<Series> relisted(DayReader entry) {
        if (!(entry.input() instanceof Definition definition) || entry.hasEvent(EventType.REJECTED)) {
            return List.of();
        }
        ReferenceData reference = entry.reference();
        if (definition.kind() == NameKind.SERIES) {
            return List.of(reference.series.get(reference.number(NameKind.SERIES, definition.name)));
        }
        boolean hasSeries = definition.kind() == NameKind.CLASS
                && reference
                        .classes
                        .get(reference.number(NameKind.CLASS, definition.name))
                        .hasSeries();
        return hasSeries
                ? reference
                        .series
                        .all()
                        .filter(series -> series.underlying().name().equals(definition.name))
                        .toList()
                : List.of();
    }
}
