package org.breakwater.ports.otto;

import static org.breakwater.ports.otto.Invalid.letter;
import static org.breakwater.ports.otto.Invalid.require;

import java.util.Objects;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.AddLiquidity;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Venue;
import org.breakwater.ports.schema.otto.Alpha16Decoder;
import org.breakwater.ports.schema.otto.Alpha3Decoder;
import org.breakwater.ports.schema.otto.ContraDecoder;
import org.breakwater.ports.schema.otto.CrossDecoder;
import org.breakwater.ports.schema.otto.HandlingDecoder;
import org.breakwater.ports.schema.otto.LongOrderDecoder;
import org.breakwater.ports.schema.otto.OrderFieldsDecoder;
import org.breakwater.ports.schema.otto.PricingDecoder;
import org.breakwater.ports.schema.otto.ReplaceDecoder;
import org.breakwater.ports.schema.otto.ShortOrderDecoder;
import org.breakwater.ports.wire.Alpha;
import org.breakwater.ports.wire.Echo;
import org.breakwater.ports.wire.Schema;
import org.breakwater.ports.wire.WireValues;

/** Reads the requests that carry an order's terms, into inputs that it uses again. */
final class OttoOrders {
    /** The type of an order in the long form, which is answered in kind. */
    static final byte LONG_FORM = 'A';

    private static final int ATTRIBUTABLE = 0b111;
    private static final int SHOW_SIDE = 1 << 3;
    private static final int SHOW_PRICE = 1 << 4;
    private static final int SHOW_QUANTITY = 1 << 5;

    private final NewOrder order = new NewOrder();
    private final ReplaceOrder replace = new ReplaceOrder();
    private final Response response = new Response();
    private final Decoder eraser = new Decoder();
    private final Echo<OrderFieldsDecoder> echo = new Echo<>(Schema.OTTO, new OrderFieldsDecoder());

    PortInput order(ShortOrderDecoder request, int firm) throws Invalid {
        readTerms(request.pricing(), request.handling(), request.priceProtection());
        name(request.clOrdId(), firm, request.instrumentId(), request.quantity());
        order.memo = echo.take(request).toMemo();
        return orderOrResponse(request.handling());
    }

    PortInput order(LongOrderDecoder request, int firm, Venue venue, ReferenceData reference) throws Invalid {
        readTerms(request.pricing(), request.handling(), request.priceProtection());
        name(request.clOrdId(), firm, request.instrumentId(), request.quantity());
        readLongForm(request, venue, reference);
        order.memo = echo.take(request)
                .set(OrderFieldsDecoder.formEncodingOffset(), LONG_FORM)
                .toMemo();
        return orderOrResponse(request.handling());
    }

    /** Every replace sets the same fields, so none needs clearing. */
    ReplaceOrder replace(ReplaceDecoder request, int firm) throws Invalid {
        Alpha.read(request.origClOrdId(), replace.id);
        Alpha.read(request.clOrdId(), replace.newId);
        replace.identifier = firm;
        replace.qty = WireValues.count(request.quantity());
        replace.price = OttoCodes.price(request.orderType(), request.price());
        replace.tif = OttoCodes.timeInForce(request.tif());
        replace.dntt = switch (priceProtection(request.priceProtection())) {
            case 'N' -> Election.TRUE;
            case 'L' -> Election.FALSE;
            default -> Election.UNSET;
        };
        replace.memo = echo.take(request).toMemo();
        return replace;
    }

    /**
     * The contra side's price is how far it auto-matches: a market order has no limit, and the primary's own price
     * means not at all.
     */
    Cross cross(CrossDecoder primary, ContraDecoder contra, int firm) throws Invalid {
        byte kind = letter(primary.crossType(), "CrossType", "ACQ", RejectCodes.CROSS_TYPE);
        byte auction =
                letter(primary.auctionType(), "AuctionType", kind == 'A' ? "PHS" : "N", RejectCodes.AUCTION_TYPE);
        Cross cross =
                switch (auction) {
                    case 'P' -> Cross.pim();
                    case 'H' -> Cross.facilitation();
                    case 'S' -> Cross.solicitation();
                    default -> kind == 'C' ? Cross.customerCross() : Cross.qcc();
                };
        Alpha.read(primary.clOrdId(), cross.id);
        Alpha.read(contra.clOrdId(), cross.counterId);
        cross.identifier = firm;
        cross.series = WireValues.id(primary.instrumentId());
        cross.side = OttoCodes.side(primary.side());
        cross.qty = WireValues.count(primary.quantity());
        cross.price = OttoCodes.price((byte) 'L', primary.price());
        cross.iso = isIso(primary.iso());
        cross.capacity = Objects.requireNonNullElse(OttoCodes.capacity(primary.capacity()), Capacity.CUSTOMER);
        cross.counterCapacity = OttoCodes.capacity(contra.capacity());
        checkShortSale(primary.stockLegShortSale());
        checkShortSale(contra.stockLegShortSale());
        long limit = OttoCodes.price(contra.orderType(), contra.price());
        cross.autoMatch = limit != cross.price;
        cross.autoMatchLimit = cross.autoMatch ? limit : Price.NONE;
        cross.waive = auction == 'P' || auction == 'H' ? AuctionType.GUARANTEED_PERCENT - primary.auctionAllocPct() : 0;
        require(
                WireValues.count(contra.quantity()) == cross.qty,
                RejectCodes.QUANTITY,
                RejectReason.BAD_QTY,
                "the two sides differ in size");
        requireAnonymous(primary.disclosureMask());
        cross.memo = echo.take(primary).toMemo().clone();
        cross.counterMemo = echo.take(contra).toMemo();
        return cross;
    }

    private void readTerms(PricingDecoder pricing, HandlingDecoder handling, byte priceProtection) throws Invalid {
        byte type = letter(handling.auctionType(), "AuctionType", "NOBFPHS", RejectCodes.AUCTION_TYPE);
        require(
                handling.auctionId() == 0 || (type != 'N' && type != 'O'),
                RejectCodes.AUCTION_ID,
                RejectReason.BAD_REQUEST,
                "only a response has an AuctionId");
        eraser.blank(order);
        order.block = type == 'B' && handling.auctionId() == 0;
        order.tif = order.block && handling.tif() == 'A' ? TimeInForce.IOC : OttoCodes.timeInForce(handling.tif());
        order.side = OttoCodes.side(pricing.side());
        order.price = OttoCodes.price(pricing.orderType(), pricing.price());
        order.iso = isIso(pricing.iso());
        order.capacity = OttoCodes.capacity(handling.capacity());
        priceProtection(priceProtection);
        byte alo = letter(pricing.aloInst(), "ALOInst", "NRC", RejectCodes.ALO);
        order.addLiquidity = alo == 'N' ? null : alo == 'R' ? AddLiquidity.REPRICE : AddLiquidity.CANCEL;
    }

    private void name(Alpha16Decoder id, int firm, long instrument, long qty) {
        Alpha.read(id, order.id);
        order.identifier = firm;
        order.series = WireValues.id(instrument);
        order.qty = WireValues.count(qty);
    }

    private void readLongForm(LongOrderDecoder request, Venue venue, ReferenceData reference) throws Invalid {
        int minQty = WireValues.count(request.minQty());
        order.allOrNone = minQty > 0 && minQty == order.qty && order.tif != TimeInForce.FOK;
        order.minQty = minQty == order.qty ? 0 : minQty;
        order.flash = letter(request.flashInst(), "FlashInst", " D", RejectCodes.FLASH_INST) == ' ';
        order.display = request.displayQty();
        letter(request.persistInst(), "PersistInst", "NP ", RejectCodes.PERSIST);
        checkShortSale(request.stockLegShortSale());
        order.refillAlways =
                letter(request.displayWhen(), "DisplayWhen", "IEN ", RejectCodes.RESERVE) == 'I' && order.display > 0;
        if (letter(request.displayMethod(), "DisplayMethod", "IRN ", RejectCodes.RESERVE) == 'R') {
            order.displayLow = request.displayLowQty();
            order.displayHigh = request.displayHighQty();
        }
        order.preferred = Alpha.is(request.preferredParty(), "") || WireValues.ignoresPreference(order)
                ? Directory.NONE
                : preferred(request.preferredParty(), venue, reference);
        int shown = request.disclosureMask();
        requireAnonymous(shown);
        order.hideSide = order.block && (shown & SHOW_SIDE) == 0;
        order.hidePrice = order.block && (shown & SHOW_PRICE) == 0;
        order.hideQty = order.block && (shown & SHOW_QUANTITY) == 0;
    }

    /** A response is a New Order that names an auction, and a complex order is one that names a strategy. */
    private PortInput orderOrResponse(HandlingDecoder handling) throws Invalid {
        byte type = handling.auctionType();
        if (handling.tif() == 'A') {
            require(
                    order.minQty == 0,
                    RejectCodes.MIN_QUANTITY,
                    RejectReason.BAD_INSTRUCTIONS,
                    "All-or-None has no smaller minimum");
            order.allOrNone = true;
        }
        if (type == 'O') {
            require(
                    order.tif == TimeInForce.IOC,
                    RejectCodes.TIF,
                    RejectReason.BAD_INSTRUCTIONS,
                    "an opening-only order has TIF I");
            order.tif = TimeInForce.OPG;
        }
        if (WireValues.strategyOf(order.series) != 0) {
            return OttoStrategies.order(echo.fields, order);
        }
        return type == 'N' || type == 'O' || order.block ? order : response(WireValues.count(handling.auctionId()));
    }

    private Response response(int auction) throws Invalid {
        require(
                order.tif != TimeInForce.FOK
                        && !order.allOrNone
                        && order.minQty == 0
                        && order.display == 0
                        && order.addLiquidity == null,
                RejectCodes.TIF,
                RejectReason.BAD_INSTRUCTIONS,
                "a response is a plain day or IOC order");
        response.id.set(order.id);
        response.identifier = order.identifier;
        response.auction = auction;
        response.qty = order.qty;
        response.price = order.price;
        response.capacity = order.capacity;
        response.series = order.series;
        response.side = order.side;
        response.memo = order.memo;
        return response;
    }

    private static int preferred(Alpha3Decoder party, Venue venue, ReferenceData reference) {
        return WireValues.preferred(Alpha.text(party), venue, reference);
    }

    private static boolean isIso(byte code) throws Invalid {
        return letter(code, "ISO", "NI", RejectCodes.ISO) == 'I';
    }

    /** A cross ignores this field, so it is not checked there. */
    private static byte priceProtection(byte code) throws Invalid {
        return letter(code, "PriceProtection", "LN ", RejectCodes.PRICE_PROTECTION);
    }

    private static void checkShortSale(byte code) throws Invalid {
        letter(code, "StockLegShortSale", "NHE ", RejectCodes.SHORT_SALE);
    }

    private static void requireAnonymous(int disclosureMask) throws Invalid {
        require(
                (disclosureMask & ATTRIBUTABLE) == 0,
                RejectCodes.DISCLOSURE,
                RejectReason.UNSUPPORTED,
                "the exchange does not offer attributable orders");
    }
}
