package org.breakwater.ports.otto;

import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.ports.wire.Refusals;
import org.breakwater.sequencer.output.Entry;

/** OTTO's codes for a refusal. Below 100, each says that the thing named is invalid. */
final class RejectCodes {
    static final int FIRM = 10;
    static final int INSTRUMENT = 11;
    static final int INSTRUMENT_TYPE = 12;
    static final int QUANTITY = 13;
    static final int PRICE = 14;
    static final int SIDE = 15;
    static final int TIF = 16;
    static final int ISO = 17;
    static final int AUCTION_TYPE = 18;
    static final int AUCTION_ID = 19;
    static final int ORDER_TYPE = 20;
    static final int PREFERRED_PARTY = 21;
    static final int ALO = 22;
    static final int CAPACITY = 23;
    static final int FLASH_INST = 24;
    static final int FORMAT = 26;
    static final int CROSS_TYPE = 27;
    static final int MIN_QUANTITY = 28;
    static final int PRICE_PROTECTION = 29;
    static final int RESERVE = 30;
    static final int PERSIST = 31;
    static final int SHORT_SALE = 32;
    static final int PRODUCT = 33;
    static final int SCOPE = 34;
    static final int CLIENT_ORDER_ID = 39;
    static final int KILL_ACTION = 40;
    static final int NUMBER_OF_LEGS = 41;
    static final int LEG_TYPE = 42;
    static final int LEG_RATIO = 43;
    static final int MESSAGE_TYPE = 46;
    static final int DISCLOSURE = 47;

    static final int NOT_FREE_TRADING = 101;
    static final int NO_PREFERENCE = 102;
    static final int STOCK_LEG = 103;
    static final int HALTED = 104;
    static final int KILLED = 105;
    static final int NOT_FOUND = 108;
    static final int TOO_LATE = 109;
    static final int CLOSED = 110;
    static final int INSTRUMENT_STATE = 111;
    static final int NOT_ALLOWED = 112;
    static final int LIMIT_STATE = 113;
    static final int TOO_MANY_STRATEGIES = 114;

    private RejectCodes() {}

    static int of(Entry entry, RejectReason reason, Input request) {
        int broad = broadly(reason, request);
        if (!entry.followsSpecifications()) {
            return broad;
        }
        if (request instanceof Response response) {
            return ofResponse(entry, reason, response, broad);
        }
        return switch (reason) {
            case WRONG_PHASE ->
                switch (Refusals.phase(entry)) {
                    case PRE_OPEN, OPENING -> NOT_FREE_TRADING;
                    case HALTED -> HALTED;
                    case CLOSED -> CLOSED;
                    case TRADING -> INSTRUMENT_STATE;
                };
            case PRICE_PROTECTION -> isMarket(request) && Refusals.isInLimitState(entry) ? LIMIT_STATE : broad;
            case NOT_ON_VENUE, NOT_ON_PORT ->
                request instanceof NewOrder order
                        ? notOffered(order, broad)
                        : request instanceof Cross ? CROSS_TYPE : broad;
            case BAD_INSTRUCTIONS ->
                request instanceof NewOrder order
                        ? misfit(entry, order, broad)
                        : request instanceof Cross cross ? misfit(cross, broad) : broad;
            default -> broad;
        };
    }

    private static int broadly(RejectReason reason, Input request) {
        return switch (reason) {
            case UNKNOWN_SERIES ->
                request instanceof MassCancel mass && mass.series == Directory.NONE && mass.strategy == 0
                        ? PRODUCT
                        : INSTRUMENT;
            case BAD_LEGS -> NUMBER_OF_LEGS;
            case BAD_RATIO -> LEG_RATIO;
            case TOO_MANY_STRATEGIES -> TOO_MANY_STRATEGIES;
            case BAD_QTY -> QUANTITY;
            case BAD_PRICE, PRICE_PROTECTION -> PRICE;
            case WRONG_PHASE -> INSTRUMENT_STATE;
            case BAD_ID, DUPLICATE_ID -> CLIENT_ORDER_ID;
            case UNKNOWN_ORDER -> NOT_FOUND;
            case UNKNOWN_AUCTION -> AUCTION_ID;
            case KILLED -> KILLED;
            case MISMATCH -> request instanceof Response ? AUCTION_ID : FIRM;
            case BAD_INSTRUCTIONS ->
                request instanceof NewOrder order ? muddled(order) : request instanceof Cross ? CROSS_TYPE : TIF;
            case NOT_ON_VENUE -> request instanceof NewOrder order && order.minQty != 0 ? MIN_QUANTITY : NOT_ALLOWED;
            case BAD_REQUEST -> FORMAT;
            default -> NOT_ALLOWED;
        };
    }

    /** The likeliest of an order's instructions to be the one that does not fit. */
    private static int muddled(NewOrder order) {
        if (order.addLiquidity != null || order.display != 0) {
            return order.display != 0 ? RESERVE : ALO;
        }
        return order.minQty != 0
                ? MIN_QUANTITY
                : !order.flash ? FLASH_INST : order.iso ? ISO : order.block ? AUCTION_TYPE : TIF;
    }

    private static int ofResponse(Entry entry, RejectReason reason, Response response, int broad) {
        if (reason == RejectReason.MISMATCH) {
            return Refusals.hasWrongSide(entry, response) ? SIDE : INSTRUMENT;
        }
        return reason == RejectReason.UNKNOWN_AUCTION && Refusals.isTooLate(entry, response) ? TOO_LATE : broad;
    }

    private static int notOffered(NewOrder order, int broad) {
        if (order.block || order.preferred != Directory.NONE) {
            return order.block ? AUCTION_TYPE : NO_PREFERENCE;
        }
        return order.minQty != 0 ? broad : order.iso ? ISO : ORDER_TYPE;
    }

    private static int misfit(Entry entry, NewOrder order, int broad) {
        if (order.block && order.display == 0 && order.addLiquidity == null && order.flash) {
            return order.price == Price.NONE ? ORDER_TYPE : QUANTITY;
        }
        Identifier preferred = entry.reference().identifiers.listed(order.preferred);
        return order.preferred != Directory.NONE && (preferred == null || !preferred.isBadge())
                ? PREFERRED_PARTY
                : broad;
    }

    private static int misfit(Cross cross, int broad) {
        boolean hasOthers = cross.capacity != Capacity.CUSTOMER
                || (cross.counterCapacity != null && cross.counterCapacity != Capacity.CUSTOMER);
        return cross.type() == InputType.CUSTOMER_CROSS && hasOthers
                ? CAPACITY
                : cross.autoMatch && cross.waive >= 0 ? PRICE : broad;
    }

    private static boolean isMarket(Input request) {
        return request instanceof NewOrder order
                ? order.price == Price.NONE
                : request instanceof NewComplexOrder complex
                        ? complex.price == Price.NONE
                        : request instanceof ReplaceOrder replace && replace.price == Price.NONE;
    }
}
