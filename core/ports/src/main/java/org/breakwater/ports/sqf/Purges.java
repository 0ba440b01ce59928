package org.breakwater.ports.sqf;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.QuoteCancelled;
import org.breakwater.engine.messages.event.QuotesPurged;
import org.breakwater.engine.messages.event.ReentryEnabled;
import org.breakwater.engine.messages.input.ConsoleKill;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.ports.schema.sqf.InstrumentPurgedEncoder;
import org.breakwater.ports.schema.sqf.ReenteredEncoder;
import org.breakwater.ports.schema.sqf.UnderlyingPurgedEncoder;
import org.breakwater.ports.soup.SoupPort;
import org.breakwater.ports.wire.Alpha;
import org.breakwater.ports.wire.WireValues;
import org.jspecify.annotations.Nullable;

/** Tells a badge's ports that its quotes have been taken off the book, or that it may quote again. */
final class Purges {
    private final SqfWriter out;
    private final ReferenceData reference;
    private final InstrumentPurgedEncoder instrumentPurged = new InstrumentPurgedEncoder();

    /** The venues and badges that a kill has purged, until its own event comes. */
    private final Set<List<Integer>> killed = new LinkedHashSet<>();

    Purges(SqfWriter out) {
        this.out = out;
        reference = out.context.reference();
    }

    void onEvent(Event event) {
        if (event instanceof QuotesPurged purge) {
            if (purge.reason == CancelReason.KILL_SWITCH) {
                killed.add(List.of(purge.venue, purge.identifier));
            }
            OptionClass underlying = reference.classes.get(purge.underlying);
            writePurge(purge.identifier, underlying.name(), purge.reason, out.context.input());
            tell(purge.venue, purge.identifier, "Z", underlying);

        } else if (event instanceof ReentryEnabled reentry) {
            ReenteredEncoder notice = reentered('K');
            out.putBadge(notice.badge(), reentry.identifier);
            Alpha.put(notice.underlying(), SqfRequests.ALL);
            tell(reentry.venue, reentry.identifier, "E", null);
        }
    }

    /** A badge must hear of the block even if it had nothing to purge (K7). */
    void onKilled(Killed kill, @Nullable Input cause) {
        if (kill.quotes && !killed.remove(List.of(kill.venue, kill.identifier))) {
            writePurge(kill.identifier, SqfRequests.ALL, CancelReason.KILL_SWITCH, cause);
            tell(kill.venue, kill.identifier, "Z", null);
        }
    }

    void save(Encoder saved) {
        saved.begin(0);
        killed.forEach(each -> saved.expect(2).put(each.get(0)).put(each.get(1)));
        saved.end();
    }

    void restore(Decoder saved) {
        saved.begin();
        for (int venue = saved.takeInt(); venue != Directory.NONE; venue = saved.takeInt()) {
            killed.add(List.of(venue, saved.takeInt()));
        }
    }

    void onResumed(SoupPort port) {
        if (port.wants("E")) {
            out.request.into(reentered('N'));
            port.sendOnce(out.message);
        }
    }

    /** So many of the block's quotes have been entered so far. */
    void onSideCancelled(QuoteCancelled cancel, int venue, long quoteId, int quotes) {
        out.message
                .begin(instrumentPurged)
                .messageId(quoteId)
                .instrumentId(cancel.series)
                .purgeReason(WireValues.either(cancel.reason == CancelReason.SELF_TRADE, 'Q', 'S'))
                .sequence(out.sequence(quotes));
        out.stamp(instrumentPurged.time());
        out.putBadge(instrumentPurged.badge(), cancel.identifier);
        tell(venue, cancel.identifier, "Z", reference.series.get(cancel.series).underlying());
    }

    private ReenteredEncoder reentered(char scope) {
        ReenteredEncoder notice = out.message.begin(new ReenteredEncoder()).reentryScope((byte) scope);
        out.stamp(notice.time());
        return notice;
    }

    private void writePurge(int badge, String underlying, CancelReason reason, @Nullable Input cause) {
        byte code =
                switch (reason) {
                    case USER -> 'U';
                    case KILL_SWITCH -> WireValues.either(cause instanceof ConsoleKill, 'M', 'K');
                    case QUOTE_LIMIT, EXPIRED -> 'S';
                    default -> 'P';
                };
        UnderlyingPurgedEncoder notice = out.message
                .begin(new UnderlyingPurgedEncoder())
                .purgeReason(code)
                .messageId(reason == CancelReason.USER ? out.request.fields.messageId() : 0)
                .sequence(out.sequence(0));
        out.stamp(notice.time());
        out.putBadge(notice.badge(), badge);
        Alpha.put(notice.underlying(), underlying);
    }

    /** With no underlying, it concerns every port of the badge's. */
    private void tell(int venue, int badge, String letter, @Nullable OptionClass underlying) {
        List<SoupPort> ports = out.ports.on(venue);
        for (int i = 0; i < ports.size(); i++) {
            Port port = ports.get(i).port;
            if (port.actingFor(badge) != null
                    && ports.get(i).wants(letter)
                    && (underlying == null || port.covers(underlying))) {
                ports.get(i).sendOnce(out.message);
            }
        }
    }
}
