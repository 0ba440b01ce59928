package org.breakwater.engine.reporting;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import org.agrona.collections.IntArrayList;
import org.breakwater.engine.book.Books;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.complex.Strategies;
import org.breakwater.engine.complex.Strategy;
import org.breakwater.engine.market.Market;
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
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.records.Records;
import org.breakwater.engine.records.StrategyListing;
import org.breakwater.engine.records.TradingState;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** Tells of the day itself: system events, the directory, and each series' trading state on each venue. */
final class TradingStates {
    /** What one venue's members have been told. */
    private static final class Told {
        final Venue venue;
        final StateTable states = new StateTable();

        /** Series whose states the input in hand may have changed. One that is here twice has nothing more to say. */
        final IntArrayList changed = new IntArrayList();

        /** That list has every series that has been told of. */
        boolean allChanged;

        @Nullable
        Phase phase;

        Told(Venue venue) {
            this.venue = venue;
        }
    }

    private final ByNumber<Venue, Told> venues = new ByNumber<>(Told::new);
    private final Market market;
    private final Books books;
    private final ReferenceData reference;
    private final Strategies strategies;
    private final Records records;
    private final Watches watches;
    /** Null until the day has begun. */
    private @Nullable LocalDate yesterday;

    private boolean due;
    private boolean rejected;

    TradingStates(Market market, Strategies strategies, Records records, Watches watches) {
        this.market = market;
        books = market.books;
        reference = market.reference;
        this.strategies = strategies;
        this.records = records;
        this.watches = watches;
    }

    Phase phaseOf(Venue venue, Series series) {
        return series.isListed() ? books.shownPhase(venue, series) : Phase.HALTED;
    }

    /** As members were last told, which is quick to ask. */
    boolean isTrading(int venue, int series) {
        return stateOf(venue, series) == TradingState.TRADING;
    }

    boolean awaitsReopening(int venue, int series) {
        TradingState state = stateOf(venue, series);
        return state != null && state.awaitsReopening();
    }

    IntFunction<@Nullable TradingState> copyOf(Venue venue) {
        return venues.of(venue).states.copy()::get;
    }

    /**
     * The day's first input is preceded by all that its opening snapshot lists, unless that is too much for one input.
     */
    void announceDay(long timeNanos) {
        yesterday = reference.zones.home().dateAt(timeNanos).minusDays(1);
        if (market.unannounced != Market.ALL_ANNOUNCED) {
            announce(List.of());
            strategies.all().forEach(strategy -> strategy.legs.forEach(leg -> catchUp(leg.series())));
            strategies.all().forEach(strategy -> announce(strategy, /* isNew= */ true));
            return;
        }
        announce(reference.series.all().filter(this::isInDirectory).toList());
        strategies.all().forEach(strategy -> announce(strategy, /* isNew= */ true));
        watches.showDepth();
    }

    boolean hasBegun() {
        return yesterday != null;
    }

    /** Whether the day's directory has yet to reach it. */
    boolean isAwaited(Series series) {
        return series.number() >= market.unannounced && stateOf(1, series.number()) == null && isInDirectory(series);
    }

    void catchUp(Series series) {
        if (isAwaited(series)) {
            announce(series);
            watches.showDepth(series);
        }
    }

    void onEvent(Event event) {
        if (event instanceof Rejected) {
            rejected = true;
        } else if (event instanceof StrategyListed listed) {
            announce(strategies.get(listed.strategy), !listed.existing);
        } else if (event instanceof PhaseChanged change) {
            due = true;
            Told told = venues.of(reference.venues.get(change.venue));
            if (change.underlying != Directory.NONE) {
                reference.classes.get(change.underlying).series().stream()
                        .filter(series -> told.states.get(series.number()) != null)
                        .forEach(series -> note(told, series.number()));
            } else if (!change.byClass) {
                note(told, change.series);
            }
        }
    }

    void afterInput(Input input) {
        if (input instanceof Definition definition) {
            announce(rejected ? List.of() : relistedBy(definition));
        } else if (due) {
            announce(List.of());
        }
        if (input instanceof EndDay) {
            venues.forEach(told -> "EC".chars().forEach(code -> records.onSystemEvent(told.venue, (char) code)));
        }
        rejected = false;
    }

    void save(Encoder out) {
        out.begin(0);
        out.put(yesterday == null ? 0 : yesterday.toEpochDay());
        venues.forEach(told -> {
            out.expect(1).put(told.venue.number()).optionalWord("", told.phase, Phase.WORDS);
            told.states.save(out);
        });
        out.end();
    }

    void restore(Decoder saved) {
        saved.begin();
        yesterday = LocalDate.ofEpochDay(saved.take());
        for (int venue = saved.takeInt(); venue != Directory.NONE; venue = saved.takeInt()) {
            Told told = venues.of(reference.venues.get(venue));
            told.phase = saved.optionalWord("", null, Phase.WORDS);
            told.states.restore(saved);
        }
    }

    private @Nullable TradingState stateOf(int venue, int series) {
        Told told = venues.find(venue);
        return told == null ? null : told.states.get(series);
    }

    /** With no series, the whole venue has changed. */
    private void note(Told told, int series) {
        if (series == Directory.NONE) {
            told.allChanged = true;
            for (int each = reference.series.after(0); each > 0; each = reference.series.after(each)) {
                if (told.states.get(each) != null) {
                    told.changed.addInt(each);
                }
            }
        } else if (!told.allChanged || told.states.get(series) == null) {
            told.changed.addInt(series);
        }
    }

    private void announce(List<Series> relisted) {
        due = false;
        for (int venue = 1; venue <= reference.venues.size(); venue++) {
            announcePhase(venues.of(reference.venues.get(venue)));
        }
        for (Series series : relisted) {
            boolean wasAwaited = isAwaited(series);
            announce(series);
            if (wasAwaited) {
                watches.showDepth(series);
            }
        }
        venues.forEach(told -> {
            told.changed.forEachInt(number -> {
                Series series = reference.series.find(number);
                if (series != null && !isAwaited(series)) {
                    announceState(told, series, /* afresh= */ false);
                }
            });
            told.changed.clear();
            told.allChanged = false;
        });
    }

    private void announce(Series series) {
        records.onSeries(series);
        for (int venue = 1; venue <= reference.venues.size(); venue++) {
            announceState(venues.of(reference.venues.get(venue)), series, /* afresh= */ true);
        }
    }

    private boolean isInDirectory(Series series) {
        return series.isListed() && !series.expiresBy(requireNonNull(yesterday));
    }

    private void announcePhase(Told told) {
        Phase before = told.phase;
        Phase now = books.status(told.venue).phase;
        if (before == now) {
            return;
        }
        boolean wasClosed = before == null || before == Phase.CLOSED;
        boolean inHours = now == Phase.OPENING || now == Phase.TRADING;
        String codes = (before == null ? "O" : "")
                + (now == Phase.CLOSED ? (wasClosed ? "" : "N") : wasClosed ? "S" : "")
                + (inHours && (wasClosed || before == Phase.PRE_OPEN) ? "Q" : "");
        told.phase = now;
        codes.chars().forEach(code -> records.onSystemEvent(told.venue, (char) code));
    }

    private void announceState(Told told, Series series, boolean afresh) {
        TradingState last = told.states.get(series.number());
        TradingState before = afresh ? null : last;
        TradingState now = TradingState.of(phaseOf(told.venue, series), last);
        if (before != now) {
            told.states.put(series.number(), now);
            records.onState(told.venue, series, before, now);
            watches.onState(told.venue, series, now);
        }
    }

    private void announce(Strategy strategy, boolean isNew) {
        List<StrategyListing.Part> legs = strategy.legs.stream()
                .map(leg -> new StrategyListing.Part(leg.series(), leg.side(), leg.ratio()))
                .toList();
        StrategyListing.Shape shape = StrategyListing.Shape.valueOf(strategy.shape.name());
        records.onStrategy(new StrategyListing(strategy.number(), strategy.venue(), shape, legs), isNew);
        if (isNew) {
            watches.onListed(strategy);
        }
    }

    /** The series whose directory entries it has changed. A venue has every series' state to tell. */
    private List<Series> relistedBy(Definition definition) {
        if (definition instanceof DefineVenue) {
            Told told = venues.of(requireNonNull(reference.venues.find(definition.name)));
            reference.series.listed().forEach(series -> told.changed.addInt(series.number()));
        } else if (definition.kind() == NameKind.SERIES) {
            return List.of(reference.series.get(reference.number(NameKind.SERIES, definition.name)));
        }
        OptionClass underlying = definition.kind() == NameKind.CLASS ? reference.classes.find(definition.name) : null;
        return underlying == null ? List.of() : underlying.series();
    }
}
