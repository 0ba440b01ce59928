package org.breakwater.engine.reference;

import java.time.LocalDate;
import org.breakwater.engine.messages.Osi;

/** One option. Its name is its unpadded OSI symbol, and its number is its instrument id. */
public final class Series extends Listing {
    private final OptionClass underlying;
    private final int expiryDay;
    private final boolean call;

    Series(int number, String symbol, OptionClass underlying) {
        super(number, symbol);
        this.underlying = underlying;
        Osi option = Osi.parse(symbol);
        this.expiryDay = (int) option.expiry().toEpochDay();
        this.call = option.call();
    }

    public OptionClass underlying() {
        return underlying;
    }

    public boolean isCall() {
        return call;
    }

    public boolean expiresBy(LocalDate date) {
        return expiryDay <= date.toEpochDay();
    }

    public Osi osi() {
        return Osi.parse(name());
    }

    @Override
    public boolean isListed() {
        return super.isListed() && underlying.isListed();
    }
}
