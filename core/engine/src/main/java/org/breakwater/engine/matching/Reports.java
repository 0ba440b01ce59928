package org.breakwater.engine.matching;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.EngineListener;
import org.breakwater.engine.book.Legs;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.CancelPending;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Displayed;
import org.breakwater.engine.messages.event.Done;
import org.breakwater.engine.messages.event.PhaseChanged;
import org.breakwater.engine.messages.event.QuoteCancelled;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Replaced;
import org.breakwater.engine.messages.event.Repriced;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.event.Triggered;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.records.Fault;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** Tells of what happens to orders and quote sides, reusing one event of each kind. */
public final class Reports {
    private final EngineListener events;
    private final Accepted accepted = new Accepted();
    private final Replaced replaced = new Replaced();
    private final Cancelled cancelled = new Cancelled();
    private final QuoteCancelled quoteCancelled = new QuoteCancelled();
    private final CancelPending cancelPending = new CancelPending();
    private final Repriced repriced = new Repriced();
    private final Displayed displayed = new Displayed();
    private final Done done = new Done();
    private final PhaseChanged changed = new PhaseChanged();
    private final Traded traded = new Traded();
    private final Rejected rejected = new Rejected();

    public Reports(EngineListener events) {
        this.events = events;
    }

    public void accepted(Order order) {
        accepted.port = order.port().number();
        accepted.id.set(order.id());
        accepted.order = order.number();
        accepted.identifier = order.identifier().number();
        accepted.series = order.book().series.number();

        accepted.qty = order.qty();
        accepted.price = order.price();
        if (accepted.side != order.side() || accepted.tif != order.tif() || accepted.capacity != order.capacity()) {
            accepted.side = order.side();
            accepted.tif = order.tif();
            accepted.capacity = order.capacity();
        }
        accepted.reference = order.reference();
        accepted.rangeLimit = order.rangeLimit();
        accepted.auction = order.auction();
        accepted.stop = order.stop();
        accepted.strategy = strategyOf(order);
        accepted.legs.clear();
        Legs legs = order.legs();
        if (legs != null) {
            accepted.series = Directory.NONE;
            legs.describe(accepted.legs);
        }
        events.onOrderEvent(accepted, order);
    }

    public void replaced(Order order, boolean keptPriority) {
        replaced.port = order.port().number();
        replaced.id.set(order.id());
        replaced.order = order.number();
        replaced.qty = order.qty();
        replaced.price = order.price();
        // Storing a reference costs a garbage collector's barrier, and this one seldom changes.
        if (replaced.tif != order.tif()) {
            replaced.tif = order.tif();
        }
        replaced.keptPriority = keptPriority;
        replaced.reference = keptPriority ? Price.NONE : order.reference();
        replaced.rangeLimit = keptPriority ? Price.NONE : order.rangeLimit();
        replaced.stop = order.stop();
        events.onOrderEvent(replaced, order);
    }

    public void triggered(Order order, long stop) {
        Triggered triggered = new Triggered();
        triggered.port = order.port().number();
        triggered.id.set(order.id());
        triggered.order = order.number();
        triggered.stop = stop;
        triggered.reference = order.reference();
        triggered.rangeLimit = order.rangeLimit();
        events.onOrderEvent(triggered, order);
    }

    public void repriced(Order order) {
        repriced.port = order.port().number();
        repriced.id.set(order.id());
        repriced.order = order.number();
        repriced.price = order.price();
        events.onOrderEvent(repriced, order);
    }

    public void priced(Order order) {
        events.onPriced(order);
    }

    void displayed(Order order) {
        displayed.port = order.port().number();
        displayed.id.set(order.id());
        displayed.order = order.number();
        displayed.qty = order.shown();
        events.onOrderEvent(displayed, order);
    }

    public void phaseChanged(Book book) {

        phaseChanged(book.venue, book.series, book.shownPhase());
    }

    public void phaseChanged(Venue venue, Series series, Phase phase) {
        changed.venue = venue.number();
        changed.series = series.number();
        changed.phase = phase;
        events.onEvent(changed);
    }

    /** Of all of a venue's series, or of one class. */
    public void phaseChanged(Venue venue, @Nullable OptionClass underlying, Phase phase, boolean byClass) {
        PhaseChanged all = new PhaseChanged();
        all.venue = venue.number();
        all.underlying = underlying == null ? Directory.NONE : underlying.number();
        all.phase = phase;
        all.byClass = byClass;
        events.onEvent(all);
    }

    public void massCancelled(MassCancel request, int count) {
        done.port = request.port;
        done.id.set(request.id);
        events.onMassCancelled(done, request, count);
    }

    public void done(PortInput request) {

        done.port = request.port;
        done.id.set(request.id());
        events.onEvent(done);
    }

    public void rejected(int port, ClientId id, RejectReason reason) {
        rejected(port, id, reason, "");
    }

    /** For an input that has no id. */
    public void rejected(int port, RejectReason reason, String text) {
        rejected.id.clear();
        rejected(port, rejected.id, reason, text);
    }

    public void rejected(int port, ClientId id, RejectReason reason, String text) {
        rejected(port, id, reason, text, Fault.NONE);
    }

    public void rejected(int port, ClientId id, RejectReason reason, String text, Fault fault) {
        rejected.port = port;
        rejected.id.set(id);
        rejected.reason = reason;
        rejected.text = text;
        events.onRejected(rejected, fault);
    }

    void cancelled(Order order, int qty, CancelReason reason) {
        cancelled.port = order.port().number();
        cancelled.id.set(order.id());
        cancelled.order = order.number();
        cancelled.qty = qty;
        cancelled.reason = reason;
        cancelled.away = order.away();
        cancelled.reference = isForPrice(reason) ? order.reference() : Price.NONE;
        cancelled.rangeLimit = isForPrice(reason) ? order.rangeLimit() : Price.NONE;
        cancelled.awayPrice = awayPrice(order, reason);
        events.onOrderEvent(cancelled, order);
    }

    public void cancelPending(Order order, CancelReason reason) {
        cancelPending.port = order.port().number();
        cancelPending.id.set(order.id());
        cancelPending.order = order.number();
        cancelPending.qty = order.away();
        cancelPending.reason = reason;
        events.onOrderEvent(cancelPending, order);
    }

    void quoteCancelled(Order side, int qty, CancelReason reason) {
        quoteCancelled.port = side.port().number();
        quoteCancelled.identifier = side.identifier().number();
        quoteCancelled.series = side.book().series.number();
        quoteCancelled.side = side.side();
        quoteCancelled.qty = qty;
        quoteCancelled.reason = reason;
        quoteCancelled.order = side.number();
        quoteCancelled.reference = isForPrice(reason) ? side.reference() : Price.NONE;
        quoteCancelled.rangeLimit = isForPrice(reason) ? side.rangeLimit() : Price.NONE;
        quoteCancelled.awayPrice = awayPrice(side, reason);
        events.onOrderEvent(quoteCancelled, side);
    }

    /** Before the size is taken from either order. */
    void traded(long trade, Order incoming, Order resting, long price, int qty, Share share, long among) {
        Order buy = incoming.side() == Side.BUY ? incoming : resting;
        Order sell = incoming.side() == Side.BUY ? resting : incoming;
        traded.venue = buy.book().venue.number();
        traded.series = buy.book().series.number();
        traded.price = price;
        traded.qty = qty;
        traded.buyer.set(buy.id());
        traded.seller.set(sell.id());
        traded.trade = trade;
        traded.taker = incoming.side();
        traded.share = share;
        traded.buyOrder = buy.number();
        traded.buyPort = buy.port().number();
        traded.buyIdentifier = buy.identifier().number();
        traded.sellOrder = sell.number();
        traded.sellPort = sell.port().number();
        traded.sellIdentifier = sell.identifier().number();
        traded.auction = incoming.auction();
        traded.shareSize = among == 0 ? 0 : resting.shareSize();
        traded.auctionType = incoming.auctionType();
        traded.shareAmong = among;
        traded.shareOf = (int) Math.min(incoming.incoming(), among);
        traded.strategy = strategyOf(incoming);
        events.onTraded(traded, buy, sell);
    }

    private static int strategyOf(Order order) {
        Legs legs = order.legs();
        return legs == null ? 0 : legs.strategyNumber();
    }

    private static boolean isForPrice(CancelReason reason) {
        return reason == CancelReason.TRADE_RANGE || reason == CancelReason.TRADE_THROUGH;
    }

    private static long awayPrice(Order order, CancelReason reason) {
        return reason == CancelReason.TRADE_THROUGH ? order.book().away().facing(order.side()) : Price.NONE;
    }
}
