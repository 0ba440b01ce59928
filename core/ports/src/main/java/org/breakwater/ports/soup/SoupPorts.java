package org.breakwater.ports.soup;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.agrona.collections.Int2ObjectHashMap;
import org.agrona.collections.IntArrayList;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.EndDay;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Venue;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.ports.gateway.Logins;
import org.breakwater.ports.gateway.Mailbox;
import org.breakwater.ports.gateway.PortStream;
import org.breakwater.ports.wire.Packet;
import org.breakwater.sequencer.output.Entry;
import org.jspecify.annotations.Nullable;

/** The streams of all the ports of one protocol. For the engine's thread, except where it says otherwise. */
public final class SoupPorts {
    // Signals: a session is over, now that the port has heard the rest of the input that logged it off.
    static final int SESSION_ENDED = 0;
    static final int DAY_ENDED = 1;

    /** What every port on a venue is told is stored once, and a port that is listed later begins with all of it. */
    private record Audience(MessageStream common, List<SoupPort> ports) {}

    final Mailbox mailbox = new Mailbox();
    final Protocol protocol;

    private final Entry entry;
    /** What is told on every venue, for those that are listed later. */
    private final MessageStream everywhere;

    private final ByNumber<Venue, Audience> venues = new ByNumber<>(this::newAudience);
    private final Int2ObjectHashMap<SoupPort> byNumber = new Int2ObjectHashMap<>();
    private final List<SoupPort> all = new CopyOnWriteArrayList<>();
    private final List<PortStream> grown = new ArrayList<>();
    private final List<SoupPort> loggedOff = new ArrayList<>();
    private final IntArrayList noticed = new IntArrayList();
    private boolean broadcast;
    private boolean restoring;

    public SoupPorts(Entry entry, Protocol protocol) {
        this.entry = entry;
        this.protocol = protocol;
        everywhere = entry.streams().open(protocol.label() + "-common");
    }

    public void beginDay() {
        entry.reference().venues.all().forEach(venues::of);
        entry.reference().ports.all().forEach(this::open);
    }

    /** Null unless it is a port of this protocol. */
    public @Nullable SoupPort find(int number) {
        return byNumber.get(number);
    }

    public SoupPort get(Port port) {
        return requireNonNull(find(port.number()));
    }

    public List<SoupPort> on(int venue) {
        return venues.of(entry.reference().venues.get(venue)).ports;
    }

    /** Sends an unsequenced message to the venue's ports that cover this class and want these letters. */
    public void notice(int venue, OptionClass underlying, Packet message, String letters) {
        List<SoupPort> ports = on(venue);
        noticed.clear();
        for (int i = 0; i < ports.size(); i++) {
            SoupPort port = ports.get(i);
            if (port.wants(letters) && port.port.covers(underlying)) {
                port.tell();
                noticed.addInt(port.port.number());
            }
        }
        mailbox.message(noticed, message.bytes());
    }

    /** Adds a message to the stream of every port that {@linkplain SoupPort#wants wants} these letters. */
    public void broadcast(Packet message, String letters) {
        for (int venue = 1; venue <= entry.reference().venues.size(); venue++) {
            broadcast(entry.reference().venues.get(venue), message, letters);
        }
        everywhere.append(message.bytes(), 0, message.bytes().length);
    }

    public void broadcast(Venue venue, Packet message, String letters) {
        broadcast(venue, message.bytes(), letters);
    }

    public void broadcast(Venue venue, byte[] message, String letters) {
        Audience audience = venues.of(venue);
        audience.common.append(message, 0, message.length);
        broadcast = true;
        for (int i = 0; i < audience.ports.size(); i++) {
            if (audience.ports.get(i).wants(letters)) {
                audience.ports.get(i).addCommon(message.length);
            }
        }
    }

    /** Passes on the logins and logoffs of these ports. */
    public void onEvent(Event event) {
        SoupPort port = find(Logins.portOf(event));
        if (port != null) {
            port.pass(event);
            if (event instanceof LoggedOff) {
                loggedOff.add(port);
            }
        }
    }

    private void endBroadcasts() {
        if (broadcast) {
            broadcast = false;
            all.forEach(SoupPort::endRun);
        }
    }

    public void afterInput() {
        endBroadcasts();
        if (entry.input() instanceof Definition definition && definition.kind() == NameKind.PORT) {
            Optional.ofNullable(entry.reference().ports.find(definition.name)).ifPresent(this::open);
        } else if (entry.input() instanceof DefineVenue) {
            entry.reference().venues.all().forEach(venues::of);
        }
        for (int i = 0; i < loggedOff.size(); i++) {
            loggedOff.get(i).subscription = null;
            loggedOff.get(i).signal(entry.input() instanceof EndDay ? DAY_ENDED : SESSION_ENDED);
        }
        loggedOff.clear();
    }

    public void afterBatch() {
        PortStream.tellAll(grown);
        mailbox.post();
    }

    public void save(Encoder out) {
        out.begin(0);
        for (SoupPort port : all) {
            if (port.subscription != null) {
                out.expect(1).put(port.port.number()).text("", port.subscription);
            }
        }
        out.end();
    }

    public void restore(Decoder saved) {
        restoring = true;
        beginDay();
        restoring = false;
        saved.begin();
        for (int port = saved.takeInt(); port != Directory.NONE; port = saved.takeInt()) {
            requireNonNull(find(port)).subscription = saved.text("", "");
        }
    }

    /** Any thread may ask. User names are compared without regard to case, unless that would make two the same. */
    Optional<SoupPort> named(String user) {
        return all.stream()
                .filter(each -> each.port.isListed() && each.port.name().equalsIgnoreCase(user))
                .max(Comparator.comparing(each -> each.port.name().equals(user)));
    }

    private Audience newAudience(Venue venue) {
        return new Audience(begunWith(everywhere, "-venue-" + venue.number()), new ArrayList<>());
    }

    private void open(Port port) {
        if (port.protocol() == protocol && find(port.number()) == null) {
            Audience audience = venues.of(port.venue());
            SoupPort opened = new SoupPort(
                    port, begunWith(audience.common, "-port-" + port.number()), audience.common, mailbox, grown);
            audience.ports.add(opened);
            byNumber.put(port.number(), opened);
            all.add(opened);
        }
    }

    private MessageStream begunWith(MessageStream earlier, String name) {
        MessageStream stream = entry.streams().open(protocol.label() + name);
        if (!restoring) {
            stream.include(earlier, 0, earlier.size());
        }
        return stream;
    }
}
