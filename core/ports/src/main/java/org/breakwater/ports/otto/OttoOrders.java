package org.breakwater.ports.otto;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.breakwater.ports.otto.Invalid.letter;
import static org.breakwater.ports.otto.Invalid.require;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.breakwater.engine.auctions.Guarantees;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Memo;
import org.breakwater.engine.codec.ReusedArrays;
import org.breakwater.engine.messages.AddLiquidity;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Venue;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Wire;
import org.jspecify.annotations.Nullable;

/** Reads the requests that carry an order's terms, into inputs that it uses again. */
final class OttoOrders {
    /** What is echoed, and means nothing to the engine or is kept by it in another form. */
    static final List<String> MEMO = List.of(
            "CMTA",
            "ClearingAccount",
            "OCCAccount",
            "CustAcct",
            "Capacity",
            "PriceProtection",
            "PositionEffectMask",
            "DisplayWhen",
            "DisplayMethod",
            "StockLegShortSale",
            "StockLegMpid",
            "PersistInst",
            "ALOInst",
            "AuctionType");

    private static final List<String> LONG_MEMO = List.of(
            "MinQty", "FlashInst", "PreferredParty", "DisclosureMask", "DisplayQty", "DisplayLowQty", "DisplayHighQty");

    /** Begins the memo of an order in the long form, which is answered in kind. */
    private static final byte[] LONG_FORM = "Form=A".getBytes(US_ASCII);

    private static final List<String> TIF_MEMO = List.of("TIF");
    private static final List<String> CROSS_MEMO = List.of("CrossType", "AuctionAllocPct", "EffectiveTime");

    private static final int ATTRIBUTABLE = 0b111;
    private static final int SHOW_SIDE = 1 << 3;
    private static final int SHOW_PRICE = 1 << 4;
    private static final int SHOW_QUANTITY = 1 << 5;

    private final NewOrder order = new NewOrder();
    private final ReplaceOrder replace = new ReplaceOrder();
    private final Response response = new Response();
    private final Decoder eraser = new Decoder();
    private final Memo memo = new Memo();
    private final ReusedArrays memos = new ReusedArrays();

    static boolean isLongForm(byte[] memo) {
        return isLongForm(memo, memo.length);
    }

    static boolean isLongForm(Memo memo) {
        return isLongForm(memo.array(), memo.length());
    }

    private static boolean isLongForm(byte[] memo, int length) {
        return length >= LONG_FORM.length && Arrays.equals(memo, 0, LONG_FORM.length, LONG_FORM, 0, LONG_FORM.length);
    }

    /** A response is a New Order that names an auction. */
    PortInput orderOrResponse(Packet request, int firm, Venue venue, ReferenceData reference) throws Invalid {
        char type = letter(request, "AuctionType", "NOBFPHS", RejectCodes.AUCTION_TYPE);
        boolean named = request.number("AuctionId") != 0;
        require(
                !named || (type != 'N' && type != 'O'),
                RejectCodes.AUCTION_ID,
                RejectReason.BAD_REQUEST,
                "only a response has an AuctionId");
        boolean block = type == 'B' && !named;
        boolean allOrNone = block && request.code("TIF") == 'A';
        readOrder(request, firm, allOrNone ? TimeInForce.IOC : timeInForce(request));
        order.block = block;
        if (request.has("MinQty")) {
            readLongForm(request, venue, reference);
        }
        if (allOrNone) {
            require(
                    order.minQty == 0,
                    RejectCodes.MIN_QUANTITY,
                    RejectReason.BAD_INSTRUCTIONS,
                    "All-or-None has no smaller minimum");
            order.allOrNone = true;
            order.memo = memos.copyOf(request.addTo(memo.append(Packet.SEPARATOR), TIF_MEMO));
        }
        if (type == 'O') {
            require(
                    order.tif == TimeInForce.IOC,
                    RejectCodes.TIF,
                    RejectReason.BAD_INSTRUCTIONS,
                    "an opening-only order has TIF I");
            order.tif = TimeInForce.OPG;
        }
        if (Wire.strategyOf(order.series) != 0) {
            return OttoStrategies.order(request, order);
        }
        return type == 'N' || type == 'O' || order.block ? order : response(request, order);
    }

    ReplaceOrder replace(Packet request, int firm) throws Invalid {
        eraser.blank(replace);
        replace.id.set(request.chars("OrigClOrdId"));
        replace.newId.set(request.chars("ClOrdId"));
        replace.identifier = firm;
        replace.qty = request.count("Quantity");
        replace.price = price(request);
        replace.tif = timeInForce(request);
        checkPriceProtection(request);
        replace.dntt = switch (request.code("PriceProtection")) {
            case 'N' -> Election.TRUE;
            case 'L' -> Election.FALSE;
            default -> Election.UNSET;
        };
        replace.memo = memos.copyOf(request.addTo(memo.clear(), MEMO));
        return replace;
    }

    /**
     * The contra side's price is how far it auto-matches: a market order has no limit, and the primary's own price
     * means not at all.
     */
    Cross cross(Packet primary, Packet contra, int firm) throws Invalid {
        char kind = letter(primary, "CrossType", "ACQ", RejectCodes.CROSS_TYPE);
        char auction = letter(primary, "AuctionType", kind == 'A' ? "PHS" : "N", RejectCodes.AUCTION_TYPE);
        Cross cross = kind == 'C'
                ? Cross.customerCross()
                : kind == 'Q'
                        ? Cross.qcc()
                        : auction == 'P' ? Cross.pim() : auction == 'H' ? Cross.facilitation() : Cross.solicitation();
        cross.id.set(primary.chars("ClOrdId"));
        cross.counterId.set(contra.chars("ClOrdId"));
        cross.identifier = firm;
        cross.series = Wire.id(primary.count("InstrumentId"));
        cross.side = side(primary);
        cross.qty = primary.count("Quantity");
        cross.price = dollars(primary.number("Price"));
        cross.iso = letter(primary, "ISO", "NI", RejectCodes.ISO) == 'I';
        cross.capacity = Objects.requireNonNullElse(capacity(primary), Capacity.CUSTOMER);
        cross.counterCapacity = capacity(contra);
        checkShortSale(primary);
        checkShortSale(contra);
        cross.autoMatch = price(contra) != cross.price;
        cross.autoMatchLimit = cross.autoMatch ? price(contra) : Price.NONE;
        cross.waive = auction == 'P' || auction == 'H' ? Guarantees.PERCENT - primary.count("AuctionAllocPct") : 0;
        require(
                contra.count("Quantity") == cross.qty,
                RejectCodes.QUANTITY,
                RejectReason.BAD_QTY,
                "the two sides differ in size");
        require(
                (primary.number("DisclosureMask") & ATTRIBUTABLE) == 0,
                RejectCodes.DISCLOSURE,
                RejectReason.UNSUPPORTED,
                "the exchange does not offer attributable orders");
        cross.memo = primary.addTo(primary.addTo(memo.clear(), MEMO).append(Packet.SEPARATOR), CROSS_MEMO)
                .toByteArray();
        cross.counterMemo = contra.addTo(memo.clear(), MEMO).toByteArray();
        return cross;
    }

    private void readOrder(Packet request, int firm, TimeInForce tif) throws Invalid {
        eraser.blank(order);
        order.id.set(request.chars("ClOrdId"));
        order.identifier = firm;
        order.series = Wire.id(request.count("InstrumentId"));
        order.side = side(request);
        order.qty = request.count("Quantity");
        order.price = price(request);
        order.tif = tif;
        order.iso = letter(request, "ISO", "NI", RejectCodes.ISO) == 'I';
        order.capacity = capacity(request);
        checkPriceProtection(request);
        char alo = letter(request, "ALOInst", "NRC", RejectCodes.ALO);
        order.addLiquidity = alo == 'N' ? null : alo == 'R' ? AddLiquidity.REPRICE : AddLiquidity.CANCEL;
        order.memo = memos.copyOf(request.addTo(memo.clear(), MEMO));
    }

    private void readLongForm(Packet request, Venue venue, ReferenceData reference) throws Invalid {
        int minQty = request.count("MinQty");
        order.allOrNone = minQty > 0 && minQty == order.qty && order.tif != TimeInForce.FOK;
        order.minQty = minQty == order.qty ? 0 : minQty;
        order.flash = letter(request, "FlashInst", " D", RejectCodes.FLASH_INST) == ' ';
        order.display = request.count("DisplayQty");
        letter(request, "PersistInst", "NP ", RejectCodes.PERSIST);
        checkShortSale(request);
        order.refillAlways = letter(request, "DisplayWhen", "IEN ", RejectCodes.RESERVE) == 'I' && order.display > 0;
        if (letter(request, "DisplayMethod", "IRN ", RejectCodes.RESERVE) == 'R') {
            order.displayLow = request.count("DisplayLowQty");
            order.displayHigh = request.count("DisplayHighQty");
        }
        order.preferred = request.chars("PreferredParty").isEmpty() || Wire.ignoresPreference(order)
                ? Directory.NONE
                : Wire.preferred(request.chars("PreferredParty"), venue, reference);
        int shown = request.count("DisclosureMask");
        require(
                (shown & ATTRIBUTABLE) == 0,
                RejectCodes.DISCLOSURE,
                RejectReason.UNSUPPORTED,
                "the exchange does not offer attributable orders");
        order.hideSide = order.block && (shown & SHOW_SIDE) == 0;
        order.hidePrice = order.block && (shown & SHOW_PRICE) == 0;
        order.hideQty = order.block && (shown & SHOW_QUANTITY) == 0;
        request.addTo(memo.set(LONG_FORM).append(Packet.SEPARATOR), MEMO);
        order.memo = memos.copyOf(request.addTo(memo.append(Packet.SEPARATOR), LONG_MEMO));
    }

    private Response response(Packet request, NewOrder terms) throws Invalid {
        require(
                terms.tif != TimeInForce.FOK
                        && !terms.allOrNone
                        && terms.minQty == 0
                        && terms.display == 0
                        && terms.addLiquidity == null,
                RejectCodes.TIF,
                RejectReason.BAD_INSTRUCTIONS,
                "a response is a plain day or IOC order");
        eraser.blank(response);
        response.id.set(terms.id);
        response.identifier = terms.identifier;
        response.auction = request.count("AuctionId");
        response.qty = terms.qty;
        response.price = terms.price;
        response.capacity = terms.capacity;
        response.series = terms.series;
        response.side = terms.side;
        response.memo = memos.copyOf(request.addTo(memo.append(Packet.SEPARATOR), TIF_MEMO));
        return response;
    }

    /** A cross ignores this field, so it is not checked there. */
    private static void checkPriceProtection(Packet request) throws Invalid {
        letter(request, "PriceProtection", "LN ", RejectCodes.PRICE_PROTECTION);
    }

    private static void checkShortSale(Packet request) throws Invalid {
        letter(request, "StockLegShortSale", "NHE ", RejectCodes.SHORT_SALE);
    }

    private static Side side(Packet request) throws Invalid {
        return letter(request, "Side", "BS", RejectCodes.SIDE) == 'B' ? Side.BUY : Side.SELL;
    }

    private static @Nullable Capacity capacity(Packet request) throws Invalid {
        Capacity capacity = OttoCodes.capacity(request.code("Capacity"));
        if (capacity == null && request.code("Capacity") != ' ') {
            throw Invalid.field(RejectCodes.CAPACITY, "Capacity");
        }
        return capacity;
    }

    private static long price(Packet request) throws Invalid {
        boolean market = letter(request, "OrderType", "LM", RejectCodes.ORDER_TYPE) == 'M';
        require(!market || request.number("Price") == 0, RejectCodes.PRICE, RejectReason.BAD_PRICE, "");
        return market ? Price.NONE : dollars(request.number("Price"));
    }

    private static long dollars(long price) throws Invalid {
        require(price % OttoForms.PRICE_SCALE == 0, RejectCodes.PRICE, RejectReason.BAD_PRICE, "");
        return price / OttoForms.PRICE_SCALE;
    }

    private static TimeInForce timeInForce(Packet request) throws Invalid {
        TimeInForce tif = OttoCodes.timeInForce(request.code("TIF"));
        if (tif == null) {
            throw Invalid.field(RejectCodes.TIF, "TIF");
        }
        return tif;
    }
}
