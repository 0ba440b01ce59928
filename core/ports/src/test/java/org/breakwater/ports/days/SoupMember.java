package org.breakwater.ports.days;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import org.breakwater.engine.messages.input.DefinePort;
import org.breakwater.engine.messages.input.PortInput;

/** A client of OTTO or SQF. */
final class SoupMember extends Member {
    /** In milliseconds, for its next login. Blank leaves the port's own. */
    String timeout = "";

    private long sequenced;
    private volatile boolean accepted;

    SoupMember(DefinePort port, int number) {
        super(port, number);
    }

    @Override
    void logIn(InetSocketAddress address, String password) throws Exception {
        accepted = false;
        connect(address);
        packet(
                'L',
                "%-6s%-10s%10s%20d%5s"
                        .formatted(port.name, password, "", sequenced + 1, timeout)
                        .getBytes(US_ASCII));
        await("Login Accepted", () -> accepted);
    }

    void send(Bytes request) throws IOException {
        packet('U', request.toArray());
    }

    @Override
    void heartbeat() throws IOException {
        packet('R', new byte[0]);
    }

    @Override
    void logOut() throws IOException {
        packet('O', new byte[0]);
    }

    @Override
    boolean isLastSent(PortInput input) {
        return input.port == number;
    }

    @Override
    void readMessage(DataInputStream in) throws IOException {
        byte[] packet = in.readNBytes(in.readUnsignedShort());
        if (packet[0] != 'H') {
            heard.add(Sent.binary(port.name, packet));
        }
        sequenced += packet[0] == 'S' ? 1 : 0;
        if (packet[0] == 'A') {
            accepted = true;
        }
    }

    private void packet(char type, byte[] payload) throws IOException {
        write(ByteBuffer.allocate(3 + payload.length)
                .putShort((short) (payload.length + 1))
                .put((byte) type)
                .put(payload)
                .array());
    }
}
