package org.breakwater.ports.fix.session;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.breakwater.ports.gateway.Connection;
import org.jspecify.annotations.Nullable;

/** The messages that came after a gap in MsgSeqNum, which wait until it has been filled. */
final class Gap {
    private static final int MAX_BYTES = 1 << 20;
    /** About what a message takes in memory, beyond its bytes. */
    private static final int ENTRY_BYTES = 80;

    private final Connection connection;
    private final NavigableMap<Integer, byte[]> waiting = new TreeMap<>();
    private int bytes;
    /** The last missing number that a ResendRequest has asked for. */
    private int askedUpTo;

    Gap(Connection connection) {
        this.connection = connection;
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    boolean isOverfull() {
        return bytes > MAX_BYTES;
    }

    /** No bytes stand for a message that has been acted on, and has only to be counted. True if a resend is needed. */
    boolean add(int number, byte[] message, int expected) {
        if (waiting.putIfAbsent(number, message) == null) {
            hold(message, 1);
        }
        boolean isNew = expected > askedUpTo;
        askedUpTo = isNew ? number - 1 : askedUpTo;
        return isNew;
    }

    /** The message with this number, if it waits. Earlier ones are forgotten, since a gap fill has passed them. */
    byte @Nullable [] take(int number) {
        while (!waiting.isEmpty() && waiting.firstKey() <= number) {
            Map.Entry<Integer, byte[]> first = waiting.pollFirstEntry();
            hold(first.getValue(), -1);
            if (first.getKey() == number) {
                return first.getValue();
            }
        }
        return null;
    }

    void clear() {
        take(Integer.MAX_VALUE);
        askedUpTo = 0;
    }

    private void hold(byte[] message, int sign) {
        bytes += sign * Math.max(message.length, ENTRY_BYTES);
        connection.hold((long) sign * (message.length + ENTRY_BYTES));
    }
}
