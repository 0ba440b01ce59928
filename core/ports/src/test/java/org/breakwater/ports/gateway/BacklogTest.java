package org.breakwater.ports.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.breakwater.journal.Durability;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.WaitStrategy;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One gateway, whose every client is sent the same bytes. */
class BacklogTest {
    private static final byte[] CHUNK = new byte[32 << 10];

    private final List<Connection> connections = new CopyOnWriteArrayList<>();
    private final List<Socket> clients = new ArrayList<>();
    private Exchange exchange;
    private Gateway gateway;
    private InetSocketAddress address;

    @BeforeEach
    void listen(@TempDir Path folder) throws Exception {
        exchange = Exchange.in(folder).durability(Durability.OS).start();
        gateway = new Gateway("test", exchange, WaitStrategy.BLOCKING);
        address = gateway.listen(new Listen(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0)), connection -> {
            connection.admit(Integer.MAX_VALUE);
            connections.add(connection);
            connection.send(new byte[1]);
            return new Connection.Handler() {
                @Override
                public boolean onBytes(ByteBuffer in) {
                    return false;
                }

                @Override
                public void onClosed() {}
            };
        });
        gateway.start();
    }

    @AfterEach
    void close() throws IOException {
        for (Socket client : clients) {
            client.close();
        }
        gateway.close();
        exchange.close();
    }

    @Test
    void clientsThatStopReadingShareOneBoundAndOneThatReadsLosesNothing() throws Exception {
        InputStream reader = connect().getInputStream();
        for (int stalled = 0; stalled < 20; stalled++) {
            connect();
        }

        for (int sent = 0; sent < 2 * Backlog.MAX_BYTES; sent += CHUNK.length) {
            long held = onGateway(() -> {
                connections.forEach(connection -> connection.send(CHUNK));
                return connections.stream().mapToLong(Connection::heldBytes).sum();
            });
            assertThat(held).isLessThanOrEqualTo(Backlog.MAX_BYTES);
            assertThat(reader.readNBytes(CHUNK.length)).hasSameSizeAs(CHUNK);
        }

        assertThat(onGateway(
                        () -> connections.stream().filter(Connection::isOpen).toList()))
                .containsExactly(connections.get(0));
    }

    @Test
    void connectionsWhoseSessionsHaveEndedCannotKeepAMemberOut() throws Exception {
        for (int i = 0; i < Acceptor.MAX_CONNECTIONS; i++) {
            connect();
        }
        onGateway(() -> {
            connections.get(7).leave();
            return true;
        });

        connect();

        assertThat(onGateway(() ->
                        connections.stream().filter(each -> !each.isOpen()).toList()))
                .containsExactly(connections.get(7));
    }

    private Socket connect() throws IOException {
        Socket client = new Socket(address.getAddress(), address.getPort());
        clients.add(client);
        client.setSoTimeout(20_000);
        assertThat(client.getInputStream().read()).isZero();
        return client;
    }

    private <T> T onGateway(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, gateway).join();
    }
}
