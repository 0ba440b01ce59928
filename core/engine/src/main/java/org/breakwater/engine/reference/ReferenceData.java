package org.breakwater.engine.reference;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.input.DefineClass;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Withdraw;
import org.breakwater.engine.messages.saved.SavedDefinitions;
import org.breakwater.engine.messages.saved.SavedSeries;
import org.breakwater.engine.messages.saved.SavedType;
import org.breakwater.engine.snapshot.Slices;
import org.breakwater.engine.snapshot.Snapshot;

/** Everything that is listed, and the definitions that made it so. */
public final class ReferenceData implements Directory {
    private static final int SLICE_BYTES = 64 << 10;

    public final Registry<Venue> venues = new Registry<>(NameKind.VENUE);
    public final Registry<AwayMarket> markets = new Registry<>(NameKind.MARKET);
    public final Registry<OptionClass> classes = new Registry<>(NameKind.CLASS);
    public final SeriesRegistry series = new SeriesRegistry();
    public final Registry<ClearingMember> clearingMembers = new Registry<>(NameKind.CLEARING_MEMBER);
    public final Registry<Member> members = new Registry<>(NameKind.MEMBER);
    public final Registry<Identifier> identifiers = new Registry<>(NameKind.IDENTIFIER);
    public final Registry<Group> groups = new Registry<>(NameKind.GROUP);
    public final Registry<Port> ports = new Registry<>(NameKind.PORT);

    public final Registry<Primary> primaries = new Registry<>(NameKind.PRIMARY_MARKET_MAKER);
    public final Registry<Limit> limits = new Registry<>(NameKind.LIMIT);
    public final Registry<QuoteLimit> quoteLimits = new Registry<>(NameKind.QUOTE_LIMIT);

    public final Zones zones = new Zones();
    long crossMarket;
    int largestMaxOrders = Member.USUAL_MAX_ORDERS;

    /** The definition in force of each limit and quote limit, oldest first. */
    private final Map<List<Object>, Definition> limitDefinitions = new LinkedHashMap<>();

    /**
     * Applying these again, in order, gives every name the same number. That is how a snapshot holds reference data.
     */
    private Encoder history = new Encoder();

    /** Otherwise a snapshot has them in runs, and only while they are remembered. */
    private boolean historyHasSeries;

    /** How much of it the snapshot in hand has. */
    private int savedLength;

    private int savedSeries;
    private final Slices seriesSlices =
            new Slices(() -> historyHasSeries || savedSeries == 0 ? 0 : 1 + savedSeries / SeriesRuns.LENGTH);

    private final Slices historySlices = new Slices(() -> 1 + savedLength / SLICE_BYTES);

    private int rulesVersion = RuleChange.NEWEST_VERSION;

    public int rulesVersion() {
        return rulesVersion;
    }

    /** A version of 0 leaves them as they are. */
    public void useRules(int version) {
        if (version < 0 || version > RuleChange.NEWEST_VERSION) {
            throw new IllegalArgumentException(
                    "this release has no version " + version + " of the rules; upgrade Breakwater");
        }
        rulesVersion = version == 0 ? rulesVersion : version;
        if (!savesRuns()) {
            historyHasSeries |= series.size() == 0;
        } else if (historyHasSeries) {
            Encoder shorter = new Encoder();
            history().forEachButSeries(shorter::write);
            history = shorter;
            historyHasSeries = false;
        }
        updateVenues();
    }

    public boolean follows(RuleChange change) {
        return rulesVersion >= change.version;
    }

    /** Whether a snapshot holds series and quotes in runs. */
    public boolean savesRuns() {
        return follows(RuleChange.SNAPSHOTS_HAVE_RUNS);
    }

    /** Whether what all members together may keep in memory has a bound. */
    public boolean sharesMemory() {
        return follows(RuleChange.MEMORY_IS_SHARED);
    }

    /** The highest {@link Member#maxOrders} that any member has had, and at least the usual one. */
    public int largestMaxOrders() {
        return largestMaxOrders;
    }

    void updateVenues() {
        venues.all().forEach(venue -> {
            venue.rulesVersion = rulesVersion;
            venue.asAwayMarket = follows(RuleChange.VENUE_IS_NOT_AWAY_FROM_ITSELF) ? markets.find(venue.name()) : null;
        });
    }

    public void define(Definition definition) throws BadDefinitionException {

        new Registrar(this).apply(definition);
        if (historyHasSeries || definition.kind() != NameKind.SERIES) {
            history.write(definition);
        }
        if (definition.kind() == NameKind.LIMIT || definition.kind() == NameKind.QUOTE_LIMIT) {
            List<Object> key = List.of(definition.kind(), definition.name);
            limitDefinitions.remove(key);
            if (!(definition instanceof Withdraw)) {
                limitDefinitions.put(key, Decoder.copyOf(definition));
            }
        }
    }

    public List<String> zonesInUse() {
        return Stream.concat(
                        Stream.of(zones.home()),
                        venues.all()
                                .map(Venue::schedule)
                                .filter(Objects::nonNull)
                                .map(Schedule::zone))
                .map(Zone::toString)
                .distinct()
                .toList();
    }

    public List<Definition> limitDefinitions() {
        return List.copyOf(limitDefinitions.values());
    }

    /** The venues that a Kill Switch request on this one reaches: itself, and any it is cross-market with. */
    public long reachOf(Venue venue) {
        return venue.isIn(crossMarket) ? crossMarket : venue.bit();
    }

    /** Definitions that would list all this again, in an object that is reused. Series may get other numbers. */
    public void forEachDefinition(Consumer<Definition> action) {
        forEachDefinition(new Decoder().wrap(history.array(), 0, history.length()), action);
        if (historyHasSeries) {
            return;
        }
        List<OptionClass> withdrawn = classes.all().filter(Listing::isWithdrawn).toList();
        for (OptionClass underlying : withdrawn) {
            DefineClass again = new DefineClass();
            again.name = underlying.name();
            again.ticks = underlying.ticks;
            action.accept(again);
        }
        series.all().map(Series::definition).forEach(action);
        Stream.concat(series.all().filter(Listing::isWithdrawn), withdrawn.stream())
                .map(each -> withdrawalOf(each instanceof Series ? NameKind.SERIES : NameKind.CLASS, each.name()))
                .forEach(action);
    }

    /** Forgets those of a class's series that pass a test, which is given each once. */
    public void forget(OptionClass underlying, Predicate<Series> which) {
        series.forget(underlying, each -> {
            beforeChangingSeries(each.number());
            return which.test(each);
        });
    }

    public History history() {
        return new History(history.array(), history.length(), rulesVersion, zones.journaled(), series);
    }

    public void joinTo(Snapshot snapshot) {
        zones.joinTo(snapshot);
        snapshot.onBeginning(() -> {
            savedLength = history.length();
            savedSeries = series.size();
        });
        snapshot.sliced(historySlices, () -> 1, (run, slice, out) -> {
            if (slice == 0) {
                out.beginFrameOfBytes(SavedType.DEFINITIONS.code(), savedLength);
            }
            int from = slice * SLICE_BYTES;
            out.append(history.array(), from, Math.min(SLICE_BYTES, savedLength - from));
        });
        snapshot.restores(
                SavedDefinitions.class, saved -> forEachDefinition(new Decoder().wrap(saved.frames), this::redefine));
        snapshot.sliced(seriesSlices, () -> 1, (run, slice, out) -> SeriesRuns.save(series, slice, savedSeries, out));
        snapshot.restores(SavedSeries.class, saved -> {
            historyHasSeries = false;
            SeriesRuns.restore(saved, this);
        });
    }

    @Override
    public int number(NameKind kind, String name) {
        Listing listing = registry(kind).find(kind == NameKind.SERIES ? Osi.unpadded(name) : name);
        if (listing == null && kind == NameKind.SERIES) {
            listing = Osi.ofSpoken(name).map(Osi::symbol).map(series::find).orElse(null);
        }
        return listing == null ? UNKNOWN : listing.number();
    }

    @Override
    public String name(NameKind kind, int number) {
        Listing listing = registry(kind).find(number);
        return listing == null ? "?" : listing.name();
    }

    public Registry<?> registry(NameKind kind) {
        return switch (kind) {
            case VENUE, CROSS_MARKET -> venues;
            case MARKET -> markets;
            case CLASS -> classes;
            case SERIES -> series;
            case CLEARING_MEMBER -> clearingMembers;
            case MEMBER -> members;
            case IDENTIFIER -> identifiers;
            case GROUP -> groups;
            case PORT -> ports;
            case PRIMARY_MARKET_MAKER -> primaries;
            case LIMIT -> limits;
            case QUOTE_LIMIT -> quoteLimits;
        };
    }

    static void forEachDefinition(Decoder decoder, Consumer<Definition> action) {
        while (decoder.hasNext()) {
            action.accept((Definition) decoder.nextInput());
        }
    }

    void redefine(Definition definition) {
        try {
            define(definition);
        } catch (BadDefinitionException e) {
            throw new IllegalStateException("a definition that was accepted is now refused", e);
        }
    }

    void beforeChangingSeries(int number) {
        seriesSlices.beforeChange(number / SeriesRuns.LENGTH);
    }

    static Withdraw withdrawalOf(NameKind kind, String name) {
        Withdraw withdraw = new Withdraw();
        withdraw.kind = kind;
        withdraw.name = name;
        return withdraw;
    }
}
