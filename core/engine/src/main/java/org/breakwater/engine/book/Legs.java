package org.breakwater.engine.book;

import java.util.function.Predicate;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;

/** What the rules for all orders need to know of a complex one. Its {@link Order} belongs to its first leg's book. */
public interface Legs {
    Instrument instrument();

    int strategyNumber();

    boolean anyIn(Predicate<Book> books);

    /** Adds them as their sender gave them. */
    void describe(Items<Leg> into);

    default Items<Leg> asSent() {
        Items<Leg> legs = new Items<>(Leg::new);
        describe(legs);
        return legs;
    }

    /** Whether its sender gave these, in any order. */
    boolean are(Items<Leg> legs);

    /** Takes the order off the complex book, if it is there. Its size is in hand either way. */
    void lift();
}
