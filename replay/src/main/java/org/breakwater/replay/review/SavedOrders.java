package org.breakwater.replay.review;

import java.util.function.Consumer;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.messages.saved.SavedComplexOrder;
import org.breakwater.engine.messages.saved.SavedOrder;
import org.breakwater.journal.Day;
import org.breakwater.sequencer.Replay;

/** Reads the orders of a snapshot without restoring it. */
public final class SavedOrders {
    private SavedOrders() {}

    /**
     * Each is a {@link SavedOrder} or a {@link SavedComplexOrder}, in an object that is reused. Quotes are left out.
     */
    public static void forEach(Day day, long snapshot, Consumer<Saved> action) {
        Replay.readSnapshot(day, snapshot, pieces -> {
            while (pieces.hasNext()) {
                Saved piece = pieces.nextSaved();
                if ((piece instanceof SavedOrder order && !order.id.isEmpty()) || piece instanceof SavedComplexOrder) {
                    action.accept(piece);
                }
            }
        });
    }
}
