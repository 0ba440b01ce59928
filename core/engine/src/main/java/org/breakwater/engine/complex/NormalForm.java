package org.breakwater.engine.complex;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.orders.Objection;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** The one way to write a strategy, so that equal strategies share a book (C1 to C4). */
record NormalForm(List<StrategyLeg> legs) {
    private static final int MAX_RATIO = 9_999;
    private static final int MAX_DISPARITY = 3;

    /** Two roots of one class may have the same expiry and strike. */
    private static final Comparator<Series> ORDER = Comparator.<Series, Boolean>comparing(series -> !series.isCall())
            .thenComparingInt(series -> -series.expiryDay())
            .thenComparingLong(series -> series.isCall() ? series.strike() : -series.strike())
            .thenComparing(Series::name);

    static NormalForm of(Items<Leg> given, Venue venue, Market market) {
        List<StrategyLeg> legs = given.stream()
                .map(leg -> new StrategyLeg(
                        market.books.of(venue, market.reference.series.get(leg.series)), leg.side, leg.ratio))
                .sorted(Comparator.comparing(StrategyLeg::series, ORDER))
                .toList();
        Side first = legs.get(0).side();
        return new NormalForm(legs.stream()
                .map(leg -> new StrategyLeg(leg.book(), leg.sideFor(first), leg.ratio()))
                .toList());
    }

    /** Why these are no strategy, or null. The legs are counted from 1, as their sender gave them. */
    static @Nullable Objection check(Items<Leg> legs, ReferenceData reference) {
        if (legs.size() < 2 || legs.size() > OptionClass.MAX_LEGS) {
            return new Objection(
                    RejectReason.BAD_LEGS, "a strategy has 2 to " + OptionClass.MAX_LEGS + " legs, not " + legs.size());
        }
        for (int i = 0; i < legs.size(); i++) {
            Objection objection = checkLeg(legs, i, reference);
            if (objection != null) {
                return objection;
            }
        }
        return checkRatios(legs, reference);
    }

    /** Whether these legs, which are its own, are written from the seller's side. */
    boolean isReverseOf(Items<Leg> given) {
        int first = legs.get(0).series().number();
        return given.stream().anyMatch(leg -> leg.series == first && leg.side == Side.SELL);
    }

    private static @Nullable Objection checkLeg(Items<Leg> legs, int index, ReferenceData reference) {
        Leg leg = legs.get(index);
        Series series = reference.series.listed(leg.series);
        String fault = null;
        if (series == null) {
            fault = " is not a listed series";
        } else if (legs.stream().limit(index).anyMatch(earlier -> earlier.series == leg.series)) {
            fault = " repeats an earlier leg";
        } else if (!series.underlying()
                .equals(reference.series.get(legs.get(0).series).underlying())) {
            fault = " is not in the first leg's class";
        }
        if (fault != null) {
            return new Objection(RejectReason.UNKNOWN_SERIES, name(legs, index, reference) + fault);
        }
        return leg.ratio >= 1 && leg.ratio <= MAX_RATIO
                ? null
                : new Objection(
                        RejectReason.BAD_RATIO,
                        name(legs, index, reference) + " has a ratio of " + leg.ratio + ", which is not from 1 to "
                                + MAX_RATIO);
    }

    private static @Nullable Objection checkRatios(Items<Leg> legs, ReferenceData reference) {
        int least = legs.stream().mapToInt(leg -> leg.ratio).min().orElseThrow();
        for (int i = 0; i < legs.size(); i++) {
            if (legs.get(i).ratio > MAX_DISPARITY * least) {
                return new Objection(
                        RejectReason.BAD_RATIO,
                        name(legs, i, reference) + " has more than " + MAX_DISPARITY + " times the smallest ratio");
            }
        }
        BigInteger factor =
                legs.stream().map(leg -> BigInteger.valueOf(leg.ratio)).reduce(BigInteger.ZERO, BigInteger::gcd);
        return factor.equals(BigInteger.ONE)
                ? null
                : new Objection(
                        RejectReason.BAD_RATIO,
                        "the ratios are not in lowest terms: that of " + name(legs, 0, reference)
                                + " and each other leg's divide by " + factor);
    }

    private static String name(Items<Leg> legs, int index, ReferenceData reference) {
        Series series = reference.series.find(legs.get(index).series);
        return "leg " + (index + 1) + (series == null ? "" : " (" + series.name() + ")");
    }
}
