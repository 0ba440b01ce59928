package org.breakwater.engine.orders;

import org.breakwater.engine.market.Market;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.saved.SavedIds;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.snapshot.Snapshot;
import org.jspecify.annotations.Nullable;

/** The ids that each port has used today. */
public final class UsedIds {
    /** These take 640 MiB outside the heap. */
    private static final int MOST_ENTRIES = 1 << 25;

    private final Market market;
    private final WholeIds whole = new WholeIds();
    private final RecentIds recent;

    public UsedIds(Market market) {
        this(market, MOST_ENTRIES);
    }

    UsedIds(Market market, int mostEntries) {
        this.market = market;
        recent = new RecentIds(mostEntries);
    }

    /** Records the id, or says why it cannot be had. As it changes state, it must be a request's last check. */
    public @Nullable RejectReason claim(Port port, ClientId id) {
        if (id.isEmpty()) {
            return RejectReason.BAD_ID;
        }
        if (isFull(port)) {
            return RejectReason.TOO_MANY_IDS;
        }
        return !mayBeForgottenButLives(port, id) && record(port, id) ? null : RejectReason.DUPLICATE_ID;
    }

    public boolean contains(Port port, ClientId id) {
        return recent.contains(port, id) || whole.contains(port, id) || mayBeForgottenButLives(port, id);
    }

    /** Forgets every id, and lets go of the room that they took. */
    public void clear() {
        whole.clear();
        recent.clear();
    }

    public void joinTo(Snapshot snapshot) {
        whole.joinTo(snapshot);
        recent.joinTo(snapshot);
        snapshot.restores(SavedIds.class, saved -> {
            Port port = market.reference.ports.get(saved.port);
            if (saved.page == 0) {
                whole.restore(port, saved);
            } else {
                recent.restore(port, saved);
            }
        });
    }

    boolean isFull(Port port) {
        return !forgetsOldest() && whole.isFull(port);
    }

    /** False if it was there already. The rules may change within a day, so both tables count. */
    private boolean record(Port port, ClientId id) {
        return forgetsOldest()
                ? !whole.contains(port, id) && recent.add(port, id)
                : !recent.contains(port, id) && whole.record(port, id);
    }

    private boolean mayBeForgottenButLives(Port port, ClientId id) {
        return recent.isFull() && market.live.find(port, id) != null;
    }

    private boolean forgetsOldest() {
        return market.reference.follows(RuleChange.OLDEST_IDS_ARE_FORGOTTEN);
    }
}
