package org.breakwater.ports.gateway;

import java.util.HashMap;
import java.util.Map;
import org.agrona.collections.Long2ObjectHashMap;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Replaced;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.sequencer.DayReader;
import org.jspecify.annotations.Nullable;

/** Follows the live orders of one protocol's ports, so that a report can say more than its event does. */
public final class Blotter {
    /** Told of each change once the ticket shows it. */
    public interface Watcher {
        void onAccepted(Ticket ticket);

        void onReplaced(Ticket ticket, String previousId);

        void onTraded(Ticket ticket, Traded trade);

        void onCancelled(Ticket ticket, Cancelled cancel);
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
            fill(trade.taker == Side.BUY ? trade.buyOrder : trade.sellOrder, trade);
            fill(trade.taker == Side.BUY ? trade.sellOrder : trade.buyOrder, trade);
        } else if (event instanceof Cancelled cancel) {
            cancel(cancel);
        }
    }

    private void accept(DayReader entry, Accepted accepted) {
        if (entry.reference().ports.get(accepted.port).protocol() == protocol) {
            Ticket ticket = new Ticket(accepted, entry.reference());
            if (entry.input() instanceof NewOrder order) {
                ticket.memo = order.memo;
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
            byId.put(keyOf(ticket), ticket);
            watcher.onReplaced(ticket, previousId);
        }
    }

    private void fill(long order, Traded trade) {
        Ticket ticket = byNumber.get(order);
        if (ticket != null) {
            ticket.filled += trade.qty;
            ticket.turnover += trade.price * trade.qty;
            reduce(ticket, trade.qty);
            watcher.onTraded(ticket, trade);
        }
    }

    private void cancel(Cancelled cancel) {
        Ticket ticket = byNumber.get(cancel.order);
        if (ticket != null) {
            reduce(ticket, cancel.qty);
            watcher.onCancelled(ticket, cancel);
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
