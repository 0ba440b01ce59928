package org.breakwater.ports.wire;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.agrona.collections.IntArrayList;
import org.breakwater.engine.book.Books;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.complex.Strategy;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.PhaseChanged;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.StrategyListed;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.EndDay;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.sequencer.output.Entry;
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

        /** One that has just been listed, or that has orders from an earlier day. */
        default void directory(Strategy strategy) {}

        /** With its directory entry there is no phase before. A series that is no longer listed counts as halted. */
        void tradingState(Venue venue, Series series, @Nullable Phase before, Phase now);
    }

    private static final class Known {
        final Venue venue;
        Phase phase = Phase.TRADING;

        /** By series, where it is not the venue's. */
        final PhaseTable own = new PhaseTable();

        final PhaseTable announced = new PhaseTable();
        /** Series, by number. One may be here twice, and has nothing to say the second time. */
        final IntArrayList changed = new IntArrayList();

        /** That list has every series that has been announced. */
        boolean allChanged;

        @Nullable
        Phase announcedPhase;

        Known(Venue venue) {
            this.venue = venue;
        }
    }

    private final ByNumber<Venue, Known> venues = new ByNumber<>(Known::new);
    private final Entry entry;
    private final ReferenceData reference;
    private final Voice voice;
    private boolean begun;
    private boolean due;
    private boolean rejected;

    public Announcer(Entry entry, Voice voice) {
        this.entry = entry;
        this.reference = entry.reference();
        this.voice = voice;
    }

    public Phase phaseOf(Venue venue, Series series) {
        Known known = venues.of(venue);
        return series.isListed()
                ? Objects.requireNonNullElse(known.own.get(series.number()), known.phase)
                : Phase.HALTED;
    }

    /**
     * Once it has said all that an input has changed, or as it says this series' state. It is quicker than
     * {@link #phaseOf}.
     */
    public boolean isTrading(int venue, int series) {
        Known known = venues.find(venue);
        return (known != null && known.announced.is(series, Phase.TRADING))
                || phaseOf(reference.venues.get(venue), reference.series.get(series)) == Phase.TRADING;
    }

    /** The state that each series was last said to have, or null, in a copy that any thread may read. */
    public IntFunction<@Nullable Phase> statesOn(Venue venue) {
        return venues.of(venue).announced.copy()::get;
    }

    /** The day's first input is preceded by all that its opening snapshot lists. */
    public void beforeInput() {
        rejected = false;
        if (begun) {
            return;
        }
        begun = true;
        Books books = entry.market().books;
        reference.venues.all().forEach(venue -> venues.of(venue).phase = books.status(venue).phase);
        LocalDate yesterday = reference.zones.home().dateAt(entry.timeNanos()).minusDays(1);
        List<Series> listed = reference.series.listed().stream()
                .filter(series -> !series.expiresBy(yesterday))
                .toList();
        venues.forEach(known ->
                listed.forEach(series -> known.own.put(series.number(), books.shownPhase(known.venue, series))));
        announce(listed);
        entry.strategies().all().forEach(voice::directory);
    }

    public void onEvent(Event event) {
        rejected |= event instanceof Rejected;
        if (event instanceof StrategyListed listed && !listed.existing) {
            voice.directory(entry.strategies().get(listed.strategy));
        } else if (event instanceof PhaseChanged change) {
            Known known = venues.of(reference.venues.get(change.venue));
            due = true;
            if (change.series == Directory.NONE) {
                known.phase = change.phase;
                known.own.clear();
                known.allChanged = true;
                for (int series = 1, all = reference.series.size(); series <= all; series++) {
                    if (known.announced.get(series) != null) {
                        known.changed.addInt(series);
                    }
                }
            } else {
                known.own.put(change.series, change.phase);
                if (!known.allChanged || known.announced.get(change.series) == null) {
                    known.changed.addInt(change.series);
                }
            }
        }
    }

    public void afterInput() {
        if (entry.input() instanceof DefineVenue definition && !rejected) {
            Known known = venues.of(requireNonNull(reference.venues.find(definition.name)));
            reference.series.listed().forEach(series -> known.changed.addInt(series.number()));
        }
        if (due || entry.input() instanceof Definition) {
            announce(relisted());
        }
        if (entry.input() instanceof EndDay) {
            venues.forEach(known -> "EC".chars().forEach(code -> voice.systemEvent(known.venue, (char) code)));
        }
    }

    public void save(Encoder out) {
        out.begin(0);
        venues.forEach(known -> {
            out.put(known.venue.number()).word("", known.phase, Phase.WORDS);
            out.optionalWord("", known.announcedPhase, Phase.WORDS);
            known.own.save(out);
            known.announced.save(out);
        });
        out.end();
    }

    public void restore(Decoder saved) {
        begun = true;
        saved.begin();
        for (int venue = saved.takeInt(); venue != Directory.NONE; venue = saved.takeInt()) {
            Known known = venues.of(reference.venues.get(venue));
            known.phase = saved.word("", known.phase, Phase.WORDS);
            known.announcedPhase = saved.optionalWord("", null, Phase.WORDS);
            known.own.restore(saved);
            known.announced.restore(saved);
        }
    }

    private void announce(List<Series> relisted) {
        due = false;
        venues.forEach(this::announcePhase);
        for (Series series : relisted) {
            voice.directory(series);
            venues.forEach(known -> {
                known.announced.put(series.number(), null);
                announceState(known, series);
            });
        }
        venues.forEach(known -> {
            known.changed.forEachInt(series -> announceState(known, reference.series.get(series)));
            known.changed.clear();
            known.allChanged = false;
        });
    }

    private void announcePhase(Known known) {
        Phase before = known.announcedPhase;
        if (before == known.phase) {
            return;
        }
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
        Phase before = known.announced.get(series.number());
        known.announced.put(series.number(), now);
        if (before != now) {
            voice.tradingState(known.venue, series, before, now);
        }
    }

    /** The series whose directory entries this input has changed. */
    private List<Series> relisted() {
        if (!(entry.input() instanceof Definition definition) || rejected) {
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
