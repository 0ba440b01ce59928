package org.breakwater.console.board;

import org.agrona.collections.Long2LongHashMap;
import org.agrona.collections.LongLongConsumer;
import org.breakwater.console.chain.Volumes;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.event.Event;

/** Today's volume in each book that has traded. */
public final class DayVolumes implements Volumes {
    private final String day;
    private final Long2LongHashMap contracts = new Long2LongHashMap(Long.MIN_VALUE);
    private final LongLongConsumer adder = (book, qty) -> contracts.put(book, of(book) + qty);

    DayVolumes(String day) {
        this.day = day;
    }

    @Override
    public long of(long book) {
        return contracts.getOrDefault(book, 0);
    }

    void onEvent(Event event) {
        Volumes.onChange(event, adder);
    }

    void save(Encoder out) {
        out.begin(0);
        out.text("", day);
        out.expect(2 * contracts.size() + 1).put(contracts.size());
        contracts.forEachLong((book, qty) -> out.put(book).put(qty));
        out.end();
    }

    /** The board outlasts the day, and these do not. */
    void restore(Decoder saved) {
        saved.begin();
        if (saved.text("", "").equals(day)) {
            for (long left = saved.take(); left > 0; left--) {
                contracts.put(saved.take(), saved.take());
            }
        }
    }
}
