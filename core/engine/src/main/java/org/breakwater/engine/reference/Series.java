package org.breakwater.engine.reference;

import java.time.LocalDate;
import org.breakwater.engine.messages.Osi;

/** One option. Its name is its unpadded OSI symbol, and its number is its instrument id. */
public final class Series extends Listing {
    private final OptionClass underlying;
    private final String root;
    private final int expiryDay;
    private final boolean call;
    private final int strike;

    Series(int number, String symbol, Osi option, OptionClass underlying) {
        super(number, symbol);
        this.underlying = underlying;
        // Most share their class's string, which is then likely to be in the processor's cache.
        this.root = option.root().equals(underlying.name()) ? underlying.name() : option.root();
        this.expiryDay = (int) option.expiry().toEpochDay();
        this.call = option.call();
        this.strike = (int) option.strike();
    }

    public OptionClass underlying() {
        return underlying;
    }

    public String root() {
        return root;
    }

    public boolean isCall() {
        return call;
    }

    public long strike() {
        return strike;
    }

    /** In days since the epoch. */
    public int expiryDay() {
        return expiryDay;
    }

    public boolean expiresBy(LocalDate date) {
        return expiryDay <= date.toEpochDay();
    }

    public Osi osi() {
        return new Osi(root, LocalDate.ofEpochDay(expiryDay), call, strike);
    }

    @Override
    public boolean isListed() {
        return super.isListed() && underlying.isListed();
    }
}
