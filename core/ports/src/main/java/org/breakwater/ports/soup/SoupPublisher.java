package org.breakwater.ports.soup;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.agrona.collections.IntArrayList;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.LoggedIn;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.EndDay;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Venue;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.Logins;
import org.breakwater.ports.gateway.Mailbox;
import org.breakwater.ports.gateway.PasswordChecker;
import org.breakwater.ports.gateway.PortStream;
import org.breakwater.ports.wire.MessageWriter;
import org.breakwater.sequencer.output.OutputContext;
import org.breakwater.sequencer.output.Publisher;
import org.jspecify.annotations.Nullable;

/** Keeps the streams of all the ports of one protocol that SoupBinTCP carries. Its subclass says what goes in them. */
public abstract class SoupPublisher implements Publisher {
    // Signals: a session is over, now that the port has heard the rest of the input that logged it off.
    static final int SESSION_ENDED = 0;
    static final int DAY_ENDED = 1;

    protected final OutputContext context;

    final Mailbox mailbox = new Mailbox();
    final Protocol protocol;

    /** What is told on every venue, for those that are listed later. */
    private final MessageStream everywhere;

    private final ByNumber<Venue, CommonStream> venues = new ByNumber<>(this::newCommonStream);
    private final Consumer<CommonStream> beforeCommit = CommonStream::beforeCommit;
    private final List<SoupPort> all = new CopyOnWriteArrayList<>();
    private final List<PortStream> grown = new ArrayList<>();
    private final List<SoupPort> loggedOff = new ArrayList<>();
    private final IntArrayList noticed = new IntArrayList();
    private @Nullable SoupPort[] byNumber = {};
    private boolean restoring;

    protected SoupPublisher(OutputContext context, Protocol protocol) {
        this.context = context;
        this.protocol = protocol;
        everywhere = context.streams().open(protocol.label() + "-common");
    }

    public final SoupService serveOn(Gateway gateway, PasswordChecker passwords) {
        return new SoupService(gateway, passwords, this, requests(gateway));
    }

    protected abstract SoupRequests requests(Gateway gateway);

    @Override
    public final String name() {
        return protocol.label();
    }

    @Override
    public final boolean serves(Protocol other) {
        return other == protocol;
    }

    @Override
    public final void beginDay() {
        context.reference().venues.all().forEach(venues::of);
        context.reference().ports.all().forEach(this::open);
    }

    @Override
    public void save(Encoder out) {
        out.begin(0);
        for (SoupPort port : all) {
            out.expect(3).put(port.port.number()).put(port.commonSeen).put(port.subscription != null);
            out.text("", requireNonNullElse(port.subscription, ""));
        }
        out.end();
    }

    @Override
    public void restore(Decoder saved) {
        restoring = true;
        beginDay();
        restoring = false;
        saved.begin();
        for (int port = saved.takeInt(); port != Directory.NONE; port = saved.takeInt()) {
            get(port).commonSeen = saved.take();
            boolean isChoosy = saved.takeBoolean();
            String letters = saved.text("", "");
            if (isChoosy) {
                get(port).subscribe(letters);
            }
        }
    }

    /** Passes on the logins and logoffs of these ports. */
    @Override
    public void onEvent(Event event) {
        SoupPort port = find(Logins.portOf(event));
        if (port != null) {
            port.pass(event);
            if (event instanceof LoggedOff) {
                loggedOff.add(port);
            } else if (event instanceof LoggedIn) {
                port.onLoggedIn();
            }
        }
    }

    @Override
    public void afterInput() {
        if (context.input() instanceof Definition definition) {
            context.reference().venues.all().forEach(venues::of);
            Stream.ofNullable(context.reference().ports.find(definition.name)).forEach(this::open);
        }
        for (int i = 0; i < loggedOff.size(); i++) {
            loggedOff.get(i).onSessionEnded();
            loggedOff.get(i).signal(context.input() instanceof EndDay ? DAY_ENDED : SESSION_ENDED);
        }
        loggedOff.clear();
    }

    @Override
    public final void beforeCommit() {
        venues.forEach(beforeCommit);
        PortStream.tellAll(grown);
    }

    @Override
    public final void afterBatch() {
        mailbox.post();
    }

    /** Null unless it is a port of this protocol. */
    public final @Nullable SoupPort find(int number) {
        return number > 0 && number < byNumber.length ? byNumber[number] : null;
    }

    public final SoupPort get(int number) {
        return requireNonNull(byNumber[number]);
    }

    public final List<SoupPort> on(int venue) {
        return venues.of(context.reference().venues.get(venue)).ports;
    }

    /** Sends an unsequenced message to the venue's ports that cover this class and want these letters. */
    public final void notice(int venue, OptionClass underlying, MessageWriter message, String letters) {
        List<SoupPort> ports = venues.of(context.reference().venues.get(venue)).loggedIn;
        noticed.clear();
        for (int i = 0; i < ports.size(); i++) {
            SoupPort port = ports.get(i);
            if (port.wants(letters) && port.port.covers(underlying)) {
                port.tell();
                noticed.addInt(port.port.number());
            }
        }
        mailbox.message(noticed, message.array(), message.length());
    }

    /** Adds a message to the stream of every port that {@linkplain SoupPort#wants wants} these letters. */
    public final void broadcast(MessageWriter message, String letters) {
        for (int venue = 1; venue <= context.reference().venues.size(); venue++) {
            broadcast(context.reference().venues.get(venue), message, letters);
        }
        everywhere.append(message.array(), 0, message.length());
    }

    public final void broadcast(Venue venue, MessageWriter message, String letters) {
        venues.of(venue).append(message, letters);
    }

    /** Any thread may ask. User names are compared without regard to case, unless that would make two the same. */
    Optional<SoupPort> named(String user) {
        return all.stream()
                .filter(each -> each.port.isListed() && each.port.name().equalsIgnoreCase(user))
                .max(Comparator.comparing(each -> each.port.name().equals(user)));
    }

    private CommonStream newCommonStream(Venue venue) {
        MessageStream stream = context.streams().open(protocol.label() + "-venue-" + venue.number());
        if (!restoring) {
            stream.include(everywhere, 0, everywhere.size());
        }
        return new CommonStream(stream);
    }

    private void open(Port port) {
        if (port.protocol() == protocol && find(port.number()) == null) {
            CommonStream common = venues.of(port.venue());
            SoupPort opened = new SoupPort(
                    port, context.streams().open(protocol.label() + "-port-" + port.number()), common, mailbox, grown);
            common.ports.add(opened);
            byNumber = Arrays.copyOf(byNumber, Math.max(byNumber.length, port.number() + 1));
            byNumber[port.number()] = opened;
            all.add(opened);
        }
    }
}
