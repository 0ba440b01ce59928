package org.breakwater.engine.reference;

import java.util.List;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.DefineVenue;
import org.jspecify.annotations.Nullable;

/** One exchange, with books of its own. */
public final class Venue extends Listing {
    /** A set of venues is the bits of a long. */
    public static final int MAX_VENUES = 63;

    static final long DEFAULT_FLASH_NANOS = 150 * Times.MILLISECOND;
    static final long DEFAULT_AUCTION_NANOS = 100 * Times.MILLISECOND;
    private static final long DEFAULT_OPENING_RANGE = 25 * Price.CENT;
    static final long MAX_FLASH_NANOS = Times.SECOND;

    private final Rulebook rulebook;
    private final Rules rules;
    int rulesVersion;

    @Nullable
    AwayMarket asAwayMarket;

    private DefineVenue defined = new DefineVenue();
    private @Nullable Schedule schedule;
    private long nonPennyRange;
    private long pennyRange;
    private long allPennyRange;

    Venue(int number, String name, Rulebook rulebook) {
        super(number, name);
        this.rulebook = rulebook;
        this.rules = Rules.of(rulebook);
    }

    public static long setOf(List<Venue> venues) {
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

    public boolean follows(RuleChange change) {
        return rulesVersion >= change.version;
    }

    /** The away market that this venue is to the others, and whose quotes it must not take for another exchange's. */
    public @Nullable AwayMarket asAwayMarket() {
        return asAwayMarket;
    }

    public long durationOf(AuctionType auction) {
        if (auction == AuctionType.FLASH) {
            return defined.flash == Times.NONE ? DEFAULT_FLASH_NANOS : defined.flash;
        }
        return defined.auction == Times.NONE ? DEFAULT_AUCTION_NANOS : defined.auction;
    }

    public long openingRange() {
        return defined.openingRange == Price.NONE ? DEFAULT_OPENING_RANGE : defined.openingRange;
    }

    /** Null if it is always open. */
    public @Nullable Schedule schedule() {
        return schedule;
    }

    /** The Acceptable Trade Range amount for a category, or {@link Price#NONE}. */
    public long tradeRange(Ticks ticks) {
        return ticks == Ticks.NON_PENNY ? nonPennyRange : ticks == Ticks.PENNY ? pennyRange : allPennyRange;
    }

    /** A definition that would leave it as it is. */
    public DefineVenue definition() {
        DefineVenue definition = Decoder.copyOf(defined);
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

    void set(DefineVenue definition, @Nullable Schedule schedule) {
        this.defined = Decoder.copyOf(definition);
        this.schedule = schedule;
        nonPennyRange = definition.nonPennyRange;
        pennyRange = definition.pennyRange;
        allPennyRange = definition.allPennyRange;
    }
}
