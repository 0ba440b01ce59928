package org.breakwater.engine.orders;

import static java.util.Objects.requireNonNull;

import org.breakwater.engine.auctions.Auctions;
import org.breakwater.engine.book.Legs;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.Stops;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.protections.TradeRange;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.jspecify.annotations.Nullable;

/** A member's cancels and replaces. Only the port that entered an order can name it. */
public record Amendments(
        Market market,
        UsedIds usedIds,
        Matching matching,
        Reports reports,
        OrderPath path,
        Cancels cancels,
        Auctions auctions,
        Turn turn,
        OfComplexOrders complex) {
    /** Complex orders lie above this package, and so their rules are handed in. */
    public interface OfComplexOrders {
        @Nullable
        Objection check(Order order, ReplaceOrder request);

        /** The order is off its book, and has its new id. */
        void amend(Order order, ReplaceOrder request);
    }

    /** Causes {@code cancelled}, or {@code cancelPending} if all of its size is away. An unknown id is rejected. */
    public void cancel(Port port, CancelOrder request) {
        Order order = market.live.find(port, request.id);
        if (order == null || isTooLate(order)) {
            reports.rejected(request.port, request.id, RejectReason.UNKNOWN_ORDER);
        } else if (differs(order, request.identifier, request.series, request.legs, request.side)) {
            reports.rejected(request.port, request.id, RejectReason.MISMATCH);
        } else if (order.isInPim()) {
            reports.rejected(
                    request.port,
                    request.id,
                    RejectReason.AUCTION_RUNNING,
                    "a PIM and its responses cannot be cancelled");
        } else {
            cancels.cancel(order, CancelReason.USER);
        }
    }

    /**
     * Causes {@code replaced}, and then whatever a new order would if it has lost its place, or else {@code rejected}.
     * On OTTO, invalid terms also cancel the order. A new total that has already been filled cancels the rest, under
     * the old id.
     */
    public void replace(Port port, ReplaceOrder request) {
        Order order = market.live.find(port, request.id);
        if (order != null) {
            turn.isFree(order.instrument());
        }
        if (order == null || order.open() == 0) {
            reports.rejected(
                    request.port,
                    request.id,
                    isBlocked(port, request) ? RejectReason.KILLED : RejectReason.UNKNOWN_ORDER);
            return;
        }
        TimeInForce tif = Instructions.timeInForce(request, order);
        boolean moves = isMove(order, request.price, tif);
        Objection objection = check(order, request, tif, moves);
        objection = objection != null ? objection : Objection.ifAny(claim(order, request));
        if (objection != null) {
            refuseReplace(order, request, objection);
        } else if (order.isInPim()) {
            improve(order, request);
        } else if (request.qty <= order.filled()) {
            cancels.cancel(order, CancelReason.USER);
        } else if (order.legs() != null) {
            order.leaveLine();
            order.legs().lift();
            market.live.rename(order, request.newId);
            complex.amend(order, request);
        } else if (moves) {
            move(order, request);
        } else {
            amend(order, request, tif);
        }
    }

    /** A request that the port could not translate. If it was a replace, its details were invalid. */
    public void refuse(Port port, Refusal request) {
        reports.rejected(request.port, request.id, request.reason, request.text);
        Order order = market.live.find(port, request.replaces);
        if (order != null
                && port.protocol() == Protocol.OTTO
                && order.identifier().number() == request.identifier
                && !order.isIrrevocable()) {
            cancels.cancel(order, CancelReason.BAD_REPLACE);
        }
    }

    /** Its trades are settled, and are still being made. */
    private boolean isTooLate(Order order) {
        return order.isPromised()
                || (order.resting() > 0
                        && order.book().isBusy()
                        && cancels.promises().neededOf(order) == order.open());
    }

    /** Takes the new id, and any more room that the new terms need. */
    private @Nullable RejectReason claim(Order order, ReplaceOrder request) {
        int extra = EntryChecks.extraPlaces(market, request.memo, order.isComplex());
        if (extra > order.extraPlaces()
                && !EntryChecks.hasRoom(market, order.port().member())) {
            return RejectReason.TOO_MANY_ORDERS;
        }
        RejectReason refusal = usedIds.claim(order.port(), request.newId);
        if (refusal == null) {
            market.live.reserve(order, extra);
        }
        return refusal;
    }

    /** A kill has taken the order that a replace names, so the block is the more useful thing to say (K11). */
    private boolean isBlocked(Port port, ReplaceOrder request) {
        Identifier identifier = port.actingFor(request.identifier);
        return identifier != null && market.blocks.ordersBlocked(identifier, port.venue());
    }

    /** Most replaces take a plain order to another price at which it can only rest. They are checked like any other. */
    private boolean isMove(Order order, long price, TimeInForce tif) {
        return order.isPlain()
                && tif == TimeInForce.DAY
                && price != order.price()
                && order.book().isTrading()
                && path.onlyRests(order.book(), order.side(), price);
    }

    private void move(Order order, ReplaceOrder request) {
        market.live.rename(order, request.newId);
        Instructions.apply(request, order);
        TradeRange.onReceipt(order);
        matching.move(order, request.price, request.qty);
        reports.replaced(order, false);
    }

    /** A move takes nothing, so its price cannot be too far through the market. */
    private @Nullable Objection check(Order order, ReplaceOrder request, TimeInForce tif, boolean moves) {
        if (market.blocks.ordersBlocked(order.identifier(), order.book().venue)) {
            return Objection.of(RejectReason.KILLED);
        }
        if ((order.stage() != null && (!order.tif().rests() || order.resting() > 0) && !order.isAuctionOrder())
                || cancels.promises().neededOf(order) > 0) {
            return new Objection(RejectReason.NOT_PERMITTED, "the order is in the middle of a trade");
        }
        if (order.isResponse() || order.isOpeningSweep() || order.away() > 0) {
            return Objection.of(order.away() > 0 ? RejectReason.SIZE_AWAY : RejectReason.NOT_PERMITTED);
        }
        if (differs(order, request)) {
            return Objection.of(RejectReason.MISMATCH);
        }
        if (order.isComplex()) {
            return complex.check(order, request);
        }
        if (order.isAuctionOrder()) {
            return checkInAuction(order, request);
        }
        if (request.iso && !Instructions.isValidIso(request.price, tif)) {
            return Objection.of(RejectReason.BAD_INSTRUCTIONS);
        }
        Objection objection = Objection.ifAny(EntryChecks.terms(order.book(), request.qty, request.price));
        objection = objection != null ? objection : OrderTypes.checkReplace(order, request, tif);
        return objection != null || moves || request.stop != Price.NONE || request.price == order.price()
                ? objection
                : EntryChecks.price(order.book(), order.side(), request.price);
    }

    private @Nullable Objection checkInAuction(Order order, ReplaceOrder request) {
        boolean improves = order.isInPim()
                && requireNonNull(auctions.find(order.auction())).isCounter(order)
                && request.qty == order.qty()
                && request.price != Price.NONE
                && order.side().rank(request.price) > order.side().rank(order.price());
        if (!improves) {
            return new Objection(
                    RejectReason.AUCTION_RUNNING,
                    "an auction's orders cannot be changed, except to better the price of a PIM's counter-side");
        }
        // It must stay ahead of the book on the agency order's side, as it had to on entry.
        boolean inside = !order.side().takes(order.book().bestPrice(order.side().opposite()), request.price)
                && order.side().takes(request.price, order.book().away().facing(order.side()));
        return Objection.ifAny(
                inside
                        ? EntryChecks.auctionTerms(order.book(), AuctionType.PIM, request.qty, request.price)
                        : RejectReason.BAD_PRICE);
    }

    private void refuseReplace(Order order, ReplaceOrder request, Objection objection) {
        objection.tell(reports, request);
        boolean invalidDetails =
                switch (objection.reason()) {
                    case BAD_QTY, BAD_PRICE, BAD_INSTRUCTIONS, PRICE_PROTECTION -> true;
                    default -> false;
                };
        if (invalidDetails && order.port().protocol() == Protocol.OTTO && !order.isInPim()) {
            cancels.cancel(order, CancelReason.BAD_REPLACE);
        }
    }

    private void improve(Order counter, ReplaceOrder request) {
        market.live.rename(counter, request.newId);
        counter.reprice(request.price);
        requireNonNull(auctions.find(counter.auction())).improve(request.price);
        reports.replaced(counter, true);
    }

    private void amend(Order order, ReplaceOrder request, TimeInForce tif) {
        cancels.promises().beforeWithdrawal(order);
        boolean keepsPriority = request.price == order.price()
                && request.qty - order.filled() <= order.open()
                && (order.auction() == 0 || !request.iso)
                && (order.terms() == null || keepsTerms(order, request))
                && (tif == order.tif()
                        || (tif.rests() && order.book().venue.rules().tifChangeKeepsPriority()));
        int open = request.qty - order.filled();
        if (order.auction() != 0 && !keepsPriority) {
            auctions.withdraw(order);
        }
        if (order.stop() != Price.NONE && !keepsPriority) {
            Stops.remove(order);
        }
        market.live.rename(order, request.newId);
        order.replace(request.qty, tif);
        Instructions.apply(request, order);
        if (!keepsPriority) {
            order.leaveLine();
            matching.lift(order);
            order.holdOnly(open);
            order.reprice(request.price);
            path.enter(order, Arrival.REPLACE);
        } else if (order.resting() == 0) {
            order.holdOnly(open);
            reports.replaced(order, true);
        } else {
            order.book().side(order.side()).reduce(order, order.resting() - open);
            reports.replaced(order, true);
        }
    }

    /** A new stop price loses its place, and so does any change to a reserve order's sizes. */
    private static boolean keepsTerms(Order order, ReplaceOrder request) {
        return request.stop == order.stop()
                && (!order.isReserve()
                        || (request.qty == order.qty()
                                && (request.display == 0
                                        || request.display
                                                == requireNonNull(order.terms()).display())));
    }

    private static boolean differs(Order order, ReplaceOrder request) {
        return differs(order, request.identifier, request.series, request.legs, request.side)
                || (request.capacity != null && request.capacity != order.capacity());
    }

    private static boolean differs(Order order, int identifier, int series, Items<Leg> legs, @Nullable Side side) {
        Legs own = order.legs();
        return (identifier != Directory.NONE && identifier != order.identifier().number())
                || (series != Directory.NONE
                        && (own != null || series != order.book().series.number()))
                || (legs.size() > 0 && (own == null || !own.are(legs)))
                || (side != null && side != order.side());
    }
}
