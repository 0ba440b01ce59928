package org.breakwater.replay.review;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.event.QuoteCancelled;
import org.breakwater.engine.messages.event.QuoteRejected;
import org.breakwater.engine.messages.event.QuotesPurged;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Routed;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.reference.Member;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;

/** What each member did and had done to it, counted from events. */
public final class Tally {
    /** What is counted, with its heading. */
    public enum Count {
        BOUGHT("contracts bought here"),
        SOLD("contracts sold here"),
        PREMIUM("premium received less paid here, $"),
        ROUTED("contracts routed"),
        FILLED_AWAY("contracts filled away"),
        RANGE("contracts cancelled by the trade range"),
        LEVELS("units cancelled by Price Level Protection"),
        REMOVED("contracts or complex units cancelled by a kill or a loss"),
        PURGES("quote purges"),
        REJECTS("rejects"),
        LOSSES("sessions lost");

        public final String heading;

        Count(String heading) {
            this.heading = heading;
        }
    }

    private final ReferenceData reference;
    private final Map<String, Map<Count, Long>> byMember = new TreeMap<>();

    public Tally(ReferenceData reference) {
        this.reference = reference;
    }

    public Set<String> members() {
        return byMember.keySet();
    }

    public long of(String member, Count count) {
        return byMember.getOrDefault(member, Map.of()).getOrDefault(count, 0L);
    }

    public void add(Event event) {
        if (event instanceof Traded trade) {
            trade(trade.buyPort, trade.sellPort, trade.qty, trade.price);
        } else if (event instanceof Ruled ruled) {
            trade(ruled.buyPort, ruled.sellPort, -ruled.qty, ruled.price);
            if (ruled.newPrice != Price.NONE) {
                trade(ruled.buyPort, ruled.sellPort, ruled.qty, ruled.newPrice);
            }
        } else if (event instanceof Routed piece) {
            add(piece.port, Count.ROUTED, piece.qty);
        } else if (event instanceof FilledAway fill) {
            add(fill.port, Count.FILLED_AWAY, fill.qty);
        } else if (event instanceof Cancelled cancel) {
            cancelled(cancel.port, cancel.reason, cancel.qty);
        } else if (event instanceof QuoteCancelled cancel) {
            cancelled(cancel.port, cancel.reason, cancel.qty);
        } else if (event instanceof QuotesPurged purge && purge.reason != CancelReason.USER) {
            add(reference.identifiers.get(purge.identifier).member(), Count.PURGES, 1);
        } else if (event instanceof Rejected rejected) {
            add(rejected.port, Count.REJECTS, 1);
        } else if (event instanceof QuoteRejected rejected) {
            add(rejected.port, Count.REJECTS, 1);
        } else if (event instanceof LoggedOff off && off.reason.isLoss()) {
            add(off.port, Count.LOSSES, 1);
        }
    }

    private void trade(int buyPort, int sellPort, int qty, long price) {
        // A contract is for a hundred shares, so a cent of price is a dollar of premium.
        long premium = qty * price / Price.CENT;
        add(buyPort, Count.BOUGHT, qty);
        add(buyPort, Count.PREMIUM, -premium);
        add(sellPort, Count.SOLD, qty);
        add(sellPort, Count.PREMIUM, premium);
    }

    private void cancelled(int port, CancelReason reason, int qty) {
        if (reason == CancelReason.TRADE_RANGE) {
            add(port, Count.RANGE, qty);
        } else if (reason == CancelReason.PRICE_LEVEL) {
            add(port, Count.LEVELS, qty);
        } else if (reason == CancelReason.KILL_SWITCH || reason == CancelReason.DISCONNECT) {
            add(port, Count.REMOVED, qty);
        }
    }

    private void add(int port, Count count, long amount) {
        Port known = reference.ports.find(port);
        if (known != null) {
            add(known.member(), count, amount);
        }
    }

    private void add(Member member, Count count, long amount) {
        byMember.computeIfAbsent(member.name(), name -> new EnumMap<>(Count.class))
                .merge(count, amount, Long::sum);
    }
}
