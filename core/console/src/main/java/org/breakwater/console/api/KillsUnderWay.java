package org.breakwater.console.api;

import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.CancelPending;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.QuotesPurged;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Listing;
import org.breakwater.engine.reference.Member;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.journal.Day;
import org.breakwater.sequencer.Entries;
import org.breakwater.sequencer.Exchange;
import org.jspecify.annotations.Nullable;

/** A kill of many orders goes on after its own input (V12). Its caller is still answered only once it is done. */
final class KillsUnderWay {
    private static final long POLL_NANOS = Times.MILLISECOND;

    private KillsUnderWay() {}

    /** Waits, and then gives all that the member's kills have caused since an input. */
    static void follow(Exchange exchange, Member member, long after, Consumer<Event> events) {
        Day day = exchange.day();
        while (exchange.ask(engine -> engine.isKilling(member))) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        try (Entries entries = new Entries(day, Math.max(after, day.openingSequence()) + 1)) {
            for (long last = exchange.recorded(); entries.next() && entries.sequence() <= last; ) {
                entries.forEachEventButQuotes(event -> {
                    if (member.equals(killedBy(event, exchange.reference()))) {
                        events.accept(Decoder.copyOf(event));
                    }
                });
            }
        }
    }

    private static @Nullable Member killedBy(Event event, ReferenceData reference) {
        Listing owner = null;
        if (event instanceof Cancelled cancel && cancel.reason == CancelReason.KILL_SWITCH) {
            owner = reference.ports.get(cancel.port);
        } else if (event instanceof CancelPending pending && pending.reason == CancelReason.KILL_SWITCH) {
            owner = reference.ports.get(pending.port);
        } else if (event instanceof QuotesPurged purge && purge.reason == CancelReason.KILL_SWITCH) {
            owner = reference.identifiers.get(purge.identifier);
        } else if (event instanceof Killed killed) {
            owner = reference.identifiers.get(killed.identifier);
        }
        return owner instanceof Port port
                ? port.member()
                : owner instanceof Identifier identifier ? identifier.member() : null;
    }
}
