package org.breakwater.engine.complex;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.reference.Series;

/** The spreads whose worth has bounds (C29). Each has one root. */
public enum Shape {
    VERTICAL,
    CALENDAR,
    BUTTERFLY,
    BOX,
    OTHER;

    /** The legs are in normal form. */
    static Shape of(List<StrategyLeg> legs) {
        if (!allShare(legs, series -> series.osi().root())) {
            return OTHER;
        }
        String weights = legs.stream().map(leg -> Long.toString(leg.weight())).collect(Collectors.joining(" "));
        boolean oneKind = allShare(legs, Series::isCall);
        boolean oneExpiry = allShare(legs, Series::expiryDay);
        return switch (weights) {
            case "1 -1" -> !oneKind ? OTHER : oneExpiry ? VERTICAL : gap(legs, 0, 1) == 0 ? CALENDAR : OTHER;
            case "1 -2 1" -> oneKind && oneExpiry && gap(legs, 0, 1) == gap(legs, 1, 2) ? BUTTERFLY : OTHER;
            case "1 -1 1 -1" ->
                oneExpiry
                                && legs.get(1).series().isCall()
                                && !legs.get(2).series().isCall()
                                && gap(legs, 0, 3) == 0
                                && gap(legs, 1, 2) == 0
                        ? BOX
                        : OTHER;
            default -> OTHER;
        };
    }

    long least() {
        return this == OTHER ? -Price.MAX : 0;
    }

    /** In whole cents, though strikes may be closer than that. */
    long most(List<StrategyLeg> legs) {
        return this == OTHER || this == CALENDAR ? Price.MAX : gap(legs, 0, 1) / Price.CENT * Price.CENT;
    }

    private static boolean allShare(List<StrategyLeg> legs, Function<Series, Object> property) {
        return legs.stream().map(StrategyLeg::series).map(property).distinct().count() == 1;
    }

    private static long gap(List<StrategyLeg> legs, int one, int other) {
        return Math.abs(
                legs.get(one).series().strike() - legs.get(other).series().strike());
    }
}
