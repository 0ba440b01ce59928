package org.breakwater.replay.review;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.Replaced;
import org.breakwater.journal.Day;
import org.breakwater.sequencer.DayReader;

/** Finds the exchange's numbers for an id, which are what follow an order across its replaces. */
public final class OrderSearch {
    private OrderSearch() {}

    /** With a port there is at most one, since a port uses an id once a day. */
    public static Set<Long> numbersOf(Day day, Optional<String> port, ClientId id) {
        Set<Long> numbers = new TreeSet<>();
        try (DayReader journal = new DayReader(day)) {
            IntPredicate isPort = number -> port.isEmpty()
                    || journal.reference().name(NameKind.PORT, number).equals(port.get());
            journal.start().market().live.forEach(order -> {
                if (order.id().is(id) && isPort.test(order.port().number())) {
                    numbers.add(order.number());
                }
            });
            EventSink search = event -> {
                if (event instanceof Accepted accepted && accepted.id.is(id) && isPort.test(accepted.port)) {
                    numbers.add(accepted.order);
                } else if (event instanceof Replaced replaced && replaced.id.is(id) && isPort.test(replaced.port)) {
                    numbers.add(replaced.order);
                }
            };
            while ((numbers.isEmpty() || port.isEmpty()) && journal.next()) {
                journal.forEachEventButQuotes(search);
            }
        }
        return numbers;
    }
}
