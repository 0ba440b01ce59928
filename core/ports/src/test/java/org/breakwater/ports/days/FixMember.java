package org.breakwater.ports.days;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.BitSet;
import org.breakwater.engine.messages.input.DefinePort;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.sequencer.SystemClock;

/**
 * A client of FIX, or of a drop copy. Heartbeats fall whenever the port looks, and use up numbers, so it checks each
 * message's number, length and checksum itself, and keeps the message without them and without its SendingTime.
 */
final class FixMember extends Member {
    private static final DateTimeFormatter TIMESTAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HH:mm:ss.SSS").withZone(ZoneOffset.UTC);

    /** The MsgSeqNum of its last message. */
    int lastSent;

    private final BitSet received = new BitSet();
    private volatile int logon;
    private int highest;

    FixMember(DefinePort port, int number) {
        super(port, number);
    }

    @Override
    void logIn(InetSocketAddress address, String password) throws Exception {
        logon = 0;
        connect(address);
        send("A", "98=0|108=30|554=" + password + "|");
        await("a Logon", () -> logon != 0);
        if (firstMissing() < logon) {
            send("2", "7=" + firstMissing() + "|16=" + (logon - 1) + "|");
            await("a resend", () -> firstMissing() > logon);
        }
    }

    /** The fields may begin with those of the header. */
    void send(String type, String fields) throws IOException {
        String body = "35=%s|34=%d|49=%s|52=%s|56=%s|%s"
                .formatted(type, ++lastSent, port.name, TIMESTAMP.format(SystemClock.now()), port.venue, fields);
        write(framed(body).replace('|', '\u0001').getBytes(ISO_8859_1));
    }

    @Override
    void heartbeat() throws IOException {
        send("0", "");
    }

    @Override
    void logOut() throws IOException {
        send("5", "");
    }

    @Override
    boolean isLastSent(PortInput input) {
        return input.port == number && input.msgSeqNum == lastSent;
    }

    @Override
    void readMessage(DataInputStream in) throws IOException {
        String version = readField(in);
        String length = readField(in);
        String body = text(in.readNBytes(Integer.parseInt(length.substring(2, length.length() - 1))));
        assertThat(version + length + body + readField(in)).isEqualTo(framed(body));

        Sent message = new Sent(port.name, "|" + body);
        String type = message.tag(35);
        if (!"014".contains(type)) {
            String stream = "235A".contains(type) ? port.name + ".session" : port.name;
            heard.add(new Sent(stream, message.text()).withoutTag(34).withoutTag(52));
        }
        count(message);
    }

    private synchronized void count(Sent message) {
        int sequence = Integer.parseInt(message.tag(34));
        if (!message.has("43=Y")) {
            assertThat(sequence == highest + 1 || (message.has("35=A") && sequence > highest))
                    .as("%s follows number %d", message, highest)
                    .isTrue();
            highest = sequence;
        }
        received.set(sequence, message.has("35=4") ? Integer.parseInt(message.tag(36)) : sequence + 1);
        if (message.has("35=A")) {
            logon = sequence;
        }
    }

    private synchronized int firstMissing() {
        return received.nextClearBit(1);
    }

    private static String framed(String body) {
        String message = "8=FIX.4.2|9=" + body.length() + "|" + body;
        return message
                + "10=%03d|".formatted(message.replace('|', '\u0001').chars().sum() % 256);
    }

    private static String readField(DataInputStream in) throws IOException {
        StringBuilder field = new StringBuilder();
        for (int next = in.readUnsignedByte(); next != 1; next = in.readUnsignedByte()) {
            field.append((char) next);
        }
        return field + "|";
    }

    private static String text(byte[] bytes) {
        return new String(bytes, ISO_8859_1).replace('\u0001', '|');
    }
}
