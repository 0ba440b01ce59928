package org.breakwater.ports.otto;

import static java.util.Objects.requireNonNull;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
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
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.event.StrategyListed;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.AddStrategy;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.messages.input.Subscribe;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.PasswordChecker;
import org.breakwater.ports.soup.SoupPort;
import org.breakwater.ports.soup.SoupPorts;
import org.breakwater.ports.soup.SoupService;
import org.breakwater.ports.wire.Announcer;
import org.breakwater.ports.wire.AuctionStarts;
import org.breakwater.ports.wire.Form;
import org.breakwater.ports.wire.OwnOrders;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Wire;
import org.breakwater.sequencer.output.Entry;
import org.breakwater.sequencer.output.Publisher;

/** What OTTO sends. All of it is sequenced, and follows from the journal. */
public final class OttoPublisher implements Publisher {
    private final Entry entry;
    private final OttoWriter out;
    private final SoupPorts ports;
    private final OrderReports reports;
    private final OwnOrders orders;
    private final OttoNotices notices;
    private final Announcer announcer;
    private final AuctionStarts auctions = new AuctionStarts();
    private final RejectedIds rejectedIds;
    private int cancelledByUser;

    public OttoPublisher(Entry entry) {
        this.entry = entry;
        out = new OttoWriter(entry);
        ports = out.ports;
        reports = new OrderReports(out);
        orders = new OwnOrders(entry, Protocol.OTTO, reports);
        notices = new OttoNotices(out);
        announcer = new Announcer(entry, notices);
        rejectedIds = new RejectedIds(entry.streams());
    }

    public SoupService serveOn(Gateway gateway, PasswordChecker passwords) {
        return new SoupService(gateway, passwords, ports, new OttoRequests(gateway.reference(), rejectedIds));
    }

    @Override
    public String name() {
        return Protocol.OTTO.label();
    }

    @Override
    public void beginDay() {
        ports.beginDay();
        orders.beginDay();
    }

    @Override
    public void save(Encoder saved) {
        ports.save(saved);
        announcer.save(saved);
        auctions.save(saved);
    }

    @Override
    public void restore(Decoder saved) {
        ports.restore(saved);
        announcer.restore(saved);
        auctions.restore(saved);
        rejectedIds.restore(entry.reference());
    }

    @Override
    public void beforeInput() {
        announcer.beforeInput();
    }

    @Override
    public void onEvent(Event event) {
        if (event instanceof Imbalance imbalance) {
            notices.imbalance(imbalance);
        } else if (event instanceof Rejected rejected) {
            reject(rejected);
        } else if (event instanceof Ruled ruled) {
            new RulingDetails(out).onRuled(ruled);
        } else if (event instanceof Done done) {
            answer(done);
        } else if (event instanceof Killed killed && killed.orders) {
            killNotice(killed.venue, killed.identifier, killed.ordersStay ? 'B' : 'A');
        } else if (event instanceof ReentryEnabled reentry) {
            killNotice(reentry.venue, reentry.identifier, 'R');
        }
        ports.onEvent(event);
        announcer.onEvent(event);
        if (event instanceof StrategyListed listed && entry.input() instanceof AddStrategy request) {
            answer(request, listed);
        }
    }

    @Override
    public void onOrderEvent(Event event, Order order) {
        AuctionStarted auction = auctions.onEvent(event);
        if (auction != null) {
            if (event instanceof AuctionStarted) {
                reports.onAuction(auction.auction);
            }
            notices.auction(auction, order, event instanceof AuctionStarted ? 'S' : 'E');
        } else if (event instanceof Cancelled cancel && cancel.reason == CancelReason.USER) {
            cancelledByUser++;
        }
        orders.onOrderEvent(event, order);
    }

    @Override
    public void onTraded(Traded trade, Order buy, Order sell) {
        reports.beforeTrade(trade);
        orders.onTraded(trade, buy, sell);
    }

    @Override
    public void afterInput() {
        cancelledByUser = 0;
        reports.afterInput();
        announcer.afterInput();
        ports.afterInput();
    }

    @Override
    public void afterBatch() {
        ports.afterBatch();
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
        if (freshId != null && !rejectedIds.add(port.port, freshId)) {
            return;
        }
        Packet reject = out.stamped(OttoForms.REJECT);
        if (request instanceof Refusal refusal) {
            out.send(port, reject.recall(refusal.message).set("RejectCode", refusal.code));
        } else if (typeOf(request) != ' ') {
            ClientId id = freshId != null ? freshId : request.id();
            out.send(
                    port,
                    reject.set("RejectMsgType", typeOf(request))
                            .set("ClOrdId", id)
                            .set("RejectCode", RejectCodes.of(entry, rejected.reason, request)));
        }
    }

    private void answer(Done done) {
        SoupPort port = ports.find(done.port);
        if (port != null && entry.input() instanceof MassCancel request) {
            out.send(
                    port,
                    reply(OttoForms.MASS_CANCELED, port, request.identifier, done.id)
                            .set("NumCanceled", cancelledByUser));
        } else if (port != null && entry.input() instanceof Subscribe request) {
            port.subscribe(request.letters);
            out.send(port, reply(OttoForms.SUBSCRIBED, port, request.identifier, done.id));
        }
    }

    /** A new strategy's directory entry has gone to every port, and an old one's follows the answer. */
    private void answer(AddStrategy request, StrategyListed listed) {
        SoupPort port = ports.find(request.port);
        if (port != null) {
            out.send(
                    port,
                    reply(OttoForms.COMPLEX_ADDED, port, request.identifier, request.id)
                            .set("InstrumentId", Wire.idOfStrategy(listed.strategy)));
            if (listed.existing) {
                notices.remind(port, entry.strategies().get(listed.strategy));
            }
        }
    }

    private Packet reply(Form form, SoupPort port, int identifier, ClientId id) {
        return out.stamped(form)
                .set("FirmID", requireNonNull(port.port.actingFor(identifier)).name())
                .set("ClOrdId", id);
    }

    private void killNotice(int venue, int identifier, char action) {
        Packet notice = out.stamped(OttoForms.KILL_NOTICE)
                .set("TargetFirmID", entry.reference().name(NameKind.IDENTIFIER, identifier))
                .set("KillAction", action);
        if (entry.input() instanceof Kill request && ports.find(request.port) != null) {
            notice.recall(request.memo).set("ClOrdId", request.id);
        }
        ports.on(venue).stream()
                .filter(port -> port.port.actingFor(identifier) != null)
                .forEach(port -> out.send(port, notice));
    }

    /** A space for what is not an OTTO request, such as a heartbeat that came after its logoff. */
    private static char typeOf(PortInput request) {
        return switch (request.type()) {
            case ORDER -> OttoOrders.isLongForm(((NewOrder) request).memo) ? 'A' : 'B';
            case COMPLEX_ORDER -> OttoOrders.isLongForm(((NewComplexOrder) request).memo) ? 'A' : 'B';
            case ADD_STRATEGY -> 'S';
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
}
