package org.breakwater.ports.fix.requests;

import java.time.DateTimeException;
import java.time.LocalDate;
import org.agrona.collections.Long2LongHashMap;
import org.agrona.collections.Long2ObjectHashMap;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.ports.fix.codec.Fields;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.dialect.Codes;
import org.jspecify.annotations.Nullable;

/** Finds the series that tags name. It remembers each that it has found, so that the next time takes no text. */
public final class SeriesFinder {
    private static final int DATE_LENGTH = 8;
    private static final int MONTH_LENGTH = 6;
    private static final int CENTURY = 20_000_000;
    /** A strike that a symbol can express is below 2 to this power. */
    private static final int STRIKE_BITS = 30;

    private static final long UNKNOWN = -1;

    private final ReferenceData reference;
    /** By root, and then by expiry, kind and strike. A series' number is never given to another. */
    private final Long2ObjectHashMap<Long2LongHashMap> found = new Long2ObjectHashMap<>();

    public SeriesFinder(ReferenceData reference) {
        this.reference = reference;
    }

    int ofOrder(Fields tags) throws RefusedException {
        if (tags.is(Tag.SECURITY_TYPE, Codes.MULTILEG)) {
            throw RefusedException.badInstructions("167=MLEG goes with legs, in a message of type AB, AC or F");
        }
        long expiry = expiryOf(tags);
        Values.require(Values.require(tags, Tag.SYMBOL), Tag.PUT_OR_CALL);
        return find(tags, Tag.SYMBOL, expiry, tags.character(Tag.PUT_OR_CALL) == '1', Tag.STRIKE_PRICE);
    }

    int ofLeg(Fields leg, boolean isCall) throws RefusedException {
        long expiry = digitsOf(Values.require(leg, Tag.LEG_MATURITY_DATE), Tag.LEG_MATURITY_DATE, DATE_LENGTH);
        return find(leg, Tag.LEG_SYMBOL, expiry, isCall, Tag.LEG_STRIKE_PRICE);
    }

    private int find(Fields tags, int rootTag, long expiry, boolean isCall, int strikeTag) throws RefusedException {
        long strike = Values.require(tags, strikeTag).number(strikeTag);
        long root = tags.word(rootTag);
        boolean hasKey = root != 0 && expiry >= CENTURY && strike >>> STRIKE_BITS == 0;
        long key = ((2 * expiry + (isCall ? 1 : 0)) << STRIKE_BITS) | strike;
        Long2LongHashMap ofRoot = hasKey ? found.get(root) : null;
        long series = ofRoot == null ? UNKNOWN : ofRoot.get(key);
        if (series == UNKNOWN) {
            series = bySymbol(tags.text(rootTag), expiry, isCall, strike);
            if (hasKey) {
                found.computeIfAbsent(root, unused -> new Long2LongHashMap(UNKNOWN))
                        .put(key, series);
            }
        }
        return (int) series;
    }

    private int bySymbol(String root, long expiry, boolean isCall, long strike) throws RefusedException {
        LocalDate date = dateOf((int) expiry);
        if (date == null || strike == Fields.NONE) {
            throw new RefusedException(RejectReason.UNKNOWN_SERIES, "the expiry or the strike is not valid");
        }
        Osi option = new Osi(root.stripTrailing(), date, isCall, strike);
        Series series = option.hasSymbol() ? reference.series.find(option) : null;
        if (series == null) {
            throw new RefusedException(RejectReason.UNKNOWN_SERIES, "");
        }
        return series.number();
    }

    private static @Nullable LocalDate dateOf(int digits) {
        try {
            return LocalDate.of(digits / 10_000, digits / 100 % 100, digits % 100);
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** As the number YYYYMMDD, or negative if it is not written so. */
    private static long expiryOf(Fields tags) throws RefusedException {
        boolean hasMonth = tags.has(Tag.MATURITY_MONTH_YEAR);
        boolean hasDay = tags.has(Tag.MATURITY_DAY);
        long month = hasMonth ? digitsOf(tags, Tag.MATURITY_MONTH_YEAR, MONTH_LENGTH) : UNKNOWN;
        long day = hasDay ? digitsOf(tags, Tag.MATURITY_DAY, DATE_LENGTH - MONTH_LENGTH) : UNKNOWN;
        if (hasMonth && hasDay && !tags.has(Tag.MATURITY_DATE)) {
            return month < 0 || day < 0 ? UNKNOWN : 100 * month + day;
        }
        long date = digitsOf(Values.require(tags, Tag.MATURITY_DATE), Tag.MATURITY_DATE, DATE_LENGTH);
        if ((hasMonth && month != date / 100) || (hasDay && tags.digits(Tag.MATURITY_DAY) != date % 100)) {
            throw new RefusedException(RejectReason.UNKNOWN_SERIES, "tag 541 does not agree with tags 200 and 205");
        }
        return date;
    }

    private static long digitsOf(Fields tags, int tag, int length) {
        return tags.length(tag) == length ? Math.max(UNKNOWN, tags.digits(tag)) : UNKNOWN;
    }
}
