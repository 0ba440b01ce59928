package org.breakwater.engine.reference;

import java.util.List;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.DefineVenue;

/** One exchange, with books of its own. */
public final class Venue extends Listing {
    /** A set of venues is the bits of a long. */
    static final int MAX_VENUES = 63;

    static final long DEFAULT_FLASH_NANOS = 150 * Times.MILLISECOND;
    static final long MAX_FLASH_NANOS = Times.SECOND;

    private final Rulebook rulebook;
    private final Rules rules;
    private long flashNanos;
    private long nonPennyRange;
    private long pennyRange;
    private long allPennyRange;

    Venue(int number, String name, Rulebook rulebook) {
        super(number, name);
        this.rulebook = rulebook;
        this.rules = Rules.of(rulebook);
    }

    static long setOf(List<Venue> venues) {
        return venues.stream().mapToLong(Venue::bit).sum();
    }

    public long bit() {
        return 1L << number();
    }

    public boolean isIn(long venues) {
        return (venues & bit()) != 0;
    }

    public Rulebook rulebook() {
        return rulebook;
    }

    public Rules rules() {
        return rules;
    }

    public long flashNanos() {
        return flashNanos;
    }

    /** The Acceptable Trade Range amount for a category, or {@link Price#NONE}. */
    public long tradeRange(Ticks ticks) {
        return ticks == Ticks.NON_PENNY ? nonPennyRange : ticks == Ticks.PENNY ? pennyRange : allPennyRange;
    }

    /** A definition that would leave it as it is. */
    public DefineVenue definition() {
        DefineVenue definition = new DefineVenue();
        definition.name = name();
        definition.rulebook = rulebook;
        definition.flash = flashNanos;
        definition.nonPennyRange = nonPennyRange;
        definition.pennyRange = pennyRange;
        definition.allPennyRange = allPennyRange;
        return definition;
    }

    void setTradeRange(Ticks category, long amount) {
        switch (category) {
            case NON_PENNY -> nonPennyRange = amount;
            case PENNY -> pennyRange = amount;
            case ALL_PENNY -> allPennyRange = amount;
        }
    }

    void set(DefineVenue definition) {
        flashNanos = definition.flash == Times.NONE ? DEFAULT_FLASH_NANOS : definition.flash;
        nonPennyRange = definition.nonPennyRange;
        pennyRange = definition.pennyRange;
        allPennyRange = definition.allPennyRange;
    }
}
