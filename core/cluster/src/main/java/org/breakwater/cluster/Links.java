package org.breakwater.cluster;

import io.aeron.Aeron;
import io.aeron.Publication;
import io.aeron.exceptions.RegistrationException;
import java.util.ArrayList;
import java.util.List;
import org.agrona.DirectBuffer;
import org.breakwater.engine.messages.Times;
import org.jspecify.annotations.Nullable;

/**
 * A stream to each of the other nodes. Nothing here waits, and a message to a node that cannot take it is dropped. For
 * one thread.
 */
final class Links {
    /** Any path carries these, so the nodes can still tell each other that larger ones are being lost. */
    static final int SMALL_PACKETS = 512;

    private static final class Link {
        final int node;
        long request = Aeron.NULL_VALUE;
        long nextTry = System.nanoTime();

        @Nullable
        Publication publication;

        Link(int node) {
            this.node = node;
        }
    }

    private final Driver driver;
    private final int stream;
    private final int mtu;
    private final List<Link> links = new ArrayList<>();

    Links(Driver driver, int stream, int mtu) {
        this.driver = driver;
        this.stream = stream;
        this.mtu = mtu;
        driver.others().forEach(node -> links.add(new Link(node)));
    }

    /** To be called often, since a node has no link until its name resolves and there is a route to it. */
    void connect() {
        for (Link link : links) {
            if (link.publication == null) {
                connect(link);
            }
        }
    }

    void send(int node, DirectBuffer message) {
        for (Link link : links) {
            if (link.node == node && link.publication != null) {
                offer(link.publication, message);
            }
        }
    }

    void sendToAll(DirectBuffer message) {
        links.forEach(link -> send(link.node, message));
    }

    private void connect(Link link) {
        try {
            if (link.request != Aeron.NULL_VALUE) {
                link.publication = driver.aeron.getPublication(link.request);
            } else if (driver.hosts.isKnown(link.node) && System.nanoTime() - link.nextTry >= 0) {
                link.request = driver.aeron.asyncAddPublication(
                        driver.cluster.archiveChannel(link.node) + "|mtu=" + mtu, stream);
            }
        } catch (RegistrationException noRoute) {
            link.request = Aeron.NULL_VALUE;
            link.nextTry = System.nanoTime() + Times.SECOND;
        }
    }

    /** Aeron turns one message away each time that it moves to a new buffer. */
    private static void offer(Publication publication, DirectBuffer message) {
        if (publication.offer(message) == Publication.ADMIN_ACTION) {
            publication.offer(message);
        }
    }
}
