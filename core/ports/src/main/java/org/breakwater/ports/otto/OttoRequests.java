package org.breakwater.ports.otto;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.messages.input.Subscribe;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.wire.MalformedException;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Wire;

/** Turns OTTO requests into inputs. */
final class OttoRequests {
    /** What is echoed, and means nothing to the engine. */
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
            "PersistInst");

    /** Begins the memo of an order in the long form, which is answered in kind. */
    private static final String LONG_FORM = "Form=A";

    private static final class Invalid extends Exception {
        private static final long serialVersionUID = 1;

        final int code;
        final RejectReason reason;

        Invalid(int code, RejectReason reason, String text) {
            super(text, null, false, false);
            this.code = code;
            this.reason = reason;
        }
    }

    private final Directory directory;

    OttoRequests(Directory directory) {
        this.directory = directory;
    }

    static boolean isLongForm(byte[] memo) {
        return new String(memo, US_ASCII).startsWith(LONG_FORM);
    }

    PortInput translate(Port port, byte[] message) throws MalformedException {
        Packet request = read(message);
        try {
            int firm = directory.number(NameKind.IDENTIFIER, request.text("FirmID"));
            require(
                    port.actingFor(firm) != null,
                    OttoCodes.FIRM,
                    RejectReason.NOT_PERMITTED,
                    "FirmID is not one of this port's");
            return switch (message[0]) {
                case 'A', 'B' -> request.code("AuctionType") == 'F' ? response(request, firm) : order(request, firm);
                case 'R' -> replace(request, firm);
                case 'C' -> cancel(request, firm);
                case 'U' -> massCancel(request, firm);
                case 'K' -> kill(port, request);
                case 'F' -> subscribe(request, firm);
                default ->
                    throw new Invalid(
                            OttoCodes.MESSAGE_TYPE,
                            RejectReason.UNSUPPORTED,
                            "crosses, complex instruments and trade changes are not offered");
            };
        } catch (Invalid e) {
            return refusal(request, e);
        }
    }

    private static Packet read(byte[] message) throws MalformedException {
        return switch (message.length == 0 ? 0 : message[0]) {
            case 'A' -> OttoForms.LONG_ORDER.read(message);
            case 'B' -> OttoForms.SHORT_ORDER.read(message);
            case 'R' -> OttoForms.REPLACE.read(message);
            case 'C' -> OttoForms.CANCEL.read(message);
            case 'U' -> OttoForms.MASS_CANCEL.read(message);
            case 'K' -> OttoForms.KILL.read(message);
            case 'F' -> OttoForms.SUBSCRIBE.read(message);
            case 'X' -> OttoForms.CROSS.read(message);
            case 'S' -> OttoForms.ADD_COMPLEX.readAt(message, 0);
            case 'M' -> OttoForms.MODIFY_TRADE.readAt(message, 0);
            default -> throw new MalformedException("a message is of no type that OTTO has");
        };
    }

    private static NewOrder order(Packet request, int firm) throws Invalid {
        NewOrder order = new NewOrder();
        order.id.set(request.text("ClOrdId"));
        order.identifier = firm;
        order.series = Wire.id(request.count("InstrumentId"));
        order.side = letter(request, "Side", "BS", OttoCodes.SIDE) == 'B' ? Side.BUY : Side.SELL;
        order.qty = request.count("Quantity");
        order.price = price(request);
        order.tif = timeInForce(request);
        order.iso = letter(request, "ISO", "NI", OttoCodes.ISO) == 'I';
        order.capacity = request.code("Capacity") == ' '
                ? null
                : OttoCodes.capacity(request.code("Capacity"))
                        .orElseThrow(() -> invalid(OttoCodes.CAPACITY, "Capacity"));
        order.memo = request.memo(MEMO);
        letter(request, "ALOInst", "N", OttoCodes.ALO);
        letter(request, "AuctionType", "NF", OttoCodes.AUCTION_TYPE);
        require(
                request.code("AuctionType") == 'F' || request.number("AuctionId") == 0,
                OttoCodes.AUCTION_ID,
                RejectReason.BAD_REQUEST,
                "only a response has an AuctionId");
        if (request.has("MinQty")) {
            readLongForm(request, order);
        }
        return order;
    }

    private static void readLongForm(Packet request, NewOrder order) throws Invalid {
        int minQty = request.count("MinQty");
        offered(minQty == 0 || minQty == order.qty, OttoCodes.MIN_QUANTITY, "a minimum below the whole quantity");
        offered(request.number("DisplayQty") == 0, OttoCodes.RESERVE, "reserve orders");
        offered(request.text("PreferredParty").isEmpty(), OttoCodes.NO_PREFERENCING, "preferenced orders");
        offered(request.number("DisclosureMask") == 0, OttoCodes.DISCLOSURE, "attributable orders");
        order.allOrNone = minQty > 0 && order.tif != TimeInForce.FOK;
        order.flash = letter(request, "FlashInst", " D", OttoCodes.FLASH_INST) == ' ';
        order.memo = Packet.join(
                LONG_FORM.getBytes(US_ASCII), Packet.join(order.memo, request.memo(List.of("MinQty", "FlashInst"))));
    }

    private static Response response(Packet request, int firm) throws Invalid {
        NewOrder terms = order(request, firm);
        require(
                terms.tif != TimeInForce.FOK && !terms.allOrNone,
                OttoCodes.TIF,
                RejectReason.BAD_INSTRUCTIONS,
                "a response is day or IOC");
        Response response = new Response();
        response.id.set(terms.id);
        response.identifier = firm;
        response.auction = request.count("AuctionId");
        response.qty = terms.qty;
        response.price = terms.price;
        response.capacity = terms.capacity;
        response.series = terms.series;
        response.side = terms.side;
        response.memo = Packet.join(terms.memo, request.memo(List.of("TIF")));
        return response;
    }

    private static ReplaceOrder replace(Packet request, int firm) throws Invalid {
        ReplaceOrder replace = new ReplaceOrder();
        replace.id.set(request.text("OrigClOrdId"));
        replace.newId.set(request.text("ClOrdId"));
        replace.identifier = firm;
        replace.qty = request.count("Quantity");
        replace.price = price(request);
        replace.tif = timeInForce(request);
        replace.memo = request.memo(MEMO);
        return replace;
    }

    private static CancelOrder cancel(Packet request, int firm) {
        CancelOrder cancel = new CancelOrder();
        cancel.id.set(request.text("ClOrdId"));
        cancel.identifier = firm;
        return cancel;
    }

    private MassCancel massCancel(Packet request, int firm) throws Invalid {
        MassCancel cancel = new MassCancel();
        cancel.id.set(request.text("ClOrdId"));
        cancel.identifier = firm;
        letter(request, "InstrumentType", "OA", OttoCodes.INSTRUMENT_TYPE);
        char scope = letter(request, "Scope", "FPI", OttoCodes.SCOPE);
        int product = request.count("ProductId");
        int instrument = request.count("InstrumentId");
        require(
                (scope == 'P' || product == 0) && (scope == 'I' || instrument == 0),
                OttoCodes.SCOPE,
                RejectReason.BAD_REQUEST,
                "an id does not go with the Scope");
        if (scope == 'P') {
            cancel.underlying = product != 0 ? product : directory.number(NameKind.CLASS, request.text("Underlying"));
        } else if (scope == 'I') {
            cancel.series = Wire.id(instrument);
        }
        return cancel;
    }

    private Kill kill(Port port, Packet request) throws Invalid {
        letter(request, "KillAction", "A", OttoCodes.KILL_ACTION);
        Kill kill = new Kill();
        kill.id.set(request.text("ClOrdId"));
        kill.identifier = directory.number(NameKind.IDENTIFIER, request.text("TargetFirmID"));
        kill.memo = request.memo(List.of("FirmID"));
        require(
                port.actingFor(kill.identifier) != null,
                OttoCodes.FIRM,
                RejectReason.NOT_PERMITTED,
                "TargetFirmID is not one of this port's");
        return kill;
    }

    private static Subscribe subscribe(Packet request, int firm) throws Invalid {
        Subscribe subscribe = new Subscribe();
        subscribe.id.set(request.text("ClOrdId"));
        subscribe.identifier = firm;
        subscribe.letters = request.text("Subscription");
        require(
                subscribe.letters.matches("[SsHAT ]*"),
                OttoCodes.FORMAT,
                RejectReason.BAD_REQUEST,
                "Subscription has a letter that OTTO does not");
        return subscribe;
    }

    private static long price(Packet request) throws Invalid {
        long price = request.number("Price");
        boolean market = letter(request, "OrderType", "LM", OttoCodes.ORDER_TYPE) == 'M';
        require(market ? price == 0 : price % OttoForms.PRICE_SCALE == 0, OttoCodes.PRICE, RejectReason.BAD_PRICE, "");
        return market ? Price.NONE : price / OttoForms.PRICE_SCALE;
    }

    private static TimeInForce timeInForce(Packet request) throws Invalid {
        return OttoCodes.timeInForce(request.code("TIF")).orElseThrow(() -> invalid(OttoCodes.TIF, "TIF"));
    }

    private static char letter(Packet request, String field, String allowed, int code) throws Invalid {
        if (allowed.indexOf(request.code(field)) < 0) {
            throw invalid(code, field);
        }
        return request.code(field);
    }

    private static Invalid invalid(int code, String field) {
        return new Invalid(code, RejectReason.BAD_REQUEST, field + " has a value that is invalid, or not offered");
    }

    private static void offered(boolean condition, int code, String otherwise) throws Invalid {
        if (!condition) {
            throw new Invalid(code, RejectReason.UNSUPPORTED, "the exchange does not offer " + otherwise);
        }
    }

    private static void require(boolean condition, int code, RejectReason reason, String text) throws Invalid {
        if (!condition) {
            throw new Invalid(code, reason, text);
        }
    }

    private Refusal refusal(Packet request, Invalid invalid) {
        Refusal refusal = new Refusal();
        // A cancel's ClOrdId is its order's, and must not be taken for a request that is being sent again.
        refusal.id.set(request.type().equals("C") ? "" : request.text("ClOrdId"));
        refusal.reason = invalid.reason;
        refusal.text = String.valueOf(invalid.getMessage());
        refusal.code = invalid.code;
        refusal.message = OttoForms.REJECT
                .create()
                .set("RejectMsgType", request.type())
                .set("ClOrdId", request.text("ClOrdId"))
                .memo(List.of("RejectMsgType", "ClOrdId"));
        if (request.has("OrigClOrdId")) {
            refusal.identifier = directory.number(NameKind.IDENTIFIER, request.text("FirmID"));
            refusal.replaces.set(request.text("OrigClOrdId"));
        }
        return refusal;
    }
}
