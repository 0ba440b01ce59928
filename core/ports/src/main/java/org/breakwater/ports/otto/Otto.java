package org.breakwater.ports.otto;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.breakwater.engine.book.UsedIds;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Done;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.ReentryEnabled;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Heartbeat;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.messages.input.Subscribe;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.gateway.Blotter;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.soup.SoupPort;
import org.breakwater.ports.soup.SoupPorts;
import org.breakwater.ports.soup.SoupProtocol;
import org.breakwater.ports.wire.Announcer;
import org.breakwater.ports.wire.AuctionStarts;
import org.breakwater.ports.wire.Crosses;
import org.breakwater.ports.wire.Form;
import org.breakwater.ports.wire.MalformedException;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Wire;
import org.breakwater.sequencer.DayReader;

/** OTTO over SoupBinTCP. Everything that the exchange sends is sequenced, and follows from the journal. */
public final class Otto implements SoupProtocol {
    private final DayReader entry;
    private final SoupPorts ports;
    private final OttoRequests requests;
    private final Crosses crosses = new Crosses();
    private final AuctionStarts auctions = new AuctionStarts();
    private final Blotter blotter;
    private final OttoNotices notices;
    private final Announcer announcer;
    /**
     * To the engine a reject changes nothing. On OTTO it uses the id up, or an order sent again could go live after its
     * reject.
     */
    private final UsedIds rejectedIds = new UsedIds();

    private int cancelledByUser;

    public Otto(Gateway gateway, SoupPorts ports) {
        this.entry = gateway.journal();
        this.ports = ports;
        this.requests = new OttoRequests(gateway.reference());
        this.blotter = new Blotter(Protocol.OTTO, new OrderReports(entry, ports, crosses));
        this.notices = new OttoNotices(entry, ports);
        this.announcer = new Announcer(entry, notices);
        blotter.carryOver(entry);
    }

    @Override
    public PortInput translate(Port port, byte[] message) throws MalformedException {
        PortInput request = requests.translate(port, message);
        ClientId id = request.freshId();
        return id != null && rejectedIds.contains(port, id) ? new Heartbeat() : request;
    }

    @Override
    public void beginEntry() {
        announcer.beginEntry();
    }

    @Override
    public void onEvent(Event event) {
        AuctionStarted auction = auctions.onEvent(event);
        if (auction != null) {
            notices.auction(auction, event instanceof AuctionStarted ? 'S' : 'E');
        } else if (event instanceof Imbalance imbalance) {
            notices.imbalance(imbalance);
        } else if (event instanceof Traded trade) {
            crosses.onTrade(entry.sequence(), trade);
        } else if (event instanceof Cancelled cancel && cancel.reason == CancelReason.USER) {
            cancelledByUser++;
        } else if (event instanceof Rejected rejected) {
            reject(rejected);
        } else if (event instanceof Done done) {
            answer(done);
        } else if (event instanceof Killed killed && killed.orders) {
            killNotice(killed.venue, killed.identifier, killed.ordersStay ? 'B' : 'A');
        } else if (event instanceof ReentryEnabled reentry) {
            killNotice(reentry.venue, reentry.identifier, 'R');
        }
        announcer.onEvent(event);
        blotter.onEvent(entry, event);
    }

    @Override
    public void endOfEntry() {
        cancelledByUser = 0;
        announcer.endOfEntry();
    }

    /** A reused id gets no answer, which is what makes it safe to send a request again. */
    private void reject(Rejected rejected) {
        SoupPort port = ports.find(rejected.port);
        if (port == null
                || (rejected.reason == RejectReason.DUPLICATE_ID && rejected.text.isEmpty())
                || !(entry.input() instanceof PortInput request)) {
            return;
        }
        ClientId freshId = request.freshId();
        if (freshId != null && rejectedIds.claim(port.port, freshId) == RejectReason.DUPLICATE_ID) {
            return;
        }
        Packet reject = stamped(OttoForms.REJECT);
        if (request instanceof Refusal refusal) {
            port.sequenced(reject.recall(refusal.message).set("RejectCode", refusal.code));
        } else if (typeOf(request) != ' ') {
            ClientId id = Objects.requireNonNullElse(freshId, request.id());
            port.sequenced(reject.set("RejectMsgType", typeOf(request))
                    .set("ClOrdId", id.toString())
                    .set("RejectCode", OttoCodes.rejectCode(rejected.reason, request)));
        }
    }

    private void answer(Done done) {
        SoupPort port = ports.find(done.port);
        if (port != null && entry.input() instanceof MassCancel request) {
            port.sequenced(reply(OttoForms.MASS_CANCELED, port, request.identifier, done)
                    .set("NumCanceled", cancelledByUser));
        } else if (port != null && entry.input() instanceof Subscribe request) {
            port.subscribe(request.letters);
            port.sequenced(reply(OttoForms.SUBSCRIBED, port, request.identifier, done));
        }
    }

    private Packet reply(Form form, SoupPort port, int identifier, Done done) {
        return stamped(form)
                .set("FirmID", requireNonNull(port.port.actingFor(identifier)).name())
                .set("ClOrdId", done.id.toString());
    }

    private void killNotice(int venue, int identifier, char action) {
        Packet notice = stamped(OttoForms.KILL_NOTICE)
                .set("TargetFirmID", entry.reference().name(NameKind.IDENTIFIER, identifier))
                .set("KillAction", action);
        if (entry.input() instanceof Kill request && ports.find(request.port) != null) {
            notice.recall(request.memo).set("ClOrdId", request.id.toString());
        }
        ports.of(venue, identifier).forEach(port -> port.sequenced(notice));
    }

    /** A space for what is not an OTTO request, such as a heartbeat that came after its logoff. */
    private static char typeOf(PortInput request) {
        return switch (request.type()) {
            case ORDER -> OttoOrders.isLongForm(((NewOrder) request).memo) ? 'A' : 'B';
            case RESPONSE -> OttoOrders.isLongForm(((Response) request).memo) ? 'A' : 'B';
            case PIM, FACILITATION, SOLICITATION, CUSTOMER_CROSS, QCC -> 'X';
            case REPLACE -> 'R';
            case CANCEL -> 'C';
            case MASS_CANCEL -> 'U';
            case KILL -> 'K';
            case SUBSCRIBE -> 'F';
            default -> ' ';
        };
    }

    private Packet stamped(Form form) {
        return form.create().set("Timestamp", Wire.sinceMidnight(entry.timeNanos()));
    }
}
