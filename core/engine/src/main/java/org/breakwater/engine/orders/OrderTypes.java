package org.breakwater.engine.orders;

import java.time.LocalDate;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.fast.FastPaths;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.records.Fault;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Rules;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/**
 * Which order types each venue, port and phase allows, and what each needs. Every method returns an objection, or null.
 */
public final class OrderTypes {
    private static final int LEAST_BLOCK = 50;

    private OrderTypes() {}

    static boolean hasTerms(NewOrder request) {
        return request.stop != Price.NONE
                || (request.display | request.displayLow | request.displayHigh | request.preferred | request.minQty)
                        != 0
                || request.addLiquidity != null
                || request.tif.outlivesDay()
                || !request.expires.isEmpty();
    }

    private static boolean hasTerms(ReplaceOrder request) {
        return request.stop != Price.NONE
                || request.display != 0
                || request.addsLiquidity
                || !request.expires.isEmpty();
    }

    static @Nullable Objection check(Port port, Book book, NewOrder request, ReferenceData reference) {
        if (FastPaths.areOn()
                && book.isTrading()
                && request.tif != TimeInForce.OPG
                && !request.block
                && !hasTerms(request)) {
            return null;
        }
        Objection objection = byPort(port, request.tif, request.stop);
        objection = objection != null ? objection : byVenue(book.venue, request);
        objection = objection != null ? objection : byPhase(book, request.tif, needsTrading(request));
        objection = objection != null ? objection : ofDate(book, request.tif, request.expires);
        return objection != null ? objection : ofTerms(book, request, reference);
    }

    /** A time in force, with its date if it is new, for an order that has no other instruction. */
    public static @Nullable Objection checkTime(Port port, Book book, TimeInForce tif, @Nullable String expires) {
        Objection objection = byPort(port, tif, Price.NONE);
        objection = objection != null ? objection : byPhase(book, tif, false);
        return objection != null || expires == null ? objection : ofDate(book, tif, expires);
    }

    /** A replace changes an order's numbers, and not its type. */
    static @Nullable Objection checkReplace(Order order, ReplaceOrder request, TimeInForce tif) {
        boolean isPlain = FastPaths.areOn()
                && order.terms() == null
                && !hasTerms(request)
                && order.book().isTrading()
                && !tif.outlivesDay()
                && tif != TimeInForce.OPG;
        return isPlain ? null : ofNewTerms(order, request, tif);
    }

    private static @Nullable Objection ofNewTerms(Order order, ReplaceOrder request, TimeInForce tif) {
        Book book = order.book();
        boolean stop = request.stop != Price.NONE;
        boolean limit = request.price != Price.NONE;
        if (stop != (order.stop() != Price.NONE)
                || (request.display != 0 && !order.isReserve())
                || (request.addsLiquidity && order.addLiquidity() == null)
                || request.display < 0
                || request.display >= request.qty
                || (stop && (request.iso || !tif.rests() || tif == TimeInForce.OPG))
                || (order.isReserve() && (!limit || request.iso))
                || (order.addLiquidity() != null
                        && (!limit
                                || tif != TimeInForce.DAY
                                || (request.iso && !book.venue.rules().addLiquidityIso())))
                || (tif == TimeInForce.OPG && !limit && !book.venue.rules().opensByCross())) {
            return Objection.badInstructions(
                    "a replace cannot change an order's type, and gives a waiting stop order its stop price again");
        }
        Objection objection = byPort(order.port(), tif, request.stop);
        objection = objection != null ? objection : byPhase(book, tif, request.iso);
        boolean keepsDate = tif == TimeInForce.GTD && order.tif() == tif && request.expires.isEmpty();
        objection = objection != null || keepsDate ? objection : ofDate(book, tif, request.expires);
        return objection != null ? objection : ofStop(book, request.stop);
    }

    private static @Nullable Objection byPort(Port port, TimeInForce tif, long stop) {
        if (port.protocol() == Protocol.OTTO && (tif.outlivesDay() || stop != Price.NONE)) {
            return Objection.byPort(port, "GTC, GTD or stop orders");
        }
        return null;
    }

    private static @Nullable Objection byPhase(Book book, TimeInForce tif, boolean needsTrading) {
        if (book.isTrading()) {
            return tif == TimeInForce.OPG ? Objection.byPhase(book, "opening-only orders") : null;
        }
        if (book.phase() == Phase.CLOSED) {
            return Objection.byPhase(book, "orders");
        }
        return needsTrading || !tif.rests() ? Objection.byPhase(book, "orders that must trade or rest at once") : null;
    }

    private static @Nullable Objection ofDate(Book book, TimeInForce tif, String expires) {
        if (tif != TimeInForce.GTD) {
            return expires.isEmpty() ? null : Objection.badInstructions("only a GTD order has a date");
        }
        LocalDate date = Times.dateOrNull(expires);
        return date != null && date.isAfter(book.status.expiredThrough)
                ? null
                : Objection.badInstructions("a GTD order needs a date, such as 2030-01-18, that has not passed");
    }

    private static @Nullable Objection ofStop(Book book, long stop) {
        return stop == Price.NONE || book.accepts(stop)
                ? null
                : new Objection(RejectReason.BAD_PRICE, "the stop price is out of range or off the increment");
    }

    private static boolean needsTrading(NewOrder request) {
        return request.sweep
                || request.iso
                || request.allOrNone
                || request.block
                || request.minQty != 0
                || request.addLiquidity != null;
    }

    private static @Nullable Objection byVenue(Venue venue, NewOrder request) {
        Rules rules = venue.rules();
        if (!rules.auctions() && (request.block || request.preferred != Directory.NONE)) {
            return Objection.byVenue(venue, "Block or preferenced orders")
                    .at(request.block ? Fault.AUCTION_TYPE : Fault.PREFERENCE);
        }
        if (!rules.minimumQty() && request.minQty != 0) {
            return Objection.byVenue(venue, "a minimum quantity").at(Fault.MIN_QTY);
        }
        if (!rules.addLiquidityIso() && request.addLiquidity != null && request.iso) {
            return Objection.byVenue(venue, "an add-liquidity-only order that is an intermarket sweep")
                    .at(Fault.INTERMARKET_SWEEP);
        }
        if (!rules.opensByCross() && request.tif == TimeInForce.OPG && request.price == Price.NONE) {
            return Objection.byVenue(venue, "opening-only market orders").at(Fault.ORDER_TYPE);
        }
        return null;
    }

    private static @Nullable Objection ofTerms(Book book, NewOrder request, ReferenceData reference) {
        boolean limit = request.price != Price.NONE;
        boolean stop = request.stop != Price.NONE;
        boolean reserve = (request.display | request.displayLow | request.displayHigh) != 0;
        boolean atOnce = request.sweep || request.allOrNone || request.minQty != 0 || request.block;
        Identifier preferred = reference.identifiers.listed(request.preferred);
        if (stop && (atOnce || request.iso || reserve || !request.tif.rests() || request.tif == TimeInForce.OPG)) {
            return Objection.badInstructions("a stop order is day, GTC or GTD, and no other special type");
        } else if (reserve && (!limit || atOnce || request.iso || !isValidDisplay(request))) {
            return Objection.badInstructions(
                            "a reserve order is a limit order that may rest, and shows more than 0 and less than its size")
                    .at(Fault.RESERVE);
        } else if (request.addLiquidity != null && (!limit || atOnce || stop || request.tif != TimeInForce.DAY)) {
            return Objection.badInstructions("an add-liquidity-only order is a day limit order")
                    .at(Fault.ADD_LIQUIDITY);
        } else if (request.minQty < 0 || request.minQty > request.qty || (request.minQty != 0 && request.sweep)) {
            return Objection.badInstructions("a minimum is at most the order's size, and a sweep has none")
                    .at(Fault.MIN_QTY);
        } else if (request.block
                && (!limit || request.qty < LEAST_BLOCK || request.sweep || request.tif.outlivesDay())) {
            return Objection.badInstructions(
                            "a Block order is a limit order for " + LEAST_BLOCK + " or more, which does not rest")
                    .at(limit ? Fault.QTY : Fault.ORDER_TYPE);
        } else if (request.preferred != Directory.NONE
                && (preferred == null || !preferred.isBadge() || !preferred.isSetUpOn(book.venue) || request.sweep)) {
            return Objection.badInstructions("a preference names a badge on this venue, and a sweep has none")
                    .at(Fault.PREFERENCE);
        }
        return ofStop(book, request.stop);
    }

    private static boolean isValidDisplay(NewOrder request) {
        boolean fixed = request.displayLow == 0 && request.displayHigh == 0;
        return request.display > 0
                && request.display < request.qty
                && (fixed
                        || (request.displayLow > 0
                                && request.displayLow <= request.displayHigh
                                && request.displayHigh <= EntryChecks.MAX_QTY));
    }
}
