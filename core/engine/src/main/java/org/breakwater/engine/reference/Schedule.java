package org.breakwater.engine.reference;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.input.DefineVenue;
import org.jspecify.annotations.Nullable;

/** A venue's hours. It trades on weekdays that are not holidays, by the clocks of its own zone. */
public record Schedule(
        Zone zone,
        LocalTime preOpen,
        LocalTime open,
        LocalTime close,
        Set<LocalDate> holidays,
        Map<LocalDate, LocalTime> earlyCloses) {
    /** Null for a venue that is always open. */
    static @Nullable Schedule of(DefineVenue venue, Zones zones) throws BadDefinitionException {
        if (venue.zone.isEmpty()) {
            return null;
        }
        try {
            Schedule schedule = new Schedule(
                    zones.named(venue.zone),
                    LocalTime.ofNanoOfDay(venue.preOpen),
                    LocalTime.ofNanoOfDay(venue.open),
                    LocalTime.ofNanoOfDay(venue.close),
                    venue.holidays.stream().map(LocalDate::parse).collect(Collectors.toSet()),
                    venue.earlyCloses.stream()
                            .map(LocalDateTime::parse)
                            .collect(Collectors.toMap(
                                    LocalDateTime::toLocalDate, LocalDateTime::toLocalTime, (one, other) -> other)));
            if (schedule.preOpen.isAfter(schedule.open)
                    || !Stream.concat(Stream.of(schedule.close), schedule.earlyCloses.values().stream())
                            .allMatch(schedule.open::isBefore)) {
                throw new BadDefinitionException(
                        "a schedule's pre-open is not after its open, and its open is before every close");
            }
            return schedule;
        } catch (DateTimeException e) {
            throw new BadDefinitionException("its schedule is not valid: " + e.getMessage());
        }
    }

    public LocalDate dateAt(long time) {
        return zone.dateAt(time);
    }

    public Phase phaseAt(long time) {
        LocalDate date = dateAt(time);
        if (!tradesOn(date) || time < at(date, preOpen) || time >= closeOn(date)) {
            return Phase.CLOSED;
        }
        return time < openOn(date) ? Phase.PRE_OPEN : Phase.OPENING;
    }

    /** The first change of phase after a time. */
    public long boundaryAfter(long time) {
        for (LocalDate date = tradingDayAfter(dateAt(time).minusDays(1)); ; date = tradingDayAfter(date)) {
            for (long boundary : new long[] {at(date, preOpen), openOn(date), closeOn(date)}) {
                if (boundary > time) {
                    return boundary;
                }
            }
        }
    }

    public LocalDate tradingDayAfter(LocalDate date) {
        LocalDate next = date.plusDays(1);
        while (!tradesOn(next)) {
            next = next.plusDays(1);
        }
        return next;
    }

    public long openOn(LocalDate date) {
        return at(date, open);
    }

    public long closeOn(LocalDate date) {
        return at(date, earlyCloses.getOrDefault(date, close));
    }

    private boolean tradesOn(LocalDate date) {
        return date.getDayOfWeek() != DayOfWeek.SATURDAY
                && date.getDayOfWeek() != DayOfWeek.SUNDAY
                && !holidays.contains(date);
    }

    private long at(LocalDate date, LocalTime time) {
        return zone.at(date, time);
    }
}
