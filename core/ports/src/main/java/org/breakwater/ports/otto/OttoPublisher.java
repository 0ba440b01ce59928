package org.breakwater.ports.otto;

import static java.util.Objects.requireNonNull;

import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.ReusedBytes;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.event.Done;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.ReentryEnabled;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.input.AddStrategy;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.messages.input.Ruling;
import org.breakwater.engine.messages.input.Subscribe;
import org.breakwater.engine.records.AuctionNotice;
import org.breakwater.engine.records.Fault;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.engine.records.StrategyListing;
import org.breakwater.engine.records.TradingState;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.schema.otto.KillNoticeEncoder;
import org.breakwater.ports.schema.otto.MassCanceledEncoder;
import org.breakwater.ports.schema.otto.OrderFieldsDecoder;
import org.breakwater.ports.schema.otto.RejectEncoder;
import org.breakwater.ports.schema.otto.ReplyHeadEncoder;
import org.breakwater.ports.schema.otto.RequestFieldsDecoder;
import org.breakwater.ports.schema.otto.StrategyAddedEncoder;
import org.breakwater.ports.schema.otto.SubscribedEncoder;
import org.breakwater.ports.soup.SoupPort;
import org.breakwater.ports.soup.SoupPublisher;
import org.breakwater.ports.soup.SoupRequests;
import org.breakwater.ports.wire.Alpha;
import org.breakwater.ports.wire.Echo;
import org.breakwater.ports.wire.MessageWriter;
import org.breakwater.ports.wire.Schema;
import org.breakwater.ports.wire.WireValues;
import org.breakwater.sequencer.output.OutputContext;
import org.jspecify.annotations.Nullable;

/** What OTTO sends. All of it is sequenced, and follows from the journal. */
public final class OttoPublisher extends SoupPublisher {
    private static final String STRATEGIES = "s";

    private final MessageWriter out = new MessageWriter(Schema.OTTO);
    private final Echo<OrderFieldsDecoder> orderFields = new Echo<>(Schema.OTTO, new OrderFieldsDecoder());
    private final Echo<RequestFieldsDecoder> requestFields = new Echo<>(Schema.OTTO, new RequestFieldsDecoder());
    private final RejectEncoder reject = new RejectEncoder();
    private final OrderReports reports;
    private final Executions executions;
    private final OttoNotices notices;
    private final RejectedIds rejectedIds;

    public OttoPublisher(OutputContext context) {
        super(context, Protocol.OTTO);
        reports = new OrderReports(context, out, orderFields);
        executions = new Executions(context, out, orderFields);
        notices = new OttoNotices(context, out);
        rejectedIds = new RejectedIds(context.streams());
    }

    @Override
    protected SoupRequests requests(Gateway gateway) {
        return new OttoRequests(gateway.reference(), rejectedIds);
    }

    @Override
    public void restore(Decoder saved) {
        super.restore(saved);
        rejectedIds.restore(context.reference());
    }

    /** A blank account on a replace clears the old one. */
    @Override
    public void restate(int port, ReusedBytes ofOrder, byte[] ofReplace) {
        orderFields
                .read(ofOrder)
                .erase(orderFields.fields.custAcct())
                .add(ofReplace, ofReplace.length)
                .copyTo(ofOrder);
    }

    @Override
    public void onOrder(OrderUpdate order) {
        SoupPort port = get(order.port);
        switch (order.kind) {
            case ACCEPTED, REPLACED, PRICED -> answer(port, order);
            case TRADED -> executions.onTraded(port, order);
            case COMPLEX_FILLED -> executions.onComplexFilled(port, order);
            case CANCELLED -> port.append(reports.canceled(order));
            // Its orders are never routed, and are answered only at the price that they rest at.
            case REPRICED, FILLED_AWAY, STATUS -> {}
        }
    }

    /** A reused id gets no answer, which is what makes it safe to send a request again. */
    @Override
    public void onRefused(Rejected rejected, Fault fault) {
        SoupPort port = find(rejected.port);
        if (port == null
                || (rejected.reason == RejectReason.DUPLICATE_ID && rejected.text.isEmpty())
                || !(context.input() instanceof PortInput request)) {
            return;
        }
        ClientId freshId = request.freshId();
        if (freshId != null && !rejectedIds.add(port.port, freshId)) {
            return;
        }
        out.begin(reject).timestamp(context.timeOfDay());
        if (request instanceof Refusal refusal) {
            requestFields.read(refusal.message).into(reject).rejectCode(refusal.code);
            port.append(out);
        } else if (typeOf(request) != ' ') {
            reject.rejectMsgType(typeOf(request)).rejectCode(RejectCodes.of(rejected.reason, fault));
            Alpha.put(reject.clOrdId(), freshId != null ? freshId : request.id());
            port.append(out);
        }
    }

    @Override
    public void onEvent(Event event) {
        if (event instanceof Ruled ruled) {
            Ruling.Trade trade = ((Ruling) context.input()).find(ruled.trade);
            trade.parties.stream()
                    .filter(party -> find(party.port) != null)
                    .forEach(party -> executions.onRuled(get(party.port), ruled, trade, party));
        } else if (event instanceof Done done
                && find(done.port) != null
                && context.input() instanceof Subscribe request) {
            get(done.port).subscribe(request.letters);
            reply(
                    get(done.port),
                    request.identifier,
                    done.id,
                    out.begin(new SubscribedEncoder()).head());
        } else if (event instanceof ReentryEnabled reentry) {
            killNotice(reentry.venue, reentry.identifier, 'R', null);
        }
        super.onEvent(event);
    }

    @Override
    public void onKilled(Killed killed, @Nullable Input request) {
        if (killed.orders) {
            killNotice(killed.venue, killed.identifier, killed.ordersStay ? 'B' : 'A', request);
        }
    }

    @Override
    public void onMassCancelled(MassCancel request, int cancelled) {
        reply(
                get(request.port),
                request.identifier,
                request.id,
                out.begin(new MassCanceledEncoder()).numCanceled(cancelled).head());
    }

    @Override
    public void onAuction(AuctionNotice auction) {
        broadcast(context.reference().venues.get(auction.venue), notices.auction(auction), "A");
    }

    @Override
    public void onImbalance(Imbalance imbalance, boolean reopens) {
        broadcast(context.reference().venues.get(imbalance.venue), notices.imbalance(imbalance), "A");
    }

    @Override
    public void onSystemEvent(Venue venue, char code) {
        broadcast(venue, notices.systemEvent(code), "");
    }

    @Override
    public void onSeries(Series series) {
        broadcast(notices.directory(series), "S");
    }

    @Override
    public void onState(Venue venue, Series series, @Nullable TradingState before, TradingState now) {
        if (now.changesHalt(before)) {
            broadcast(venue, notices.tradingAction(series, now), "H");
        }
    }

    /**
     * A new strategy's directory entry goes to every port, and an old one's follows the answer to the one that asked.
     */
    @Override
    public void onStrategy(StrategyListing strategy, boolean isNew) {
        if (isNew) {
            broadcast(strategy.venue(), notices.directory(strategy), STRATEGIES);
        }
        if (context.input() instanceof AddStrategy request && find(request.port) != null) {
            SoupPort port = get(request.port);
            StrategyAddedEncoder added = out.begin(new StrategyAddedEncoder());
            reply(
                    port,
                    request.identifier,
                    request.id,
                    added.instrumentId(WireValues.idOfStrategy(strategy.number()))
                            .head());
            if (!isNew && port.wants(STRATEGIES)) {
                port.append(notices.directory(strategy));
            }
        }
    }

    private void answer(SoupPort port, OrderUpdate order) {
        if (order.provisional) {
            return;
        }
        if (!order.previousId.isEmpty()) {
            port.append(reports.replaced(order));
        } else if (!(context.input() instanceof Cross cross)) {
            port.append(reports.accepted(order));
        } else if (order.id.is(cross.counterId)) {
            port.append(reports.crossAccepted(cross, order));
        }
    }

    private void reply(SoupPort port, int identifier, ClientId id, ReplyHeadEncoder head) {
        // A port may have lost the identifier while a long mass cancel went on.
        String firm = identifier != Directory.NONE
                ? context.reference().name(NameKind.IDENTIFIER, identifier)
                : requireNonNull(port.port.actingFor(identifier)).name();
        Alpha.put(head.timestamp(context.timeOfDay()).firmId(), firm);
        Alpha.put(head.clOrdId(), id);
        port.append(out);
    }

    private void killNotice(int venue, int identifier, char action, @Nullable Input cause) {
        KillNoticeEncoder notice = out.begin(new KillNoticeEncoder()).killAction((byte) action);
        notice.head().timestamp(context.timeOfDay());
        Alpha.put(notice.targetFirmId(), context.reference().name(NameKind.IDENTIFIER, identifier));
        if (cause instanceof Kill request && find(request.port) != null) {
            Alpha.put(requestFields.read(request.memo).into(notice).head().clOrdId(), request.id);
        }
        on(venue).stream()
                .filter(port -> port.port.actingFor(identifier) != null)
                .forEach(port -> port.append(out));
    }

    /** A space for what is not an OTTO request, such as a heartbeat that came after its logoff. */
    private byte typeOf(PortInput request) {
        return switch (request.type()) {
            case ORDER -> formOf(((NewOrder) request).memo);
            case COMPLEX_ORDER -> formOf(((NewComplexOrder) request).memo);
            case RESPONSE -> formOf(((Response) request).memo);
            case ADD_STRATEGY -> 'S';
            case PIM, FACILITATION, SOLICITATION, CUSTOMER_CROSS, QCC -> 'X';
            case REPLACE -> 'R';
            case CANCEL -> 'C';
            case MASS_CANCEL -> 'U';
            case KILL -> 'K';
            case SUBSCRIBE -> 'F';
            default -> ' ';
        };
    }

    private byte formOf(byte[] memo) {
        return WireValues.either(orderFields.read(memo).fields.form() == OttoOrders.LONG_FORM, 'A', 'B');
    }
}
