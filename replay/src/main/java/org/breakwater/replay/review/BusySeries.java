package org.breakwater.replay.review;

import java.util.BitSet;
import org.agrona.collections.LongHashSet;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.QuoteRejected;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.journal.Day;
import org.breakwater.journal.JournalException;
import org.breakwater.sequencer.Entries;

/** Finds the series in which a stretch of a day has more than quotes that come and go. */
final class BusySeries {
    private final BitSet series = new BitSet();
    private final LongHashSet accepted = new LongHashSet();
    /** Orders from before the stretch, which its events name with no series. */
    private final LongHashSet older = new LongHashSet();

    private final Mentions mentions = new Mentions();

    private BusySeries() {}

    /** By number, for the inputs from a snapshot up to the last. */
    static BitSet between(Day day, long snapshot, long last) {
        BusySeries busy = new BusySeries();
        try (Entries entries = new Entries(day, snapshot + 1)) {
            while (entries.sequence() < last && entries.next()) {
                entries.forEachEventButQuotes(busy::onEvent);
            }
            if (!busy.older.isEmpty()) {
                SavedOrders.forEach(day, snapshot, busy::onSaved);
            }
        } catch (JournalException e) {
            // A replay that gets this far meets it too.
        }
        return busy.series;
    }

    private void onEvent(Event event) {
        if (event instanceof Accepted order) {
            accepted.add(order.order);
        }
        if (!(event instanceof QuoteRejected)) {
            note(mentions.of(event));
            if (mentions.numbers(NameKind.SERIES).isEmpty()) {
                mentions.orders().stream()
                        .filter(order -> !accepted.contains(order))
                        .forEach(older::add);
            }
        }
    }

    private void onSaved(Saved order) {
        if (mentions.of(order).orders().stream().anyMatch(older::contains)) {
            note(mentions);
        }
    }

    private void note(Mentions message) {
        message.numbers(NameKind.SERIES).forEachOrderedInt(series::set);
    }
}
