package org.breakwater.ports.otto;

import static org.breakwater.ports.otto.Invalid.letter;
import static org.breakwater.ports.otto.Invalid.require;

import org.agrona.sbe.MessageDecoderFlyweight;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Heartbeat;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.Subscribe;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.ports.schema.otto.AddStrategyDecoder;
import org.breakwater.ports.schema.otto.Alpha4Decoder;
import org.breakwater.ports.schema.otto.CancelDecoder;
import org.breakwater.ports.schema.otto.ContraDecoder;
import org.breakwater.ports.schema.otto.CrossDecoder;
import org.breakwater.ports.schema.otto.KillDecoder;
import org.breakwater.ports.schema.otto.LongOrderDecoder;
import org.breakwater.ports.schema.otto.MassCancelDecoder;
import org.breakwater.ports.schema.otto.ModifyTradeDecoder;
import org.breakwater.ports.schema.otto.ReplaceDecoder;
import org.breakwater.ports.schema.otto.RequestFieldsDecoder;
import org.breakwater.ports.schema.otto.ShortOrderDecoder;
import org.breakwater.ports.schema.otto.SubscribeDecoder;
import org.breakwater.ports.soup.SoupRequests;
import org.breakwater.ports.wire.Alpha;
import org.breakwater.ports.wire.Echo;
import org.breakwater.ports.wire.MalformedException;
import org.breakwater.ports.wire.MessageReader;
import org.breakwater.ports.wire.Schema;
import org.breakwater.ports.wire.WireValues;

/** Turns OTTO requests into inputs. One that cannot be put to the engine becomes a {@link Refusal}. */
final class OttoRequests implements SoupRequests {
    private final ReferenceData directory;
    private final RejectedIds rejectedIds;
    private final MessageReader in = new MessageReader(Schema.OTTO);
    private final OttoOrders orders = new OttoOrders();
    private final Echo<RequestFieldsDecoder> echo = new Echo<>(Schema.OTTO, new RequestFieldsDecoder());
    private final ShortOrderDecoder shortOrder = new ShortOrderDecoder();
    private final LongOrderDecoder longOrder = new LongOrderDecoder();
    private final ReplaceDecoder replace = new ReplaceDecoder();
    private final CancelDecoder cancel = new CancelDecoder();
    private final CancelOrder cancelOrder = new CancelOrder();
    private final Heartbeat heartbeat = new Heartbeat();

    OttoRequests(ReferenceData directory, RejectedIds rejectedIds) {
        this.directory = directory;
        this.rejectedIds = rejectedIds;
    }

    @Override
    public PortInput translate(Port port, byte[] message, int offset, int length) throws MalformedException {
        MessageDecoderFlyweight request = read(in.open(message, offset, length));
        PortInput input;
        try {
            input = inputFor(port, request);
        } catch (Invalid e) {
            input = refusal(request, message[offset], e);
        }
        return rejectedIds.hasIdOf(port, input) ? heartbeat : input;
    }

    private MessageDecoderFlyweight read(int template) throws MalformedException {
        return switch (template) {
            case ReplaceDecoder.TEMPLATE_ID -> in.last(replace);
            case ShortOrderDecoder.TEMPLATE_ID -> in.last(shortOrder);
            case CancelDecoder.TEMPLATE_ID -> in.last(cancel);
            case LongOrderDecoder.TEMPLATE_ID -> in.last(longOrder);
            case MassCancelDecoder.TEMPLATE_ID -> in.last(new MassCancelDecoder());
            case KillDecoder.TEMPLATE_ID -> in.last(new KillDecoder());
            case SubscribeDecoder.TEMPLATE_ID -> in.last(new SubscribeDecoder());
            case CrossDecoder.TEMPLATE_ID -> in.next(new CrossDecoder());
            case AddStrategyDecoder.TEMPLATE_ID -> in.next(new AddStrategyDecoder());
            case ModifyTradeDecoder.TEMPLATE_ID -> in.next(new ModifyTradeDecoder());
            default -> throw in.unknownType();
        };
    }

    private PortInput inputFor(Port port, MessageDecoderFlyweight request) throws Invalid, MalformedException {
        if (request instanceof ReplaceDecoder) {
            return orders.replace(replace, firm(replace.firmId(), port));
        } else if (request instanceof ShortOrderDecoder) {
            return orders.order(shortOrder, firm(shortOrder.firmId(), port));
        } else if (request instanceof CancelDecoder) {
            cancelOrder.identifier = firm(cancel.firmId(), port);
            Alpha.read(cancel.clOrdId(), cancelOrder.id);
            return cancelOrder;
        } else if (request instanceof LongOrderDecoder) {
            return orders.order(longOrder, firm(longOrder.firmId(), port), port.venue(), directory);
        }
        int firm = firm(echo.take(request).fields.firmId(), port);
        if (request instanceof CrossDecoder cross) {
            return orders.cross(cross, in.last(new ContraDecoder()), firm);
        } else if (request instanceof AddStrategyDecoder add) {
            return OttoStrategies.add(add, in, firm, directory);
        } else if (request instanceof MassCancelDecoder mass) {
            return massCancel(mass, firm);
        } else if (request instanceof KillDecoder kill) {
            return kill(port, kill);
        } else if (request instanceof SubscribeDecoder subscribe) {
            return subscribe(subscribe, firm);
        }
        throw new Invalid(RejectCodes.MESSAGE_TYPE, RejectReason.UNSUPPORTED, "trade changes are not offered");
    }

    private static int firm(Alpha4Decoder name, Port port) throws Invalid {
        int firm = WireValues.identifier(name, port);
        require(
                firm != Directory.UNKNOWN,
                RejectCodes.FIRM,
                RejectReason.NOT_PERMITTED,
                "FirmID is not one of this port's");
        return firm;
    }

    private MassCancel massCancel(MassCancelDecoder request, int firm) throws Invalid {
        MassCancel mass = new MassCancel();
        Alpha.read(request.clOrdId(), mass.id);
        mass.identifier = firm;
        byte type = letter(request.instrumentType(), "InstrumentType", "OCA", RejectCodes.INSTRUMENT_TYPE);
        mass.simple = type != 'C';
        mass.complex = type != 'O';
        byte scope = letter(request.scope(), "Scope", "FPI", RejectCodes.SCOPE);
        int product = request.productId();
        int instrument = WireValues.count(request.instrumentId());
        require(
                (scope == 'P' || product == 0) && (scope == 'I' || instrument == 0),
                RejectCodes.SCOPE,
                RejectReason.BAD_REQUEST,
                "an id does not go with the Scope");
        if (scope == 'P') {
            mass.underlying =
                    product != 0 ? product : directory.number(NameKind.CLASS, Alpha.text(request.underlying()));
        } else if (scope == 'I') {
            mass.strategy = WireValues.strategyOf(instrument);
            mass.series = mass.strategy != 0 ? Directory.NONE : WireValues.id(instrument);
        }
        return mass;
    }

    private Kill kill(Port port, KillDecoder request) throws Invalid {
        letter(request.killAction(), "KillAction", "A", RejectCodes.KILL_ACTION);
        Kill kill = new Kill();
        Alpha.read(request.clOrdId(), kill.id);
        kill.identifier = directory.number(NameKind.IDENTIFIER, Alpha.text(request.targetFirmId()));
        kill.memo = echo.take(request).erase(echo.fields.clOrdId()).toMemo();
        require(
                port.actingFor(kill.identifier) != null,
                RejectCodes.FIRM,
                RejectReason.NOT_PERMITTED,
                "TargetFirmID is not one of this port's");
        return kill;
    }

    private static Subscribe subscribe(SubscribeDecoder request, int firm) throws Invalid {
        Subscribe subscribe = new Subscribe();
        Alpha.read(request.clOrdId(), subscribe.id);
        subscribe.identifier = firm;
        subscribe.letters = Alpha.text(request.subscription());
        require(
                subscribe.letters.matches("[SsHAT ]*"),
                RejectCodes.FORMAT,
                RejectReason.BAD_REQUEST,
                "Subscription has a letter that OTTO does not");
        return subscribe;
    }

    private Refusal refusal(MessageDecoderFlyweight request, byte type, Invalid invalid) {
        Refusal refusal = new Refusal();
        refusal.reason = invalid.reason;
        refusal.text = String.valueOf(invalid.getMessage());
        refusal.code = invalid.code;
        refusal.message = echo.take(request)
                .set(RequestFieldsDecoder.rejectMsgTypeEncodingOffset(), type)
                .toMemo();
        // A cancel's ClOrdId is its order's, and must not be taken for a request that is being sent again.
        if (!(request instanceof CancelDecoder)) {
            Alpha.read(echo.fields.clOrdId(), refusal.id);
        }
        if (request instanceof ReplaceDecoder) {
            refusal.identifier = directory.number(NameKind.IDENTIFIER, Alpha.text(replace.firmId()));
            Alpha.read(replace.origClOrdId(), refusal.replaces);
        }
        return refusal;
    }
}
