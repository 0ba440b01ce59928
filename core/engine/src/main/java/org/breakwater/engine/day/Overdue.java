package org.breakwater.engine.day;

import java.time.LocalDate;
import java.time.LocalTime;
import org.breakwater.engine.fast.FastPaths;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.reference.Schedule;
import org.breakwater.engine.reference.Venue;
import org.breakwater.engine.reference.Zone;
import org.breakwater.engine.timers.Clock;

/**
 * Ends what the clock has passed, before an input is looked at. A close is made by a tick and a midnight by the day's
 * end, but either may be queued behind an order, or may have gone by while the exchange was down.
 */
public final class Overdue {
    private final Market market;
    private final Clock clock;
    private final Hours hours;
    private final Expiry expiry;
    /** Until then an input pays for one comparison. Looking sooner changes nothing, so this is not saved. */
    private long nextLook;

    public Overdue(Market market, Clock clock, Hours hours, Expiry expiry) {
        this.market = market;
        this.clock = clock;
        this.hours = hours;
        this.expiry = expiry;
    }

    /** It is given the stamp of the input before this one, or 0 if there was none. True if midnight has passed. */
    public boolean end(long previous) {
        return (clock.now() >= nextLook || !FastPaths.areOn()) && look(previous);
    }

    /** A venue, its schedule or the rules have changed. */
    public void forgetDeadlines() {
        nextLook = 0;
    }

    private boolean look(long previous) {
        Zone home = market.reference.zones.home();
        LocalDate today = home.dateAt(clock.now());
        boolean midnightHasPassed = previous > 0 && today.isAfter(home.dateAt(previous));
        nextLook = home.at(today.plusDays(1), LocalTime.MIDNIGHT);
        for (Venue venue : market.reference.venues.all().toList()) {
            Schedule schedule = venue.schedule();
            if (venue.follows(RuleChange.CLOSE_IS_NEVER_LATE)) {
                if (schedule != null) {
                    nextLook = Math.min(nextLook, hours.closeIfLate(venue, schedule));
                } else if (midnightHasPassed) {
                    expiry.expire(venue, today);
                }
            }
            if (market.books.status(venue).expiredThrough.equals(LocalDate.EPOCH)
                    && venue.follows(RuleChange.PAST_DATES_COUNT_AT_ONCE)) {
                expiry.expireDated(venue, schedule == null ? today : schedule.dateAt(clock.now()));
            }
        }
        return midnightHasPassed;
    }
}
