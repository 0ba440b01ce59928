package org.breakwater.engine.reference;

/** Another exchange, whose quotes are protected and to which orders are routed. */
public final class AwayMarket extends Listing {
    int rank;

    AwayMarket(int number, String name) {
        super(number, name);
    }

    /** Its place in the exchange file. */
    public int rank() {
        return rank;
    }
}
