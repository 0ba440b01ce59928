package org.breakwater.ports.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.event.Done;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.ReentryEnabled;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.DefinePort;
import org.breakwater.engine.messages.input.FixSent;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.OrderStatus;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.saved.SavedSession;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.Logins;
import org.breakwater.ports.gateway.Mailbox;
import org.breakwater.ports.gateway.PasswordChecker;
import org.breakwater.ports.gateway.PortStream;
import org.breakwater.ports.wire.OwnOrders;
import org.breakwater.sequencer.output.Entry;
import org.breakwater.sequencer.output.Publisher;

/** What FIX members are sent. It reads no clock, so the same journal gives the same messages. */
public final class FixPublisher implements Publisher {
    private final Entry entry;
    private final FixWriter out;
    private final OwnOrders orders;
    private final OrderStatuses statuses;
    private final Rejects rejects;
    private final FixReports reports;
    private final RulingReports rulings;
    private final DropCopies drops;
    private final Mailbox mailbox = new Mailbox();
    private final List<PortStream> grown = new ArrayList<>();

    public FixPublisher(Entry entry) {
        this.entry = entry;
        out = new FixWriter(entry);
        statuses = new OrderStatuses(out);
        reports = new FixReports(out, statuses);
        rulings = new RulingReports(out);
        drops = new DropCopies(out, rulings);
        orders = new OwnOrders(entry, Protocol.FIX, reports);
        rejects = new Rejects(out, statuses);
    }

    public FixService serveOn(Gateway gateway, PasswordChecker passwords) {
        return new FixService(gateway, passwords, mailbox, out.streams);
    }

    /** It writes to this one's streams, and must come after every publisher that keeps tickets. */
    public Publisher dropCopies() {
        return drops;
    }

    /** The place among its input's reports of the first for an order's latest fill, or 0 if it is no FIX order. */
    public int reportOfLastFill(OrderUpdate order) {
        return entry.reference().ports.get(order.port).protocol() == Protocol.FIX
                ? reports.reportOfLastFill(order.side)
                : 0;
    }

    @Override
    public String name() {
        return Protocol.FIX.label();
    }

    @Override
    public boolean serves(Protocol protocol) {
        return protocol.isFix();
    }

    @Override
    public void beginDay() {
        ports().forEach(this::open);
        orders.beginDay();
        for (SavedSession owed : entry.carriedReports()) {
            Stream.ofNullable(out.find(owed.port)).forEach(stream -> stream.carryOver(owed.carried));
        }
    }

    @Override
    public List<Input> lastInputs() {
        return OwedFills.of(out.streams, entry.reference().ports);
    }

    @Override
    public void save(Encoder saved) {
        ports().forEach(port -> open(port).save(saved));
    }

    @Override
    public void restore(Decoder saved) {
        ports().forEach(port -> open(port).restore(saved));
        out.pastOrders.restore();
    }

    @Override
    public void beforeInput() {
        Input input = entry.input();
        FixStream sender = out.find(
                input instanceof FixSent sent
                        ? sent.port
                        : input instanceof PortInput request ? request.port : Directory.NONE);
        if (sender != null && input instanceof FixSent sent) {
            sender.onSent(sent);
        } else if (sender != null) {
            sender.onReceived(((PortInput) input).msgSeqNum);
        }
    }

    @Override
    public void onEvent(Event event) {
        FixStream session = out.find(Logins.portOf(event));
        if (session != null) {
            session.pass(event);
        } else if (event instanceof Rejected rejected && out.find(rejected.port) != null) {
            rejects.send(rejected);
        } else if (event instanceof Done done
                && entry.input() instanceof OrderStatus request
                && out.find(done.port) != null) {
            statuses.answer(request);
        } else if (event instanceof Ruled ruled) {
            rulings.toOwnPorts(ruled);
        } else if (event instanceof Killed killed) {
            portsOf(killed.venue, killed.identifier).forEach(port -> onKilled(killed, port));
        } else if (event instanceof ReentryEnabled reentry) {
            portsOf(reentry.venue, reentry.identifier)
                    .forEach(port ->
                            out.send(port.number(), KillMessages.notice(out.message, reentry, entry.reference())));
        }
    }

    @Override
    public void onOrderEvent(Event event, Order order) {
        orders.onOrderEvent(event, order);
    }

    @Override
    public void onTraded(Traded trade, Order buy, Order sell) {
        orders.onTraded(trade, buy, sell);
    }

    @Override
    public void afterInput() {
        if (entry.input() instanceof DefinePort definition) {
            Stream.ofNullable(entry.reference().ports.find(definition.name))
                    .filter(port -> port.protocol().isFix())
                    .forEach(this::open);
        } else if (entry.beginsNewSessions()) {
            ports().map(this::open).forEach(FixStream::requireReset);
        }
    }

    @Override
    public void afterBatch() {
        PortStream.tellAll(grown);
        mailbox.post();
    }

    /** K7. The port that asked gets its response, and the identifier's other ports a notice. */
    private void onKilled(Killed killed, Port port) {
        out.send(
                port.number(),
                entry.input() instanceof Kill request && request.port == port.number()
                        ? KillMessages.accepted(out.message, request, entry.reference())
                        : KillMessages.notice(out.message, killed, entry.reference()));
    }

    private Stream<Port> ports() {
        return entry.reference().ports.all().filter(port -> port.protocol().isFix());
    }

    private Stream<Port> portsOf(int venue, int identifier) {
        return ports().filter(port ->
                port.isListed() && port.venue().number() == venue && port.actingFor(identifier) != null);
    }

    private FixStream open(Port port) {
        FixStream stream = out.find(port.number());
        if (stream == null) {
            stream = new FixStream(port.number(), entry.streams(), "fix-port-" + port.number(), mailbox, grown);
            out.add(port.number(), stream);
            if (entry.hasNewSessions()) {
                stream.requireReset();
            }
            if (port.protocol() == Protocol.DROP) {
                drops.add(port);
            }
        }
        return stream;
    }
}
