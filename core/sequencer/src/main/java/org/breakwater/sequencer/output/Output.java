package org.breakwater.sequencer.output;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.breakwater.engine.Engine;
import org.breakwater.engine.book.EngineListener;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.PackedQuote;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.event.Done;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.records.Fault;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reporting.Reporter;
import org.breakwater.journal.Cache;
import org.breakwater.journal.Day;
import org.breakwater.journal.JournalException;
import org.breakwater.journal.streams.Streams;
import org.jspecify.annotations.Nullable;

/** Gathers the events of the input in hand for the journal, and passes each to the day's publishers. */
public final class Output implements EngineListener, AutoCloseable {
    /** Hears an event with its input's number and stamp. */
    @FunctionalInterface
    public interface Tap {
        void onEvent(long sequence, long timeNanos, Event event);
    }

    private static final Publisher[] NONE = {};
    private static final String REPORTER = "the records";

    private final Encoder events = new Encoder();
    private Publisher[] publishers = NONE;
    /** The publishers again, for other threads. */
    private volatile List<Publisher> today = List.of();

    private @Nullable OutputContext context;
    private @Nullable Tap tap;
    private IntConsumer onTurn = member -> {};

    /** These two are null while there are no publishers. */
    private @Nullable Reporter reporter;

    private @Nullable Audience audience;
    private EngineListener listener = event -> {};

    private long sequence;
    private long timeNanos;
    private int count;

    /** The events that the last input has caused. */
    public Encoder events() {
        return events;
    }

    public int eventCount() {
        return count;
    }

    public void tap(@Nullable Tap tap) {
        this.tap = tap;
    }

    /** The action is told whose leftover work a tick goes on to. */
    public void beforeEachTurn(IntConsumer action) {
        onTurn = action;
    }

    public boolean isTapped() {
        return tap != null;
    }

    /** Any thread may ask. */
    public List<Publisher> publishers() {
        return today;
    }

    public Streams streams() {
        return requireNonNull(context, "no day has begun").streams();
    }

    /** The engine must hold just what the day opened with. */
    public void beginDay(Engine engine, Day day, Streams streams, Publisher.Factory factory) {
        Map<String, byte[]> carried = save(Publisher::outlastsDay);
        open(engine, day, streams, factory);
        engine.reportingState().beginDay();
        if (reporter != null) {
            reporter.beginDay();
        }
        for (Publisher publisher : publishers) {
            byte[] yesterday = carried.get(publisher.name());
            if (yesterday == null) {
                publisher.beginDay();
            } else {
                publisher.restore(new Decoder().wrap(yesterday));
            }
        }
    }

    /**
     * Carries on from a checkpoint, whose snapshot the engine holds.
     *
     * @throws JournalException if it does not serve these publishers, or their streams are damaged
     */
    public void resume(Engine engine, Day day, Cache cache, Checkpoint checkpoint, Publisher.Factory factory) {
        open(engine, day, Streams.in(cache, checkpoint.streams()), factory);
        if (reporter != null) {
            reporter.restore(stateIn(checkpoint, REPORTER));
            engine.reportingState().clearQuoterLists();
            engine.reportingState().restore(checkpoint.reportingState());
        }
        streams().onDamage(what -> {
            throw new JournalException(what);
        });
        for (Publisher publisher : publishers) {
            publisher.restore(stateIn(checkpoint, publisher.name()));
        }
        streams().checkEnds();
        streams().onDamage(what -> {});
    }

    public Map<String, byte[]> save() {
        Map<String, byte[]> all = save(publisher -> true);
        if (reporter != null) {
            all.put(REPORTER, saved(reporter::save));
        }
        return all;
    }

    /** For between batches. */
    public List<Input> lastInputs() {
        return today.stream()
                .flatMap(publisher -> publisher.lastInputs().stream())
                .toList();
    }

    public void apply(Engine engine, long sequence, long timeNanos, Input input) {
        this.sequence = sequence;
        this.timeNanos = timeNanos;
        events.clear();
        count = 0;
        if (reporter == null || audience == null || context == null) {
            engine.apply(timeNanos, input);
            return;
        }
        context.moveTo(sequence, timeNanos, input);
        reporter.beforeInput(timeNanos, input);
        audience.beforeInput(input);
        engine.apply(timeNanos, input);
        reporter.afterInput(input);
        audience.afterInput();
    }

    /** Lets the ports send what the inputs so far have caused. */
    public void commit() {
        for (Publisher publisher : publishers) {
            publisher.beforeCommit();
        }
        if (publishers.length > 0) {
            streams().commit();
        }
        for (Publisher publisher : publishers) {
            publisher.afterBatch();
        }
    }

    @Override
    public void onEvent(Event event) {
        record(event);
        listener.onEvent(event);
    }

    @Override
    public void onRejected(Rejected rejected, Fault fault) {
        record(rejected);
        listener.onRejected(rejected, fault);
    }

    @Override
    public void onKilled(Killed killed, @Nullable Input request) {
        record(killed);
        listener.onKilled(killed, request);
    }

    @Override
    public void onMassCancelled(Done done, MassCancel request, int cancelled) {
        record(done);
        listener.onMassCancelled(done, request, cancelled);
    }

    @Override
    public void onOrderEvent(Event event, Order order) {
        record(event);
        listener.onOrderEvent(event, order);
    }

    @Override
    public void onTurnOf(int member) {
        onTurn.accept(member);
    }

    @Override
    public void onLineChange(Order order) {
        listener.onLineChange(order);
    }

    @Override
    public void onComing(int[] venues, int[] series, int count) {
        listener.onComing(venues, series, count);
    }

    @Override
    public void announce(Series series) {
        listener.announce(series);
    }

    @Override
    public void onPriced(Order order) {
        listener.onPriced(order);
    }

    @Override
    public void onTraded(Traded trade, Order buy, Order sell) {
        record(trade);
        listener.onTraded(trade, buy, sell);
    }

    @Override
    public void onQuoted(Quoted event, PackedQuote quote) {
        record(event);
        listener.onQuoted(event, quote);
    }

    @Override
    public void onQuotesChanged(int venue, int firstSeries, int lastSeries) {
        listener.onQuotesChanged(venue, firstSeries, lastSeries);
    }

    @Override
    public void close() {
        if (context != null) {
            context.streams().close();
        }
    }

    private void record(Event event) {
        events.onEvent(event);
        count++;
        if (tap != null) {
            tap.onEvent(sequence, timeNanos, event);
        }
    }

    private void open(Engine engine, Day day, Streams streams, Publisher.Factory factory) {
        close();
        Audience listening = new Audience(engine.reference());
        Reporter reporting = engine.newReporter(listening);
        context = new OutputContext(engine, day.name(), streams, reporting);
        today = factory.create(context);
        publishers = today.toArray(NONE);
        listening.seat(today);
        audience = today.isEmpty() ? null : listening;
        reporter = today.isEmpty() ? null : reporting;
        listener = today.isEmpty() ? event -> {} : reporting;
    }

    private Map<String, byte[]> save(Predicate<Publisher> which) {
        Map<String, byte[]> all = new LinkedHashMap<>();
        for (Publisher publisher : publishers) {
            if (which.test(publisher)) {
                all.put(publisher.name(), saved(publisher::save));
            }
        }
        return all;
    }

    private static byte[] saved(Consumer<Encoder> saver) {
        Encoder out = new Encoder();
        saver.accept(out);
        return out.toByteArray();
    }

    private static Decoder stateIn(Checkpoint checkpoint, String name) {
        byte[] saved = checkpoint.publishers().get(name);
        if (saved == null) {
            throw new JournalException("it was taken without " + name);
        }
        return new Decoder().wrap(saved);
    }
}
