package org.breakwater.ports.sqf;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.QuotesPurged;
import org.breakwater.engine.messages.event.ReentryEnabled;
import org.breakwater.engine.messages.input.ConsoleKill;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.soup.SoupPort;
import org.breakwater.ports.wire.Packet;
import org.breakwater.sequencer.output.Entry;
import org.jspecify.annotations.Nullable;

/** Tells a badge's ports that its quotes have been taken off the book, or that it may quote again. */
final class Purges {
    private final SqfWriter out;
    private final Entry entry;
    /** The venues and badges that this input's kill has purged. */
    private final Set<List<Integer>> killed = new HashSet<>();

    Purges(SqfWriter out) {
        this.out = out;
        this.entry = out.entry;
    }

    void onEvent(Event event) {
        if (event instanceof QuotesPurged purge) {
            if (purge.reason == CancelReason.KILL_SWITCH) {
                killed.add(List.of(purge.venue, purge.identifier));
            }
            OptionClass underlying = entry.reference().classes.get(purge.underlying);
            tell(purge.venue, purge.identifier, "Z", underlying, purgeNotice(underlying.name(), purge.reason));
        } else if (event instanceof Killed kill
                && kill.quotes
                && !killed.contains(List.of(kill.venue, kill.identifier))) {
            // K7: it must hear of the block even if it had nothing to purge.
            tell(kill.venue, kill.identifier, "Z", null, purgeNotice(SqfRequests.ALL, CancelReason.KILL_SWITCH));
        } else if (event instanceof ReentryEnabled reentry) {
            tell(
                    reentry.venue,
                    reentry.identifier,
                    "E",
                    null,
                    out.stamped(SqfForms.REENTERED)
                            .set("Underlying", SqfRequests.ALL)
                            .set("ReentryScope", 'K'));
        }
    }

    /** So many of the block's quotes have been entered so far. */
    void onSideCancelled(Order side, CancelReason reason, int quotes) {
        Packet notice = out.stamped(SqfForms.INSTRUMENT_PURGED)
                .set("MessageId", side.quoteTag())
                .set("InstrumentId", side.book().series.number())
                .set("PurgeReason", reason == CancelReason.SELF_TRADE ? 'Q' : 'S')
                .set("Sequence", out.sequence(quotes));
        tell(
                side.book().venue.number(),
                side.identifier().number(),
                "Z",
                side.book().series.underlying(),
                notice);
    }

    void afterInput() {
        killed.clear();
    }

    private Packet purgeNotice(String underlying, CancelReason reason) {
        char code =
                switch (reason) {
                    case USER -> 'U';
                    case KILL_SWITCH -> entry.input() instanceof ConsoleKill ? 'M' : 'K';
                    case QUOTE_LIMIT, EXPIRED -> 'S';
                    default -> 'P';
                };
        return out.stamped(SqfForms.UNDERLYING_PURGED)
                .set("Underlying", underlying)
                .set("PurgeReason", code)
                .set("MessageId", reason == CancelReason.USER ? out.request().number("MessageId") : 0)
                .set("Sequence", out.sequence(0));
    }

    /** With no underlying, it concerns every port of the badge's. */
    private void tell(int venue, int badge, String letter, @Nullable OptionClass underlying, Packet notice) {
        notice.set("Badge", entry.reference().name(NameKind.IDENTIFIER, badge));
        List<SoupPort> ports = out.ports.on(venue);
        for (int i = 0; i < ports.size(); i++) {
            Port port = ports.get(i).port;
            if (port.actingFor(badge) != null
                    && ports.get(i).wants(letter)
                    && (underlying == null || port.covers(underlying))) {
                ports.get(i).unsequenced(notice);
            }
        }
    }
}
