package org.breakwater.ports.gateway;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The memory that one gateway's connections hold because of their clients: output that has not been read, and messages
 * that wait for a gap to be filled. When it is used up, the client that holds the most is cut off.
 */
final class Backlog {
    static final int MAX_BYTES = 64 << 20;

    private final List<Connection> connections;
    private long bytes;

    Backlog(List<Connection> connections) {
        this.connections = connections;
    }

    /** Connections then take less from their streams at a time, and keep no buffer that they are not using. */
    boolean isTight() {
        return bytes > MAX_BYTES / 4;
    }

    /** Negative for what has been let go. */
    void add(long more) {
        bytes += more;
        while (more > 0 && bytes > MAX_BYTES) {
            Collections.max(connections, Comparator.comparingLong(Connection::heldBytes))
                    .shed();
        }
    }
}
