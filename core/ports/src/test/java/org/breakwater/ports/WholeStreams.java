package org.breakwater.ports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.soup.RawSoup;
import org.breakwater.sequencer.Exchange;

/**
 * Asks a running exchange for everything that it has sent today, over its sockets, as a member or a subscriber that has
 * lost it all would.
 */
public final class WholeStreams implements AutoCloseable {

    private final Map<String, DatagramSocket> subscribers = new TreeMap<>();
    /** To be given to the exchange. */
    public final List<FeedSettings> feeds = new ArrayList<>();

    public WholeStreams(String... venues) throws IOException {
        InetSocketAddress any = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        for (String venue : venues) {
            for (String kind : FeedSettings.KINDS) {
                DatagramSocket socket = new DatagramSocket(any);
                socket.setSoTimeout(20_000);
                subscribers.put(venue + "." + kind, socket);
                feeds.add(new FeedSettings(
                        venue,
                        kind,
                        List.of((InetSocketAddress) socket.getLocalSocketAddress()),
                        any,
                        Optional.empty()));
            }
        }
    }

    /** A line for each message, with its stream's name and its number. */
    public List<String> of(Map<String, InetSocketAddress> addresses, Exchange exchange, Passwords passwords)
            throws IOException {
        List<String> lines = new ArrayList<>();
        // Above any number that a member has used, here or in an earlier call.
        int fixNumber = 10 * (int) exchange.recorded();
        ReferenceData reference = (ReferenceData) exchange.directory();
        for (Port port : reference.ports.listed()) {
            InetSocketAddress address = addresses.get(
                    port.protocol().isFix() ? "fix" : port.protocol().label());
            String password = passwords.generate(port.name());
            number(
                    lines,
                    port.name(),
                    port.protocol().isFix() ? fix(address, port, password, fixNumber) : soup(address, port, password));
        }
        for (Map.Entry<String, DatagramSocket> feed : subscribers.entrySet()) {
            number(lines, feed.getKey(), mold(feed.getValue(), addresses.get(feed.getKey())));
        }
        return lines;
    }

    @Override
    public void close() {
        subscribers.values().forEach(DatagramSocket::close);
    }

    private static void number(List<String> lines, String stream, List<String> messages) {
        for (int i = 0; i < messages.size(); i++) {
            lines.add(stream + " " + (i + 1) + " " + messages.get(i));
        }
    }

    private static List<String> soup(InetSocketAddress address, Port port, String password) throws IOException {
        int count;
        try (RawSoup late = new RawSoup(address).logIn(port.name(), password, 0, "")) {
            count = Integer.parseInt(late.accepted.substring(10).strip()) - 1;
            late.packet('O', new byte[0]);
            while (late.next() != null) {}
        }
        List<String> messages = new ArrayList<>();
        try (RawSoup whole = new RawSoup(address).logIn(port.name(), password, 1, "")) {
            while (messages.size() < count) {
                messages.add(HexFormat.of().formatHex(whole.next()));
            }
            whole.packet('O', new byte[0]);
            while (whole.next() != null) {}
        }
        return messages;
    }

    /** Without the time of the resend itself, and the checksum that covers it. */
    private static List<String> fix(InetSocketAddress address, Port port, String password, int number)
            throws IOException {
        try (Socket socket = new Socket(address.getAddress(), address.getPort())) {
            socket.setSoTimeout(20_000);
            InputStream in = new BufferedInputStream(socket.getInputStream());
            String head = "|49=" + port.name() + "|52=" + FixTrader.now(0) + "|56="
                    + port.venue().name() + "|";
            OutputStream out = socket.getOutputStream();
            out.write(FixTrader.framed("8=FIX.4.2|35=A|34=" + number + head + "98=0|108=30|554=" + password + "|"));
            int logon = valueOf(nextFix(in), 34);
            out.write(FixTrader.framed("8=FIX.4.2|35=4|34=1" + head + "36=" + (number + 1) + "|"));
            out.write(FixTrader.framed("8=FIX.4.2|35=2|34=" + (number + 1) + head + "7=1|16=" + logon + "|"));
            List<String> messages = new ArrayList<>();
            for (int next = 1; next <= logon; ) {
                String message = nextFix(in);
                if (message.contains("|43=Y|")) {
                    assertThat(valueOf(message, 34)).isEqualTo(next);
                    boolean gapFill = message.contains("|35=4|");
                    next = gapFill ? valueOf(message, 36) : next + 1;
                    messages.add(message.replaceAll(gapFill ? "\\|(52|122|10)=[^|]*" : "\\|(52|10)=[^|]*", ""));
                }
            }
            out.write(FixTrader.framed("8=FIX.4.2|35=5|34=" + (number + 2) + head));
            in.transferTo(OutputStream.nullOutputStream());
            return messages;
        }
    }

    public static String nextFix(InputStream in) throws IOException {
        StringBuilder message = new StringBuilder();
        while (message.length() < 8 || message.indexOf("|10=", message.length() - 8) != message.length() - 8) {
            int next = in.read();
            assertThat(next).as("what follows %s", message).isNotNegative();
            message.append(next == 1 ? '|' : (char) next);
        }
        String text = message.toString();
        assertThat(new String(FixTrader.framed(text.replaceAll("\\|(9|10)=\\d+", "")), ISO_8859_1)
                        .replace('\u0001', '|'))
                .as("its length and checksum")
                .isEqualTo(text);
        return text;
    }

    private static int valueOf(String message, int tag) {
        int at = message.indexOf("|" + tag + "=") + 2 + Integer.toString(tag).length();
        return Integer.parseInt(message.substring(at, message.indexOf('|', at)));
    }

    /** A heartbeat says how many there are. */
    private static List<String> mold(DatagramSocket subscriber, InetSocketAddress requests) throws IOException {
        ByteBuffer heartbeat = receive(subscriber);
        while (heartbeat.getShort(18) != 0) {
            heartbeat = receive(subscriber);
        }
        return upTo(
                        heartbeat.getLong(10) - 1,
                        ISO_8859_1.decode(heartbeat.slice(0, 10)).toString(),
                        requests)
                .stream()
                .map(HexFormat.of()::formatHex)
                .toList();
    }

    /** The first so many messages of a feed, by re-request. */
    public static List<byte[]> upTo(long count, String session, InetSocketAddress requests) throws IOException {
        List<byte[]> messages = new ArrayList<>();
        try (DatagramSocket asking = new DatagramSocket(new InetSocketAddress(requests.getAddress(), 0))) {
            asking.setSoTimeout(20_000);
            while (messages.size() < count) {
                byte[] request = ByteBuffer.allocate(20)
                        .put(session.getBytes(ISO_8859_1))
                        .putLong(messages.size() + 1)
                        .putShort((short) Math.min(1_000, count - messages.size()))
                        .array();
                asking.send(new DatagramPacket(request, request.length, requests));
                ByteBuffer answer = receive(asking).position(20);
                assertThat(answer.getLong(10)).isEqualTo(messages.size() + 1);
                for (int left = answer.getShort(18); left > 0; left--) {
                    byte[] message = new byte[answer.getShort()];
                    answer.get(message);
                    messages.add(message);
                }
            }
        }
        return messages;
    }

    private static ByteBuffer receive(DatagramSocket socket) throws IOException {
        DatagramPacket packet = new DatagramPacket(new byte[2_048], 2_048);
        socket.receive(packet);
        return ByteBuffer.wrap(packet.getData(), 0, packet.getLength());
    }
}
