package org.breakwater.sequencer.output;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.breakwater.engine.Engine;
import org.breakwater.engine.book.EngineListener;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.PackedQuote;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Input;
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

    private final Encoder events = new Encoder();
    private Publisher[] publishers = NONE;
    private Publisher[] followingQuotes = NONE;
    /** The same, for other threads. */
    private volatile List<Publisher> today = List.of();

    private @Nullable Entry entry;
    private @Nullable Tap tap;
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

    public boolean isTapped() {
        return tap != null;
    }

    /** Any thread may ask. */
    public List<Publisher> publishers() {
        return today;
    }

    public Streams streams() {
        return requireNonNull(entry, "no day has begun").streams();
    }

    /** The engine must hold just what the day opened with. */
    public void beginDay(Engine engine, Day day, Streams streams, Publisher.Factory factory) {
        Map<String, byte[]> carried = save(Publisher::outlastsDay);
        open(engine, day, streams, factory);
        engine.notes().beginDay();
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
        if (publishers.length > 0) {
            engine.notes().clearSheets();
            engine.notes().restore(checkpoint.notes());
        }
        streams().onDamage(what -> {
            throw new JournalException(what);
        });
        for (Publisher publisher : publishers) {
            byte[] saved = checkpoint.publishers().get(publisher.name());
            if (saved == null) {
                throw new JournalException("it was taken without " + publisher.name());
            }
            publisher.restore(new Decoder().wrap(saved));
        }
        streams().checkEnds();
        streams().onDamage(what -> {});
    }

    public Map<String, byte[]> save() {
        return save(publisher -> true);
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
        if (publishers.length > 0) {
            requireNonNull(entry).sequence = sequence;
            entry.timeNanos = timeNanos;
            // Storing a reference costs a garbage collector's barrier, and the decoder uses its inputs again.
            if (!entry.input.equals(input)) {
                entry.input = input;
            }
        }
        for (Publisher publisher : publishers) {
            publisher.beforeInput();
        }
        engine.apply(timeNanos, input);
        for (Publisher publisher : publishers) {
            publisher.afterInput();
        }
    }

    /** Lets the ports send what the inputs so far have caused. */
    public void commit() {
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
        for (Publisher publisher : publishers) {
            publisher.onEvent(event);
        }
    }

    @Override
    public void onOrderEvent(Event event, Order order) {
        record(event);
        for (Publisher publisher : publishers) {
            publisher.onOrderEvent(event, order);
        }
    }

    @Override
    public void onTraded(Traded trade, Order buy, Order sell) {
        record(trade);
        for (Publisher publisher : publishers) {
            publisher.onTraded(trade, buy, sell);
        }
    }

    @Override
    public void onQuoted(Quoted event, PackedQuote quote) {
        record(event);
        for (Publisher publisher : followingQuotes) {
            publisher.onQuoted(event, quote);
        }
    }

    @Override
    public void onQuotesChanged(int venue, int firstSeries, int lastSeries) {
        for (Publisher publisher : followingQuotes) {
            publisher.onQuotesChanged(venue, firstSeries, lastSeries);
        }
    }

    @Override
    public void close() {
        if (entry != null) {
            entry.streams().close();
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
        engine.market().books.display(null);
        entry = new Entry(engine, day.name(), streams);
        today = factory.create(entry);
        publishers = today.toArray(NONE);
        followingQuotes = today.stream().filter(Publisher::followsQuotes).toArray(Publisher[]::new);
    }

    private Map<String, byte[]> save(Predicate<Publisher> which) {
        Map<String, byte[]> all = new LinkedHashMap<>();
        for (Publisher publisher : publishers) {
            if (which.test(publisher)) {
                Encoder out = new Encoder();
                publisher.save(out);
                all.put(publisher.name(), out.toByteArray());
            }
        }
        return all;
    }
}
