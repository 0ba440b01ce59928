package org.breakwater.ports.gateway;

import java.util.HashMap;
import java.util.Map;
import org.agrona.collections.Long2ObjectHashMap;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.CancelPending;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.Replaced;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.OpeningSweep;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.sequencer.DayReader;
import org.jspecify.annotations.Nullable;

/** Follows the live orders of one protocol's ports, so that a report can say more than its event does. */
public final class Blotter {
    /** Told of each change once the ticket shows it. */
    public interface Watcher {
        void onAccepted(Ticket ticket);

        default void onReplaced(Ticket ticket, String previousId) {}

        void onTraded(Ticket ticket, Traded trade);

        void onCancelled(Ticket ticket, CancelReason reason);

        /** It was live when the day began. The memo is that of its last replace, if it had one. */
        default void onCarriedOver(Ticket ticket, byte[] replaceMemo) {}

        default void onFilledAway(Ticket ticket, FilledAway fill) {}
    }

    private record Key(int port, String id) {}

    private final Protocol protocol;
    private final Watcher watcher;
    private final Long2ObjectHashMap<Ticket> byNumber = new Long2ObjectHashMap<>();
    private final Map<Key, Ticket> byId = new HashMap<>();

    public Blotter(Protocol protocol, Watcher watcher) {
        this.protocol = protocol;
        this.watcher = watcher;
    }

    /** Takes up the orders that the day began with. */
    public void carryOver(DayReader journal) {
        journal.start().state().live.forEach(order -> {
            if (order.port.protocol() == protocol) {
                Ticket ticket = new Ticket(order);
                byNumber.put(ticket.number, ticket);
                byId.put(keyOf(ticket), ticket);
                watcher.onCarriedOver(ticket, order.terms == null ? new byte[0] : order.terms.replaceMemo);
            }
        });
    }

    public @Nullable Ticket find(int port, String id) {
        return byId.get(new Key(port, id));
    }

    public void onEvent(DayReader entry, Event event) {
        if (event instanceof Accepted accepted) {
            accept(entry, accepted);
        } else if (event instanceof Replaced replaced) {
            replace(replaced);
        } else if (event instanceof Traded trade) {
            // The taker's report comes first, as its order did.
            trade(trade.taker == Side.BUY ? trade.buyOrder : trade.sellOrder, trade);
            trade(trade.taker == Side.BUY ? trade.sellOrder : trade.buyOrder, trade);
        } else if (event instanceof Cancelled cancel) {
            cancel(cancel.order, cancel.qty, cancel.reason);
        } else if (event instanceof CancelPending pending) {
            cancel(pending.order, 0, pending.reason);
        } else if (event instanceof FilledAway fill) {
            Ticket ticket = fill(fill.order, fill.price, fill.qty);
            if (ticket != null) {
                watcher.onFilledAway(ticket, fill);
            }
        }
    }

    private void accept(DayReader entry, Accepted accepted) {
        if (entry.reference().ports.get(accepted.port).protocol() == protocol) {
            Ticket ticket = new Ticket(accepted, entry.reference());
            if (entry.input() instanceof NewOrder order) {
                ticket.memo = order.memo;
            } else if (entry.input() instanceof Response response) {
                ticket.memo = response.memo;
            } else if (entry.input() instanceof OpeningSweep sweep) {
                ticket.memo = sweep.memo;
            } else if (entry.input() instanceof Cross cross) {
                ticket.memo = accepted.id.is(cross.id) ? cross.memo : cross.counterMemo;
            }
            byNumber.put(ticket.number, ticket);
            byId.put(keyOf(ticket), ticket);
            watcher.onAccepted(ticket);
        }
    }

    private void replace(Replaced replaced) {
        Ticket ticket = byNumber.get(replaced.order);
        if (ticket != null) {
            String previousId = ticket.id;
            byId.remove(keyOf(ticket));
            ticket.id = replaced.id.toString();
            ticket.qty = replaced.qty;
            ticket.open = replaced.qty - ticket.filled;
            ticket.price = replaced.price;
            ticket.tif = replaced.tif;
            ticket.stop = replaced.stop;
            ticket.cancelled = null;
            byId.put(keyOf(ticket), ticket);
            watcher.onReplaced(ticket, previousId);
        }
    }

    private void trade(long order, Traded trade) {
        Ticket ticket = fill(order, trade.price, trade.qty);
        if (ticket != null) {
            watcher.onTraded(ticket, trade);
        }
    }

    private @Nullable Ticket fill(long order, long price, int qty) {
        Ticket ticket = byNumber.get(order);
        if (ticket != null) {
            ticket.filled += qty;
            ticket.turnover += price * qty;
            reduce(ticket, qty);
        }
        return ticket;
    }

    private void cancel(long order, int qty, CancelReason reason) {
        Ticket ticket = byNumber.get(order);
        if (ticket != null) {
            ticket.cancelled = reason;
            reduce(ticket, qty);
            watcher.onCancelled(ticket, reason);
        }
    }

    private void reduce(Ticket ticket, int qty) {
        ticket.open -= qty;
        if (ticket.open == 0) {
            byNumber.remove(ticket.number);
            byId.remove(keyOf(ticket));
        }
    }

    private static Key keyOf(Ticket ticket) {
        return new Key(ticket.port.number(), ticket.id);
    }
}
