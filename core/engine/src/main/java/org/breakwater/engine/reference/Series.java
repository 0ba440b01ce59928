package org.breakwater.engine.reference;

import java.time.LocalDate;
import org.breakwater.engine.messages.Osi;

/** One option. Its name is its unpadded OSI symbol, and its number is its instrument id. */
public final class Series extends Listing {
    private final OptionClass underlying;
    private final int expiryDay;
    private final boolean call;
    private final int strike;

    Series(int number, String symbol, Osi option, OptionClass underlying) {
        super(number, symbol);
        this.underlying = underlying;
        this.expiryDay = (int) option.expiry().toEpochDay();
        this.call = option.call();
        this.strike = (int) option.strike();
    }

    public OptionClass underlying() {
        return underlying;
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
        return new Osi(
                name().substring(0, name().length() - Osi.TAIL_LENGTH), LocalDate.ofEpochDay(expiryDay), call, strike);
    }

    @Override
    public boolean isListed() {
        return super.isListed() && underlying.isListed();
    }
}
