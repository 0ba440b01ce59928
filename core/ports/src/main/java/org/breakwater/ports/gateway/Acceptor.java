package org.breakwater.ports.gateway;

import com.sun.management.UnixOperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.List;

/** A listening socket, which keeps a crowd of strangers from taking what members and the journal need. */
final class Acceptor implements Runnable {
    /** Makes a socket one of the gateway's connections. */
    interface Opener {
        Connection open(SocketChannel channel) throws IOException;
    }

    static final int MAX_CONNECTIONS = 2_000;
    static final int MAX_LOGGING_IN = 500;
    /** File descriptors that are left for snapshots, streams and the next day's journal. */
    private static final int RESERVED_DESCRIPTORS = 64;

    private final ServerSocketChannel server = ServerSocketChannel.open();
    private final SelectionKey key;
    private final List<Connection> connections;
    private final Opener opener;
    private final QuietLog log;

    Acceptor(Selector selector, List<Connection> connections, Opener opener, QuietLog log) throws IOException {
        this.connections = connections;
        this.opener = opener;
        this.log = log;
        key = server.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT, this);
    }

    InetSocketAddress bind(InetSocketAddress address) throws IOException {
        server.setOption(StandardSocketOptions.SO_REUSEADDR, true);
        return (InetSocketAddress) server.bind(address, MAX_CONNECTIONS).getLocalAddress();
    }

    /** A connection is waiting. */
    @Override
    public void run() {
        try {
            SocketChannel channel = server.accept();
            if (channel != null) {
                admit(channel);
            }
        } catch (IOException e) {
            // With no descriptor to be had it is still waiting, and the selector would say so again at once.
            key.interestOps(0);
            log.warn("Could not accept a connection: " + e.getMessage());
        }
    }

    /** Tries again after a failure. */
    void poll() {
        if (key.isValid()) {
            key.interestOps(SelectionKey.OP_ACCEPT);
        }
    }

    void close() throws IOException {
        server.close();
    }

    private void admit(SocketChannel channel) throws IOException {
        Connection connection;
        try {
            connection = opener.open(channel);
        } catch (IOException alreadyGone) {
            channel.close();
            return;
        }
        // The oldest goes, and not the newest, so that a crowd of idle strangers cannot keep a member out.
        List<Connection> waiting =
                connections.stream().filter(Connection::isLoggingIn).toList();
        if (waiting.size() > MAX_LOGGING_IN) {
            waiting.get(0)
                    .refuse("more than " + MAX_LOGGING_IN + " connections have yet to log in, and it is the oldest");
        } else if (waiting.size() > 1 && areDescriptorsScarce()) {
            waiting.get(0)
                    .refuse("the process is short of file descriptors, and it is the oldest that has yet to log in");
        }
        // Those that are leaving give way, or one member could take every place by logging in and out.
        if (connections.stream().filter(each -> !each.isClosed()).count() > MAX_CONNECTIONS) {
            connections.stream()
                    .filter(Connection::isLeaving)
                    .findFirst()
                    .ifPresentOrElse(
                            Connection::close,
                            () -> connection.refuse("there are already " + MAX_CONNECTIONS + " connections"));
        }
    }

    private static boolean areDescriptorsScarce() {
        try {
            return ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean system
                    && system.getMaxFileDescriptorCount() - system.getOpenFileDescriptorCount() < RESERVED_DESCRIPTORS;
        } catch (InternalError noneLeftToCountThemWith) {
            return true;
        }
    }
}
