package org.breakwater.replay.review;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.input.AwayQuote;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.TakeSnapshot;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.journal.Day;
import org.breakwater.sequencer.Entries;
import org.breakwater.sequencer.Replay;
import org.jspecify.annotations.Nullable;

/**
 * A replay that gets to a moment quickly, for a reader who looks at the books of one class. All else in the engine is
 * as it was, except that other classes lack most of their quotes, and have away quotes that are out of date.
 *
 * <p>Nearly all of a day is quotes that rest and are replaced, and such a quote changes nothing outside its own book
 * but the exchange's counters. So quotes are left out unless their series is in the class, or {@linkplain BusySeries
 * has other business}. Every other event is compared with the record. If one differs, some quote mattered after all,
 * and the replay begins again with none left out.
 */
public final class ClassReplay implements AutoCloseable {
    /** A step within this many inputs of the last jump needs no other. */
    private static final long LOOK_AHEAD = 5_000;

    private static final Set<EventType> OF_QUOTES =
            EnumSet.of(EventType.QUOTED, EventType.QUOTE_REJECTED, EventType.QUOTES_PURGED);

    private static final Input ONLY_TIME_PASSES = new TakeSnapshot();

    private final Day day;

    private final Encoder recorded = new Encoder();
    private final Encoder replayed = new Encoder();

    private Function<ReferenceData, @Nullable OptionClass> focus = reference -> null;
    /** The number of the class that has all of its quotes, once a quote has been met. */
    private int underlying;

    private Engine engine;
    private ThinnedQuotes quotes;
    private Entries entries;
    /** They are found on another thread, while the listings are restored. */
    private CompletableFuture<BitSet> busy = CompletableFuture.completedFuture(new BitSet());

    private final BitSet kept = new BitSet();
    /** The series up to this number have been looked at for their class. */
    private int classified;
    /** The last input that the kept series were chosen for. */
    private long horizon = -1;

    private long planned;
    private boolean keepsAll;

    public ClassReplay(Day day) {
        this.day = day;
        engine = new Engine(this::onReplayed);
        quotes = new ThinnedQuotes(engine, this::keeps);
        entries = new Entries(day, 1);
    }

    /**
     * Applies the inputs up to this one, or all that there are. A step forward is quick, and any other move is a jump.
     *
     * @param wanted finds the class among what is listed by then
     */
    public void moveTo(long sequence, Function<ReferenceData, @Nullable OptionClass> wanted) {
        focus = wanted;
        if (sequence < entries.sequence() || sequence > horizon) {
            begin(sequence, false, 0);
        }
        advanceTo(sequence);
        if (!shows(wanted)) {
            // It was listed after the first quote, or another class was wanted until now.
            begin(sequence, false, numberOf(wanted));
            advanceTo(sequence);
        }
    }

    /** Says before the first move that the steps will go on as far as this, so that none of them is a jump. */
    public void planFor(long sequence) {
        planned = sequence;
    }

    public Engine engine() {
        return engine;
    }

    /** The last input that was applied, with its events as they were recorded. */
    public Entries entry() {
        return entries;
    }

    public boolean isOf(Day other) {
        return day.folder().equals(other.folder());
    }

    /** Whether it has left out no quote of this class. */
    public boolean shows(Function<ReferenceData, @Nullable OptionClass> wanted) {
        return keepsAll || classified == 0 || underlying == numberOf(wanted);
    }

    @Override
    public void close() {
        entries.close();
    }

    boolean keepsAll() {
        return keepsAll;
    }

    private void advanceTo(long sequence) {
        while (entries.sequence() < sequence && entries.next()) {
            if (!applyAsRecorded()) {
                begin(sequence, true, 0);
            }
        }
    }

    private int numberOf(Function<ReferenceData, @Nullable OptionClass> wanted) {
        OptionClass found = wanted.apply(engine.reference());
        return found == null ? 0 : found.number();
    }

    /** The snapshot is before the input, so that the input is read. The class is 0 unless it is known already. */
    private void begin(long sequence, boolean withAll, int knownClass) {
        underlying = knownClass;
        long snapshot = day.snapshotBy(sequence - 1);
        horizon = -1;
        entries.close();
        entries = new Entries(day, snapshot + 1);
        engine = new Engine(this::onReplayed);
        keepsAll = withAll;
        classified = 0;
        quotes = new ThinnedQuotes(engine, this::keeps);
        long last = Math.max(planned, sequence + LOOK_AHEAD);
        // On a live day, what has not been recorded yet cannot be looked at. The comparison covers it.
        kept.clear();
        busy = CompletableFuture.supplyAsync(
                () -> withAll ? new BitSet() : BusySeries.between(day, snapshot, last),
                task -> new Thread(task, "breakwater-busy-series").start());
        Replay.readSnapshot(day, snapshot, pieces -> engine.restore(pieces, this::keeps));
        engine.endRestore();
        horizon = last;
    }

    private boolean keeps(int series) {
        if (classified == 0) {
            underlying = underlying != 0 ? underlying : numberOf(focus);
            kept.or(busy.join());
        }
        while (classified < series) {
            Series next = engine.reference().series.get(++classified);
            if (keepsAll || next.underlying().number() == underlying) {
                kept.set(classified);
            }
        }
        return kept.get(series);
    }

    private boolean applyAsRecorded() {
        recorded.clear();
        replayed.clear();
        try {
            if (keepsAll || !quotes.apply(entries)) {
                engine.apply(entries.timeNanos(), isIdleAwayQuote() ? ONLY_TIME_PASSES : entries.input());
            }
        } catch (IllegalArgumentException e) {
            throw entries.unreadable(e);
        }
        entries.forEachEventButQuotes(event -> note(event, recorded));
        return Arrays.equals(recorded.array(), 0, recorded.length(), replayed.array(), 0, replayed.length());
    }

    private boolean isIdleAwayQuote() {
        return !keepsAll
                && entries.input() instanceof AwayQuote quote
                && !entries.eventFrames().hasNext()
                && !keeps(quote.series);
    }

    private void onReplayed(Event event) {
        note(event, replayed);
    }

    private void note(Event event, Encoder compared) {
        if (!keepsAll && !OF_QUOTES.contains(event.type())) {
            compared.write(event);
        }
    }
}
