package org.breakwater.engine.reference;

import org.breakwater.engine.messages.Osi;

/** One option. Its name is its unpadded OSI symbol, and its number is its instrument id. */
public final class Series extends Listing {
    private final OptionClass underlying;

    Series(int number, String symbol, OptionClass underlying) {
        super(number, symbol);
        this.underlying = underlying;
    }

    public OptionClass underlying() {
        return underlying;
    }

    public Osi osi() {
        return Osi.parse(name());
    }

    @Override
    public boolean isListed() {
        return super.isListed() && underlying.isListed();
    }
}
