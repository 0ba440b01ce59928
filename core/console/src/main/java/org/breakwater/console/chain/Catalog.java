package org.breakwater.console.chain;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** The listed series by class and by expiry. It keeps up with what is listed, and any thread may use it. */
public final class Catalog {
    /** What a page has asked for. A series stands for its class and its expiry, and whatever is empty is the first. */
    public record Choice(String venue, String underlying, String expiry, String series) {
        public static Choice of(UnaryOperator<String> query) {
            return new Choice(query.apply("venue"), query.apply("class"), query.apply("expiry"), query.apply("series"));
        }
    }

    private static final int MAX_FOUND = 200;
    private static final Comparator<Series> BY_STRIKE =
            Comparator.comparingLong(Series::strike).thenComparing(Series::name);

    private final ReferenceData reference;
    private final Map<OptionClass, NavigableMap<Integer, List<Series>>> classes = new HashMap<>();
    private int filed;
    private int forgotten;

    public Catalog(ReferenceData reference) {
        this.reference = reference;
    }

    /** The series that fit what was typed, in order of listing. */
    public static Map<String, Object> search(ReferenceData reference, String typed) {
        List<String> found = reference
                .series
                .all()
                .filter(Series::isListed)
                .filter(new SeriesQuery(typed))
                .limit(MAX_FOUND + 1L)
                .map(Series::name)
                .toList();
        return new Row()
                .with("series", found.subList(0, Math.min(found.size(), MAX_FOUND)))
                .with("seriesCut", found.size() > MAX_FOUND ? true : null)
                .map();
    }

    /** Null if nothing is listed. */
    public static @Nullable OptionClass classOf(Choice choice, ReferenceData reference) {
        Series series = seriesOf(choice, reference);
        OptionClass named = series != null ? series.underlying() : reference.classes.find(choice.underlying);
        return named != null
                ? named
                : reference.classes.listed().stream()
                        .filter(OptionClass::hasSeries)
                        .findFirst()
                        .orElse(null);
    }

    public boolean isOf(ReferenceData other) {
        return reference.equals(other);
    }

    /** Empty if nothing is listed. A name that is not listed falls back too, since it may only be too early for it. */
    public synchronized Optional<Chain> chainOf(Choice choice, LocalDate today) {
        fileNewSeries();
        OptionClass underlying = classOf(choice, reference);
        Optional<Venue> venue = Optional.ofNullable(reference.venues.find(choice.venue))
                .or(() -> reference.venues.listed().stream().findFirst());
        NavigableMap<Integer, List<Series>> expiries = new TreeMap<>(classes.getOrDefault(underlying, new TreeMap<>()));
        expiries.values().removeIf(all -> all.stream().noneMatch(Series::isListed));
        if (underlying == null || venue.isEmpty() || expiries.isEmpty()) {
            return Optional.empty();
        }
        Series series = seriesOf(choice, reference);
        LocalDate from = series != null
                ? series.osi().expiry()
                : Objects.requireNonNullElse(Times.dateOrNull(choice.expiry), today);
        Map.Entry<Integer, List<Series>> expiry =
                Objects.requireNonNullElse(expiries.ceilingEntry((int) from.toEpochDay()), expiries.lastEntry());
        return Optional.of(new Chain(
                reference,
                venue.get(),
                underlying,
                expiries.keySet().stream().map(LocalDate::ofEpochDay).toList(),
                expiry.getValue().stream()
                        .filter(Series::isListed)
                        .sorted(BY_STRIKE)
                        .toList(),
                series));
    }

    private static @Nullable Series seriesOf(Choice choice, ReferenceData reference) {
        return reference.series.find(reference.number(NameKind.SERIES, choice.series));
    }

    private void fileNewSeries() {
        if (forgotten != reference.series.size() - reference.series.count()) {
            forgotten = reference.series.size() - reference.series.count();
            classes.clear();
            filed = 0;
        }
        for (int last = reference.series.size(); filed < last; ) {
            Series series = reference.series.find(++filed);
            if (series != null) {
                classes.computeIfAbsent(series.underlying(), underlying -> new TreeMap<>())
                        .computeIfAbsent(series.expiryDay(), day -> new ArrayList<>())
                        .add(series);
            }
        }
    }
}
