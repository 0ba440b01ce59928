package org.breakwater.ports.otto;

import static org.breakwater.ports.otto.Invalid.letter;
import static org.breakwater.ports.otto.Invalid.require;

import java.util.Arrays;
import java.util.List;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.Subscribe;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.ports.wire.MalformedException;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Wire;

/** Turns OTTO requests into inputs. */
final class OttoRequests {
    private final ReferenceData directory;

    OttoRequests(ReferenceData directory) {
        this.directory = directory;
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
                case 'A', 'B' -> OttoOrders.orderOrResponse(request, firm, port.venue(), directory);
                case 'X' ->
                    OttoOrders.cross(
                            request,
                            OttoForms.CONTRA.read(
                                    Arrays.copyOfRange(message, OttoForms.CROSS.length(), message.length)),
                            firm);
                case 'R' -> OttoOrders.replace(request, firm);
                case 'C' -> cancel(request, firm);
                case 'U' -> massCancel(request, firm);
                case 'K' -> kill(port, request);
                case 'F' -> subscribe(request, firm);
                default ->
                    throw new Invalid(
                            OttoCodes.MESSAGE_TYPE,
                            RejectReason.UNSUPPORTED,
                            "complex instruments and trade changes are not offered");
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
            case 'X' -> OttoForms.CROSS.readAt(message, 0);
            case 'S' -> OttoForms.ADD_COMPLEX.readAt(message, 0);
            case 'M' -> OttoForms.MODIFY_TRADE.readAt(message, 0);
            default -> throw new MalformedException("a message is of no type that OTTO has");
        };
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
