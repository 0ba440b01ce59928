package org.breakwater.ports.wire;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.engine.book.Books;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.event.PhaseChanged;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.EndDay;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.sequencer.DayReader;
import org.breakwater.sequencer.Exchange;
import org.jspecify.annotations.Nullable;

/**
 * Works out the messages that every protocol has about the day itself: system events, the directory, and each series'
 * trading state.
 */
public final class Announcer {
    /** One protocol's way of saying each. */
    public interface Voice {
        /** The codes are the same everywhere: O first, S orders taken, Q opening, N close, E closed, C last. */
        void systemEvent(Venue venue, char code);

        void directory(Series series);

        /** With its directory entry there is no phase before. A series that is no longer listed counts as halted. */
        void tradingState(Venue venue, Series series, @Nullable Phase before, Phase now);
    }

    private static final class Known {
        final Venue venue;
        Phase phase = Phase.TRADING;

        /** By series, where it is not the venue's. */
        final Int2ObjectHashMap<Phase> own = new Int2ObjectHashMap<>();

        final Int2ObjectHashMap<Phase> announced = new Int2ObjectHashMap<>();
        final Set<Series> changed = new LinkedHashSet<>();

        @Nullable
        Phase announcedPhase;

        Known(Venue venue) {
            this.venue = venue;
        }
    }

    private final ByNumber<Venue, Known> venues = new ByNumber<>(Known::new);
    private final DayReader entry;
    private final ReferenceData reference;
    private final Voice voice;
    private boolean begun;
    private boolean due;

    public Announcer(DayReader journal, Voice voice) {
        this.entry = journal;
        this.reference = journal.reference();
        this.voice = voice;
    }

    public Phase phaseOf(Venue venue, Series series) {
        Known known = venues.of(venue);
        return series.isListed() ? known.own.getOrDefault(series.number(), known.phase) : Phase.HALTED;
    }

    /** The day's first entry is preceded by all that its opening snapshot lists. */
    public void beginEntry() {
        if (begun) {
            return;
        }
        begun = true;
        Books books = entry.start().state().books;
        reference.venues.all().forEach(venue -> venues.of(venue).phase = books.status(venue).phase);
        LocalDate yesterday = Exchange.dateAt(entry.timeNanos()).minusDays(1);
        List<Series> listed = reference.series.listed().stream()
                .filter(series -> !series.expiresBy(yesterday))
                .toList();
        venues.forEach(known -> listed.forEach(series ->
                known.own.put(series.number(), books.of(known.venue, series).shownPhase())));
        announce(listed);
    }

    public void onEvent(Event event) {
        if (event instanceof PhaseChanged change) {
            Known known = venues.of(reference.venues.get(change.venue));
            due = true;
            if (change.series == Directory.NONE) {
                known.phase = change.phase;
                known.own.clear();
                reference
                        .series
                        .all()
                        .filter(series -> known.announced.containsKey(series.number()))
                        .forEach(known.changed::add);
            } else {
                known.own.put(change.series, change.phase);
                known.changed.add(reference.series.get(change.series));
            }
        }
    }

    public void endOfEntry() {
        if (entry.input() instanceof DefineVenue definition && !entry.hasEvent(EventType.REJECTED)) {
            venues.of(requireNonNull(reference.venues.find(definition.name)))
                    .changed
                    .addAll(reference.series.listed());
        }
        if (due || entry.input() instanceof Definition) {
            announce(relisted());
        }
        if (entry.input() instanceof EndDay) {
            venues.forEach(known -> "EC".chars().forEach(code -> voice.systemEvent(known.venue, (char) code)));
        }
    }

    private void announce(List<Series> relisted) {
        due = false;
        venues.forEach(this::announcePhase);
        for (Series series : relisted) {
            voice.directory(series);
            venues.forEach(known -> {
                known.announced.remove(series.number());
                announceState(known, series);
            });
        }
        venues.forEach(known -> {
            known.changed.forEach(series -> announceState(known, series));
            known.changed.clear();
        });
    }

    private void announcePhase(Known known) {
        Phase before = known.announcedPhase;
        boolean wasClosed = before == null || before == Phase.CLOSED;
        boolean inHours = known.phase == Phase.OPENING || known.phase == Phase.TRADING;
        String codes = (before == null ? "O" : "")
                + (known.phase == Phase.CLOSED ? (wasClosed ? "" : "N") : wasClosed ? "S" : "")
                + (inHours && (wasClosed || before == Phase.PRE_OPEN) ? "Q" : "");
        known.announcedPhase = known.phase;
        codes.chars().forEach(code -> voice.systemEvent(known.venue, (char) code));
    }

    private void announceState(Known known, Series series) {
        Phase now = phaseOf(known.venue, series);
        Phase before = known.announced.put(series.number(), now);
        if (before != now) {
            voice.tradingState(known.venue, series, before, now);
        }
    }

    /** The series whose directory entries this input has changed. */
    private List<Series> relisted() {
        if (!(entry.input() instanceof Definition definition) || entry.hasEvent(EventType.REJECTED)) {
            return List.of();
        }
        if (definition.kind() == NameKind.SERIES) {
            return List.of(reference.series.get(reference.number(NameKind.SERIES, definition.name)));
        }
        OptionClass underlying = definition.kind() == NameKind.CLASS ? reference.classes.find(definition.name) : null;
        return underlying != null && underlying.hasSeries()
                ? reference
                        .series
                        .all()
                        .filter(series -> series.underlying().equals(underlying))
                        .toList()
                : List.of();
    }
}
