package org.breakwater.engine.reference;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.zone.ZoneRules;
import org.breakwater.engine.messages.Times;

/**
 * A time zone, whose offsets an input may change. Governments do, and each Java has its own copy of what they decided.
 */
public final class Zone {
    private final String name;
    private volatile ZoneRules rules;

    Zone(String name, ZoneRules rules) {
        this.name = name;
        this.rules = rules;
    }

    public ZoneRules rules() {
        return rules;
    }

    public LocalDate dateAt(long time) {
        Instant instant = Times.instant(time);
        return LocalDate.ofInstant(instant, rules.getOffset(instant));
    }

    /** A time that the clocks skip or repeat is read by the offset from before they changed. */
    public long at(LocalDate date, LocalTime time) {
        LocalDateTime local = date.atTime(time);
        return Times.nanos(local.toInstant(rules.getOffset(local)));
    }

    void follow(ZoneRules next) {
        rules = next;
    }

    @Override
    public String toString() {
        return name;
    }
}
