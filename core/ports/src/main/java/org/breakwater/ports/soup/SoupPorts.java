package org.breakwater.ports.soup;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.agrona.collections.LongArrayList;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.wire.Packet;
import org.jspecify.annotations.Nullable;

/** All the ports of one protocol. */
public final class SoupPorts {
    private final Gateway gateway;
    private final Protocol protocol;
    private final Map<Integer, SoupPort> ports = new TreeMap<>();
    /**
     * The messages that every port gets are spooled once. These are pairs of a venue and a place, for ports that are
     * defined later.
     */
    private final LongArrayList common = new LongArrayList();

    public SoupPorts(Gateway gateway, Protocol protocol) {
        this.gateway = gateway;
        this.protocol = protocol;
    }

    /** Null unless it is a port of this protocol. */
    public @Nullable SoupPort find(int number) {
        return ports.get(number);
    }

    public SoupPort get(Port port) {
        return requireNonNull(find(port.number()));
    }

    public Stream<SoupPort> on(int venue) {
        return ports.values().stream().filter(each -> each.port.venue().number() == venue);
    }

    public Stream<SoupPort> of(int venue, int identifier) {
        return on(venue).filter(each -> each.port.actingFor(identifier) != null);
    }

    /**
     * Adds a message to the stream of every port on a venue, or on any if it is {@link Directory#NONE}, that the filter
     * lets through.
     */
    public void broadcast(int venue, Packet message, Predicate<SoupPort> filter) {
        long place = gateway.spool().store(Soup.packet(Soup.SEQUENCED, message.bytes()));
        common.addLong(venue);
        common.addLong(place);
        (venue == Directory.NONE ? ports.values().stream() : on(venue))
                .filter(filter)
                .forEach(port -> port.add(place));
    }

    Protocol protocol() {
        return protocol;
    }

    Collection<SoupPort> all() {
        return ports.values();
    }

    /** User names are compared without regard to case, unless that would make two the same. */
    Optional<SoupPort> named(String user) {
        return ports.values().stream()
                .filter(each -> each.port.isListed() && each.port.name().equalsIgnoreCase(user))
                .max(Comparator.comparing(each -> each.port.name().equals(user)));
    }

    void open(Port port) {
        if (port.protocol() == protocol && !ports.containsKey(port.number())) {
            SoupPort opened = new SoupPort(gateway, port);
            for (int i = 0; i < common.size(); i += 2) {
                if (common.getLong(i) == Directory.NONE
                        || common.getLong(i) == port.venue().number()) {
                    opened.add(common.getLong(i + 1));
                }
            }
            ports.put(port.number(), opened);
        }
    }
}
