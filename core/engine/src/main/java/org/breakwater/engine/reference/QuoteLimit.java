package org.breakwater.engine.reference;

/** The thresholds that are defined for a badge, in one class or in all. */
public final class QuoteLimit extends Listing {
    Thresholds thresholds;

    QuoteLimit(int number, String name, Thresholds thresholds) {
        super(number, name);
        this.thresholds = thresholds;
    }

    public Thresholds thresholds() {
        return thresholds;
    }
}
