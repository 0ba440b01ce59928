package org.breakwater.engine.reference;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAdjusters;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.SetZone;
import org.breakwater.engine.messages.saved.SavedZone;
import org.breakwater.engine.snapshot.Snapshot;

/**
 * The time zones in use. New York's offsets are built in, and any others, or any that Java has since corrected, are
 * journaled. Only where neither says, as in a journal of release 1 with a venue elsewhere, does this Java's own copy
 * count.
 */
public final class Zones {
    private static final int FIRST_YEAR = 1970;
    private static final int LAST_YEAR = 2100;
    private static final List<String> NEW_YORK = newYork();
    private static final ZoneRules NEW_YORK_RULES = rulesOf(NEW_YORK);

    private final Map<String, Zone> zones = new ConcurrentHashMap<>();
    private final Map<String, List<String>> journaled = new ConcurrentSkipListMap<>();
    private final Zone home = new Zone(Times.ZONE.getId(), NEW_YORK_RULES);

    Zones() {
        zones.put(home.toString(), home);
    }

    /** New York, where a day of the journal ends. */
    public Zone home() {
        return home;
    }

    /** Throws {@link DateTimeException} if the offsets are malformed, or out of order. */
    public Zone set(String name, List<String> offsets) {
        ZoneRules rules = rulesOf(offsets);
        Zone zone = zones.computeIfAbsent(name, unused -> new Zone(name, rules));
        zone.follow(rules);
        journaled.put(name, List.copyOf(offsets));
        return zone;
    }

    /** The input that would make a zone what this Java says it is. Empty if there is no need. Any thread may ask. */
    public Optional<SetZone> update(String name) {
        if (!ZoneId.getAvailableZoneIds().contains(name)) {
            return Optional.empty();
        }
        SetZone update = new SetZone();
        update.name = name;
        update.offsets = offsetsOf(ZoneId.of(name).getRules());
        List<String> known = journaled.getOrDefault(name, name.equals(home.toString()) ? NEW_YORK : List.of());
        return update.offsets.equals(known) ? Optional.empty() : Optional.of(update);
    }

    Zone named(String name) {
        return zones.computeIfAbsent(
                name, unused -> new Zone(name, ZoneId.of(name).getRules()));
    }

    Map<String, List<String>> journaled() {
        return Map.copyOf(journaled);
    }

    void joinTo(Snapshot snapshot) {
        snapshot.whole(out -> journaled.forEach((name, offsets) -> {
            SavedZone saved = new SavedZone();
            saved.name = name;
            saved.offsets = offsets;
            out.accept(saved);
        }));
        snapshot.restores(SavedZone.class, saved -> set(saved.name, saved.offsets));
    }

    private static ZoneRules rulesOf(List<String> offsets) {
        List<OffsetDateTime> times = offsets.stream().map(OffsetDateTime::parse).toList();
        if (times.isEmpty()) {
            throw new DateTimeException("a zone has at least one offset");
        }
        List<ZoneOffsetTransition> changes = new ArrayList<>();
        for (int i = 1; i < times.size(); i++) {
            OffsetDateTime time = times.get(i);
            ZoneOffset before = times.get(i - 1).getOffset();
            if (!time.isAfter(times.get(i - 1)) || time.getOffset().equals(before) || time.getNano() != 0) {
                throw new DateTimeException("each offset differs from the last, and begins on a later second");
            }
            changes.add(ZoneOffsetTransition.of(
                    time.withOffsetSameInstant(before).toLocalDateTime(), before, time.getOffset()));
        }
        return ZoneRules.of(times.get(0).getOffset(), times.get(0).getOffset(), List.of(), changes, List.of());
    }

    private static List<String> offsetsOf(ZoneRules rules) {
        return Stream.concat(
                        Stream.of(Instant.EPOCH),
                        Stream.iterate(
                                        rules.nextTransition(Instant.EPOCH),
                                        change -> change != null
                                                && change.getDateTimeAfter().getYear() <= LAST_YEAR,
                                        change -> rules.nextTransition(change.getInstant()))
                                .map(ZoneOffsetTransition::getInstant))
                .map(instant -> instant.atOffset(rules.getOffset(instant)).toString())
                .toList();
    }

    /** As the law stood when format 1 was released. This is part of that format, and never changes. */
    private static List<String> newYork() {
        ZoneOffset winter = ZoneOffset.ofHours(-5);
        List<String> offsets =
                new ArrayList<>(List.of(Instant.EPOCH.atOffset(winter).toString()));
        for (int year = FIRST_YEAR; year <= LAST_YEAR; year++) {
            LocalDate spring = year >= 2007
                    ? sunday(year, 3, 8)
                    : year >= 1987
                            ? sunday(year, 4, 1)
                            : year == 1974
                                    ? sunday(year, 1, 6)
                                    : year == 1975 ? sunday(year, 2, 23) : sunday(year, 4, 24);
            LocalDate autumn = year >= 2007 ? sunday(year, 11, 1) : sunday(year, 10, 25);
            offsets.add(spring.atTime(3, 0).atOffset(ZoneOffset.ofHours(-4)).toString());
            offsets.add(autumn.atTime(1, 0).atOffset(winter).toString());
        }
        return List.copyOf(offsets);
    }

    private static LocalDate sunday(int year, int month, int onOrAfter) {
        return LocalDate.of(year, month, onOrAfter).with(TemporalAdjusters.nextOrSame(DayOfWeek.SUNDAY));
    }
}
