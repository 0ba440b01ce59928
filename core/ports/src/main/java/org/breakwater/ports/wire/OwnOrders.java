package org.breakwater.ports.wire;

import static java.util.Objects.requireNonNull;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.Terms;
import org.breakwater.engine.book.Ticket;
import org.breakwater.engine.codec.Memo;
import org.breakwater.engine.complex.ComplexOrder;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.CancelPending;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.ComplexFilled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.Replaced;
import org.breakwater.engine.messages.event.Repriced;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.OpeningSweep;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.sequencer.output.Entry;

/** Picks out the events of one protocol's orders, and keeps each order's {@link Ticket} up to date for its reports. */
public final class OwnOrders {
    /** Told of each change once the ticket shows it. */
    public interface Reporter {
        default void onAccepted(Order order) {}

        default void onReplaced(Order order, ClientId previousId) {}

        /** It rests at another price than the one that it has just been sent with. */
        default void onRepriced(Order order) {}

        /** The order's own sizes do not show the trade yet. */
        default void onTraded(Order order, Traded trade) {}

        /** A complex order hears this, and nothing of its legs' trades. Its sizes show the fill. */
        default void onComplexFilled(ComplexOrder order, ComplexFilled fill) {}

        default void onFilledAway(Order order, FilledAway fill) {}

        /** With no size, all that it has left is away, and will be cancelled if it comes back. */
        default void onCancelled(Order order, int qty, CancelReason reason) {}

        /** It was live when the day began, and had been replaced. */
        default void onCarriedOver(Ticket ticket, Memo ofReplace) {}
    }

    private final Entry entry;
    private final Protocol protocol;
    private final Reporter reporter;
    private final ClientId previousId = new ClientId();

    public OwnOrders(Entry entry, Protocol protocol, Reporter reporter) {
        this.entry = entry;
        this.protocol = protocol;
        this.reporter = reporter;
    }

    /** The auction that it responds to, or 0. */
    public static int responseTo(Order order) {
        return order.isResponse() ? order.auction() : 0;
    }

    /** Makes the tickets of the orders that the day began with from what its snapshot has of them. */
    public void beginDay() {
        entry.market().live.forEach(order -> {
            if (isOwn(order)) {
                Ticket ticket = order.ticket().begin(order);
                Terms terms = order.terms();
                ticket.cancelled = order.cancelOnReturn();
                ticket.turnover = terms == null ? order.filled() * Math.max(0, order.price()) : terms.turnover();
                if (terms != null) {
                    ticket.memo.set(terms.memo());
                }
                if (terms != null && terms.replaceMemo().length() > 0) {
                    reporter.onCarriedOver(ticket, terms.replaceMemo());
                }
            }
        });
    }

    public void onOrderEvent(Event event, Order order) {
        if (!isOwn(order)) {
            return;
        }
        if (event instanceof Accepted) {
            order.ticket().begin(order).memo.set(memoOf(order));
            if (entry.input() instanceof NewOrder request && entry.followsSpecifications()) {
                // The engine makes an IOC of whatever cannot rest, and a report repeats what was sent.
                order.ticket().tif = request.tif;
            }
            reporter.onAccepted(order);
        } else if (event instanceof Replaced) {
            previousId.set(order.ticket().id);
            order.ticket().restate(order);
            reporter.onReplaced(order, previousId);
        } else if (event instanceof Repriced repriced && entry.followsSpecifications()) {
            order.ticket().price = repriced.price;
            reporter.onRepriced(order);
        } else if (event instanceof Cancelled cancel) {
            cancel(order, cancel.qty, cancel.reason);
        } else if (event instanceof CancelPending pending && order.open() > 0) {
            cancel(order, 0, pending.reason);
        } else if (event instanceof FilledAway fill) {
            order.ticket().turnover += fill.price * fill.qty;
            reporter.onFilledAway(order, fill);
        } else if (event instanceof ComplexFilled fill) {
            order.ticket().turnover += fill.price * fill.qty;
            reporter.onComplexFilled(requireNonNull(ComplexOrder.of(order)), fill);
        }
    }

    /** The taker's report comes first, as its order did. */
    public void onTraded(Traded trade, Order buy, Order sell) {
        fill(trade.taker == Side.BUY ? buy : sell, trade);
        fill(trade.taker == Side.BUY ? sell : buy, trade);
    }

    private boolean isOwn(Order order) {
        return order.port().protocol() == protocol && !order.isQuote() && !order.isLeg();
    }

    private void fill(Order order, Traded trade) {
        if (isOwn(order)) {
            order.ticket().turnover += trade.price * trade.qty;
            reporter.onTraded(order, trade);
        }
    }

    private void cancel(Order order, int qty, CancelReason reason) {
        order.ticket().cancelled = reason;
        reporter.onCancelled(order, qty, reason);
    }

    private byte[] memoOf(Order order) {
        Input input = entry.input();
        if (input instanceof Cross cross) {
            return order.id().is(cross.id) ? cross.memo : cross.counterMemo;
        }
        if (input instanceof NewComplexOrder complex) {
            return complex.memo;
        }
        return input instanceof NewOrder entered
                ? entered.memo
                : input instanceof Response response ? response.memo : ((OpeningSweep) input).memo;
    }
}
