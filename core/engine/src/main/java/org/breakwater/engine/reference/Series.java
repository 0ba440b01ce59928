package org.breakwater.engine.reference;

import java.time.LocalDate;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.input.DefineSeries;

/** One option. Its name is its unpadded OSI symbol, and its number is its instrument id. */
public final class Series extends Listing {
    private final OptionClass underlying;
    private final String root;
    private final int expiryDay;
    private final boolean call;
    private final int strike;

    /** The exchange file has listed it, and not only an operator. */
    boolean filed;

    Series(int number, String root, int expiryDay, boolean call, long strike, OptionClass underlying) {
        super(number, "");
        this.underlying = underlying;
        this.root = root;
        this.expiryDay = expiryDay;
        this.call = call;
        this.strike = (int) strike;
    }

    /** It is made at each call. */
    @Override
    public String name() {
        return osi().symbol();
    }

    /** A command that lists it. */
    public DefineSeries definition() {
        DefineSeries definition = new DefineSeries();
        definition.name = name();
        definition.underlying = underlying.name();
        return definition;
    }

    boolean has(long expiryDay, boolean call, long strike) {
        return this.strike == strike && this.expiryDay == expiryDay && this.call == call;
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
