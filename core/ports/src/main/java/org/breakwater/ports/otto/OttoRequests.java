package org.breakwater.ports.otto;

import static org.breakwater.ports.otto.Invalid.letter;
import static org.breakwater.ports.otto.Invalid.require;

import java.util.Arrays;
import java.util.List;
import org.breakwater.engine.codec.Memo;
import org.breakwater.engine.messages.ClientId;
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
import org.breakwater.ports.soup.SoupRequests;
import org.breakwater.ports.wire.MalformedException;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Packets;
import org.breakwater.ports.wire.Wire;

/** Turns OTTO requests into inputs. */
final class OttoRequests implements SoupRequests {
    private final ReferenceData directory;
    private final RejectedIds rejectedIds;
    private final Packets packets = new Packets();
    private final OttoOrders orders = new OttoOrders();
    private final CancelOrder cancel = new CancelOrder();
    private final Heartbeat heartbeat = new Heartbeat();

    OttoRequests(ReferenceData directory, RejectedIds rejectedIds) {
        this.directory = directory;
        this.rejectedIds = rejectedIds;
    }

    @Override
    public PortInput translate(Port port, byte[] message, int offset, int length) throws MalformedException {
        PortInput request = inputFor(port, message, offset, length);
        ClientId id = request.freshId();
        return id != null && rejectedIds.contains(port, id) ? heartbeat : request;
    }

    private PortInput inputFor(Port port, byte[] message, int offset, int length) throws MalformedException {
        Packet request = read(message, offset, length);
        try {
            int firm = Wire.identifier(request.chars("FirmID"), port);
            require(
                    firm != Directory.UNKNOWN,
                    RejectCodes.FIRM,
                    RejectReason.NOT_PERMITTED,
                    "FirmID is not one of this port's");
            return switch (message[offset]) {
                case 'A', 'B' -> orders.orderOrResponse(request, firm, port.venue(), directory);
                case 'X' ->
                    orders.cross(
                            request,
                            packets.of(OttoForms.CONTRA)
                                    .read(
                                            message,
                                            offset + OttoForms.CROSS.length(),
                                            length - OttoForms.CROSS.length()),
                            firm);
                case 'S' ->
                    OttoStrategies.add(
                            request,
                            Arrays.copyOfRange(message, offset + OttoForms.ADD_COMPLEX.length(), offset + length),
                            firm,
                            directory);
                case 'R' -> orders.replace(request, firm);
                case 'C' -> cancel(request, firm);
                case 'U' -> massCancel(request, firm);
                case 'K' -> kill(port, request);
                case 'F' -> subscribe(request, firm);
                default ->
                    throw new Invalid(
                            RejectCodes.MESSAGE_TYPE, RejectReason.UNSUPPORTED, "trade changes are not offered");
            };
        } catch (Invalid e) {
            return refusal(request, e);
        }
    }

    private Packet read(byte[] message, int offset, int length) throws MalformedException {
        return switch (length == 0 ? 0 : message[offset]) {
            case 'A' -> packets.of(OttoForms.LONG_ORDER).read(message, offset, length);
            case 'B' -> packets.of(OttoForms.SHORT_ORDER).read(message, offset, length);
            case 'R' -> packets.of(OttoForms.REPLACE).read(message, offset, length);
            case 'C' -> packets.of(OttoForms.CANCEL).read(message, offset, length);
            case 'U' -> packets.of(OttoForms.MASS_CANCEL).read(message, offset, length);
            case 'K' -> packets.of(OttoForms.KILL).read(message, offset, length);
            case 'F' -> packets.of(OttoForms.SUBSCRIBE).read(message, offset, length);
            case 'X' -> packets.of(OttoForms.CROSS).readHead(message, offset, length);
            case 'S' -> packets.of(OttoForms.ADD_COMPLEX).readHead(message, offset, length);
            case 'M' -> packets.of(OttoForms.MODIFY_TRADE).readHead(message, offset, length);
            default -> throw new MalformedException("a message is of no type that OTTO has");
        };
    }

    private CancelOrder cancel(Packet request, int firm) {
        cancel.id.set(request.chars("ClOrdId"));
        cancel.identifier = firm;
        return cancel;
    }

    private MassCancel massCancel(Packet request, int firm) throws Invalid {
        MassCancel cancel = new MassCancel();
        cancel.id.set(request.text("ClOrdId"));
        cancel.identifier = firm;
        char type = letter(request, "InstrumentType", "OCA", RejectCodes.INSTRUMENT_TYPE);
        cancel.simple = type != 'C';
        cancel.complex = type != 'O';
        char scope = letter(request, "Scope", "FPI", RejectCodes.SCOPE);
        int product = request.count("ProductId");
        int instrument = request.count("InstrumentId");
        require(
                (scope == 'P' || product == 0) && (scope == 'I' || instrument == 0),
                RejectCodes.SCOPE,
                RejectReason.BAD_REQUEST,
                "an id does not go with the Scope");
        if (scope == 'P') {
            cancel.underlying = product != 0 ? product : directory.number(NameKind.CLASS, request.text("Underlying"));
        } else if (scope == 'I') {
            cancel.strategy = Wire.strategyOf(instrument);
            cancel.series = cancel.strategy != 0 ? Directory.NONE : Wire.id(instrument);
        }
        return cancel;
    }

    private Kill kill(Port port, Packet request) throws Invalid {
        letter(request, "KillAction", "A", RejectCodes.KILL_ACTION);
        Kill kill = new Kill();
        kill.id.set(request.text("ClOrdId"));
        kill.identifier = directory.number(NameKind.IDENTIFIER, request.text("TargetFirmID"));
        kill.memo = request.addTo(new Memo(), List.of("FirmID")).toByteArray();
        require(
                port.actingFor(kill.identifier) != null,
                RejectCodes.FIRM,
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
                RejectCodes.FORMAT,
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
                .addTo(new Memo(), List.of("RejectMsgType", "ClOrdId"))
                .toByteArray();
        if (request.has("OrigClOrdId")) {
            refusal.identifier = directory.number(NameKind.IDENTIFIER, request.text("FirmID"));
            refusal.replaces.set(request.text("OrigClOrdId"));
        }
        return refusal;
    }
}
