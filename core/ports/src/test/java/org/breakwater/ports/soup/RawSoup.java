package org.breakwater.ports.soup;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.breakwater.engine.messages.Times;
import org.breakwater.ports.Table;

/** A SoupBinTCP client that is nothing but a socket. */
public final class RawSoup implements AutoCloseable {
    private final Socket socket;
    private final DataInputStream in;
    public int heartbeats;

    /** The session, and then the number of the next message, as the login's answer gave them. */
    public String accepted = "";

    public RawSoup(InetSocketAddress address) throws IOException {
        this(address, new Socket());
    }

    public RawSoup(InetSocketAddress address, Socket socket) throws IOException {
        this.socket = socket;
        socket.setReceiveBufferSize(64 << 10);
        socket.connect(address);
        socket.setSoTimeout(20_000);
        socket.setTcpNoDelay(true);
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
    }

    /** A blank timeout makes it a 3.00 login. */
    public RawSoup logIn(String user, String password, long next, String timeout) throws IOException {
        packet(
                'L',
                String.format(
                                "%-6s%-10s%10s%20d%s",
                                user, password, "", next, timeout.isEmpty() ? "" : String.format("%5s", timeout))
                        .getBytes(US_ASCII));
        byte[] answer = next();
        if (answer == null) {
            throw new EOFException("the exchange hung up on a login");
        }
        assertThat((char) answer[0]).isEqualTo('A');
        accepted = new String(answer, 1, answer.length - 1, US_ASCII);
        return this;
    }

    public void send(int length, String cells) throws IOException {
        packet('U', Table.bytes(length, cells));
    }

    public void packet(char type, byte[] payload) throws IOException {
        write(ByteBuffer.allocate(3 + payload.length)
                .putShort((short) (payload.length + 1))
                .put((byte) type)
                .put(payload)
                .array());
    }

    public synchronized void write(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
    }

    public void endOutput() throws IOException {
        try {
            socket.shutdownOutput();
        } catch (SocketException alreadyClosed) {
            socket.close();
        }
    }

    public void expect(char packetType, int length, String cells) throws IOException {
        byte[] packet = next();
        assertThat(packet).as("a packet for %s", cells).isNotNull();
        Table.assertIs(Arrays.copyOfRange(packet, 1, packet.length), length, cells);
        assertThat((char) packet[0]).isEqualTo(packetType);
    }

    /** Passes over others to the next message of this type, and returns it without its packet's type. */
    public byte[] nextOf(String type) throws IOException {
        while (true) {
            byte[] packet = next();
            assertThat(packet).as("a message of type %s", type).isNotNull();
            if (new String(packet, US_ASCII).startsWith(type, 1)) {
                return Arrays.copyOfRange(packet, 1, packet.length);
            }
        }
    }

    /** The same, of which only these cells are looked at. */
    public void expectOf(String type, String cells) throws IOException {
        byte[] message = nextOf(type);
        Table.assertIs(message, message.length, "0?" + message.length + " " + cells);
    }

    public void skip(int packets) throws IOException {
        for (int i = 0; i < packets; i++) {
            assertThat(next()).isNotNull();
        }
    }

    /** The next packet that is not a heartbeat, type first; null once the exchange has hung up. */
    public byte[] next() throws IOException {
        try {
            for (long limit = System.nanoTime() + 20 * Times.SECOND; System.nanoTime() - limit < 0; heartbeats++) {
                byte[] packet = new byte[in.readUnsignedShort()];
                in.readFully(packet);
                if (packet[0] != 'H') {
                    return packet;
                }
            }
            throw new AssertionError("nothing but heartbeats");
        } catch (EOFException | SocketException closed) {
            return null;
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
