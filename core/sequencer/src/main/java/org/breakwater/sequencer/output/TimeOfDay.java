package org.breakwater.sequencer.output;

import java.time.Instant;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Zone;

/** Nanoseconds since midnight in New York, which is how every binary protocol tells the time. For one thread. */
final class TimeOfDay {
    private static final long DAY = 86_400 * Times.SECOND;

    private final Zone zone;
    private ZoneRules rules;

    /** The zone's offset holds between these two. */
    private long from;

    private long until;
    private long offset;

    TimeOfDay(ReferenceData reference) {
        zone = reference.zones.home();
        rules = zone.rules();
    }

    long at(long timeNanos) {
        if (timeNanos < from || timeNanos >= until || !rules.equals(zone.rules())) {
            rules = zone.rules();
            Instant instant = Times.instant(timeNanos);
            ZoneOffsetTransition next = rules.nextTransition(instant);
            from = timeNanos;
            until = next == null ? Long.MAX_VALUE : Times.nanos(next.getInstant());
            offset = rules.getOffset(instant).getTotalSeconds() * Times.SECOND;
        }
        return Math.floorMod(timeNanos + offset, DAY);
    }
}
