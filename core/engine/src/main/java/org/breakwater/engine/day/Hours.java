package org.breakwater.engine.day;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Objects;
import java.util.function.Consumer;
import org.breakwater.engine.book.Move;
import org.breakwater.engine.book.Status;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.MoveKind;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.SetPhase;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.messages.saved.SavedHalt;
import org.breakwater.engine.messages.saved.SavedHours;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.Schedule;
import org.breakwater.engine.reference.Venue;
import org.breakwater.engine.snapshot.Snapshot;
import org.breakwater.engine.timers.Clock;
import org.breakwater.engine.timers.Timer;

/** Takes each venue through its schedule, by a timer that is set for the next change. */
public final class Hours {
    private static final long IMBALANCES_BEFORE_OPEN = 5 * 60 * Times.SECOND;
    private static final long IMBALANCE_INTERVAL = 5 * Times.SECOND;

    private final class PhaseTimer extends Timer {
        final Venue venue;
        long next = Times.NONE;

        PhaseTimer(Venue venue) {
            this.venue = venue;
        }

        @Override
        protected long deadline() {
            return next;
        }

        /** After sessions and auctions, so that an auction which ends at the close still trades. */
        @Override
        protected long tieBreak() {
            return (2L << Integer.SIZE) + venue.number();
        }

        @Override
        protected void expire() {
            onTimer(this);
        }
    }

    private final ByNumber<Venue, PhaseTimer> timers = new ByNumber<>(PhaseTimer::new);
    private final Market market;
    private final Clock clock;
    private final Moves moves;
    private final Expiry expiry;

    private final Reports reports;

    public Hours(Market market, Clock clock, Moves moves, Expiry expiry, Reports reports) {
        this.market = market;
        this.clock = clock;
        this.moves = moves;
        this.expiry = expiry;

        this.reports = reports;
    }

    /** The venue has another schedule, or none. */
    public void reschedule(Venue venue) {
        Schedule schedule = venue.schedule();
        PhaseTimer timer = timers.of(venue);
        clock.stop(timer);
        timer.next = Times.NONE;
        Phase phase = schedule == null ? Phase.TRADING : schedule.phaseAt(clock.now());
        if (phase != market.books.status(venue).phase) {
            move(venue, phase, clock.now());
        }
        if (schedule != null) {
            set(timer, schedule, clock.now());
        }
    }

    public void setPhase(SetPhase request) {
        Venue venue = market.reference.venues.listed(request.venue);
        if (venue == null || request.phase == Phase.HALTED || request.operator.isBlank()) {
            reports.rejected(
                    Directory.NONE,
                    RejectReason.BAD_REQUEST,
                    "it names its operator, a venue, and a phase other than halted");
        } else {
            moves.enter(venue, request.phase);
        }
    }

    /** A venue that is always open has no close, so what would expire then expires at midnight. */
    public void endDay(LocalDate next) {
        market.reference
                .venues
                .all()
                .filter(venue -> venue.schedule() == null)
                .forEach(venue -> expiry.expire(venue, next));
    }

    /** Makes a close that is past and has had no tick. Returns when the next is. */
    long closeIfLate(Venue venue, Schedule schedule) {
        PhaseTimer timer = timers.of(venue);
        if (timer.next == Times.NONE) {
            return Clock.NEVER;
        }
        long close = schedule.closeOn(schedule.dateAt(timer.next));
        boolean dayHasBegun =
                market.books.status(venue).phase != Phase.CLOSED || schedule.phaseAt(timer.next - 1) != Phase.CLOSED;
        if (clock.now() > close && dayHasBegun) {
            clock.stop(timer);
            move(venue, Phase.CLOSED, close);
            set(timer, schedule, close);
        }
        return schedule.closeOn(schedule.dateAt(timer.next));
    }

    public void joinTo(Snapshot snapshot) {
        snapshot.whole(this::save);
        snapshot.restores(SavedHours.class, this::restore);
        snapshot.restores(SavedHalt.class, this::restore);
    }

    private void save(Consumer<Saved> out) {
        market.reference.venues.all().forEach(venue -> {
            Status status = market.books.status(venue);
            SavedHours saved = new SavedHours();
            saved.venue = venue.number();
            saved.phase = status.phase;
            saved.next = timers.of(venue).next;
            saved.expiredThrough =
                    status.expiredThrough.equals(LocalDate.EPOCH) ? "" : status.expiredThrough.toString();
            if (saved.phase != Phase.TRADING || saved.next != Times.NONE || !saved.expiredThrough.isEmpty()) {
                out.accept(saved);
            }
            status.halted.stream().forEach(underlying -> out.accept(halt(venue, underlying, false)));
            status.inLimitState.stream().forEach(underlying -> out.accept(halt(venue, underlying, true)));
        });
    }

    private void restore(SavedHours saved) {
        PhaseTimer timer = timers.of(market.reference.venues.get(saved.venue));
        Status status = market.books.status(timer.venue);
        status.phase = saved.phase;
        status.expiredThrough = Objects.requireNonNullElse(Times.dateOrNull(saved.expiredThrough), LocalDate.EPOCH);
        status.made = new Move(MoveKind.PHASE, status.phase, status.expiredThrough);
        if (saved.next != Times.NONE && timer.venue.schedule() != null) {
            timer.next = saved.next;
            clock.start(timer);
        }
    }

    private void restore(SavedHalt saved) {
        Status status = market.books.status(market.reference.venues.get(saved.venue));
        (saved.limitState ? status.inLimitState : status.halted).set(saved.underlying);
    }

    private void onTimer(PhaseTimer timer) {
        Schedule schedule = requireNonNull(timer.venue.schedule());
        long due = timer.next;
        Phase phase = schedule.phaseAt(due);
        if (schedule.boundaryAfter(due - 1) != due) {
            moves.publishImbalances(timer.venue);
        } else if (phase == Phase.CLOSED || clock.now() < schedule.closeOn(schedule.dateAt(due))) {
            // A day that passed while the exchange was down is closed, and never opened.
            move(timer.venue, phase, due);
        }
        set(timer, schedule, due);
    }

    private void move(Venue venue, Phase phase, long at) {
        moves.enter(venue, phase);
        Schedule schedule = venue.schedule();
        if (phase == Phase.CLOSED && schedule != null) {
            expiry.expire(venue, schedule.dateAt(schedule.boundaryAfter(at)));
        }
    }

    private void set(PhaseTimer timer, Schedule schedule, long after) {
        timer.next = schedule.boundaryAfter(after);
        long toOpen = Math.min(timer.next - clock.now() - 1, IMBALANCES_BEFORE_OPEN);
        if (timer.venue.rules().opensByCross() && schedule.phaseAt(after) == Phase.PRE_OPEN && toOpen > 0) {
            timer.next -= toOpen / IMBALANCE_INTERVAL * IMBALANCE_INTERVAL;
        }
        clock.start(timer);
    }

    private static SavedHalt halt(Venue venue, int underlying, boolean limitState) {
        SavedHalt halt = new SavedHalt();
        halt.venue = venue.number();
        halt.underlying = underlying;
        halt.limitState = limitState;
        return halt;
    }
}
