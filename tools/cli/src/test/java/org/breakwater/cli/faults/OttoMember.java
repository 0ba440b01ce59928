package org.breakwater.cli.faults;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** Trades over OTTO. At each login it asks for its latest messages again, and sends again what had no answer. */
class OttoMember extends Member {
    static final int PORT = 9002;

    private static final int MOST_UNANSWERED = 2_000;
    private static final AtomicInteger IDS = new AtomicInteger();

    final Map<String, byte[]> unanswered = new LinkedHashMap<>();

    /** So many more go in its next turn, which fills whole packets between the nodes. */
    volatile int burst;

    String name;
    String session = "";
    long highest;

    private long next;

    OttoMember(Told told, List<Integer> nodes, String name) {
        super(told, nodes, PORT);
        this.name = name;
    }

    @Override
    void logIn() throws IOException {
        next = session.equals(told.session) ? Math.max(1, highest - 100) : 1;
        write(packet('L', text("%-6s%-10s%10s%20d%5d".formatted(name, PASSWORD, "", next, 30_000))));
    }

    @Override
    void read(DataInputStream in) throws IOException {
        byte[] bytes = new byte[in.readUnsignedShort()];
        in.readFully(bytes);
        String packet = new String(bytes, ISO_8859_1);
        if (packet.startsWith("A")) {
            onAccepted(
                    packet.substring(1, 11), Long.parseLong(packet.substring(11).strip()));
        } else if (packet.startsWith("S")) {
            highest = Math.max(highest, next);
            if (told.message(name + " " + session, next++, packet)) {
                onNews(packet);
            }
        } else if (packet.startsWith("U")) {
            onNews(packet);
        }
    }

    @Override
    void takeTurn() throws IOException {
        write(packet('R', new byte[0]));
        int count = Math.min(1 + burst, MOST_UNANSWERED - unanswered.size());
        burst = 0;
        for (int i = 0; i < count; i++) {
            order("FLOW", i % 2 == 0 ? "BS".charAt(IDS.get() / 3 % 2) : 'B', 1_000_000);
        }
    }

    void order(String firm, char side, long price) throws IOException {
        String id = "o" + IDS.incrementAndGet();
        request(
                id,
                ByteBuffer.allocate(49)
                        .put(text("B" + firm))
                        .putInt(1)
                        .put(text("%-16sNN%sL".formatted(id, side)))
                        .putLong(price)
                        .putShort((short) 1)
                        .put(text("DCN"))
                        .putInt(0)
                        .put(text("L"))
                        .putShort((short) 1)
                        .array());
    }

    void request(String id, byte[] message) throws IOException {
        unanswered.put(id, packet('U', message));
        write(unanswered.get(id));
    }

    void onNews(String packet) {
        if (packet.charAt(1) == 'b') {
            String id = packet.substring(26, 42).strip();
            unanswered.remove(id);
            told.acknowledged(id);
            lastAnswered = System.nanoTime();
        } else if (packet.charAt(1) == 'j') {
            unanswered.remove(packet.substring(11, 27).strip());
        }
    }

    static byte[] text(String text) {
        return text.getBytes(ISO_8859_1);
    }

    private void onAccepted(String given, long first) throws IOException {
        if (given.equals(session)) {
            told.require(first == next, name + " asked for message " + next + ", and the stream ends at " + first);
        } else {
            // An id is good for a day, so one that was sent again in the next would be a new order.
            unanswered.clear();
            highest = 0;
        }
        told.require(given.compareTo(told.session) >= 0, "the session went back to " + given);
        session = given;
        told.session = given;
        next = first;
        isLoggedIn = true;
        for (byte[] request : unanswered.values()) {
            write(request);
        }
    }

    private static byte[] packet(char type, byte[] payload) {
        return ByteBuffer.allocate(3 + payload.length)
                .putShort((short) (1 + payload.length))
                .put((byte) type)
                .put(payload)
                .array();
    }
}
