package org.breakwater.ports.fix.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.ReusedBytes;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.event.Done;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.ReentryEnabled;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.input.DefinePort;
import org.breakwater.engine.messages.input.FixSent;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.OrderStatus;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.saved.SavedSession;
import org.breakwater.engine.records.Fault;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.fix.dialect.MemoTags;
import org.breakwater.ports.fix.stream.FixStream;
import org.breakwater.ports.gateway.Logins;
import org.breakwater.ports.gateway.Mailbox;
import org.breakwater.ports.gateway.PortStream;
import org.breakwater.sequencer.output.OutputContext;
import org.breakwater.sequencer.output.Publisher;
import org.jspecify.annotations.Nullable;

/** What FIX members are sent. It reads no clock, so the same journal gives the same messages. */
public final class FixPublisher implements Publisher {
    /** It tells the gateway of what the streams are given. */
    public final Mailbox mailbox = new Mailbox();

    private final OutputContext context;
    private final FixWriter out;
    private final MemoTags memos = new MemoTags();
    private final KillMessages kills;
    private final OrderStatuses statuses;
    private final Rejects rejects;
    private final OrderReports reports;
    private final RulingReports rulings;
    private final DropCopies drops;
    private final List<PortStream> grown = new ArrayList<>();

    public FixPublisher(OutputContext context) {
        this.context = context;
        out = new FixWriter(context);
        statuses = new OrderStatuses(out);
        reports = new OrderReports(out, statuses);
        rulings = new RulingReports(out);
        kills = new KillMessages(out);
        drops = new DropCopies(out, rulings, kills);
        rejects = new Rejects(out, statuses, kills);
    }

    /** By port. Any thread may look in it. */
    public Map<Integer, FixStream> streams() {
        return out.streams;
    }

    /** It writes to this one's streams, so its place among the publishers settles their ExecIDs. */
    public Publisher dropCopies() {
        return drops;
    }

    /** The place among its input's reports of the first for an order's latest fill, or 0 if it is no FIX order. */
    public int reportOfLastFill(OrderUpdate order) {
        return out.find(order.port) == null ? 0 : reports.reportOfLastFill(order.side);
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
        for (SavedSession owed : context.carriedReports()) {
            Stream.ofNullable(out.find(owed.port)).forEach(stream -> stream.carryOver(owed.carried));
        }
    }

    @Override
    public List<Input> lastInputs() {
        return OwedFills.of(out.streams, context.reference());
    }

    @Override
    public void save(Encoder saved) {
        ports().forEach(port -> open(port).save(saved));
    }

    @Override
    public void restore(Decoder saved) {
        ports().forEach(port -> open(port).restore(saved));
        statuses.past.restore();
    }

    @Override
    public void beforeInput() {
        Input input = context.input();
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
        } else if (event instanceof Done done
                && context.input() instanceof OrderStatus request
                && out.find(done.port) != null) {
            statuses.answer(request);
        } else if (event instanceof Ruled ruled) {
            rulings.toOwnPorts(ruled);

        } else if (event instanceof ReentryEnabled reentry) {
            portsOf(reentry.venue, reentry.identifier).forEach(port -> kills.notify(port, reentry));
        }
    }

    /** K7. The port that asked gets its response, and the identifier's other ports a notice. */
    @Override
    public void onKilled(Killed killed, @Nullable Input cause) {
        portsOf(killed.venue, killed.identifier).forEach(port -> {
            if (cause instanceof Kill request && request.port == port.number()) {
                kills.answer(request, "");
            } else {
                kills.notify(port, killed);
            }
        });
    }

    @Override
    public void restate(int port, ReusedBytes ofOrder, byte[] ofReplace) {
        memos.restate(ofOrder, ofReplace);
    }

    @Override
    public void onOrder(OrderUpdate order) {
        reports.onOrder(order);
    }

    @Override
    public void onRefused(Rejected rejected, Fault fault) {
        if (out.find(rejected.port) != null) {
            rejects.send(rejected, fault);
        }
    }

    @Override
    public void afterInput() {
        if (context.input() instanceof DefinePort definition) {
            Stream.ofNullable(context.reference().ports.find(definition.name))
                    .filter(port -> port.protocol().isFix())
                    .forEach(this::open);
        } else if (context.beginsNewSessions()) {
            ports().map(this::open).forEach(FixStream::requireReset);
        }
    }

    @Override
    public void afterBatch() {
        PortStream.tellAll(grown);
        mailbox.post();
    }

    private Stream<Port> ports() {
        return context.reference().ports.all().filter(port -> port.protocol().isFix());
    }

    private Stream<Port> portsOf(int venue, int identifier) {
        return ports().filter(port ->
                port.isListed() && port.venue().number() == venue && port.actingFor(identifier) != null);
    }

    private FixStream open(Port port) {
        FixStream stream = out.find(port.number());
        if (stream == null) {
            stream = new FixStream(port.number(), context.streams(), "fix-port-" + port.number(), mailbox, grown);
            out.add(port.number(), stream);
            statuses.past.open(port.number());
            if (context.hasNewSessions()) {
                stream.requireReset();
            }
            if (port.protocol() == Protocol.DROP) {
                drops.add(port);
            }
        }
        return stream;
    }
}
