package org.breakwater.ports.fix;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.breakwater.engine.messages.input.FixSent;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Registry;
import org.breakwater.journal.streams.Cursor;
import quickfix.field.LastShares;

/** Finds the fills, busts and adjustments that FIX ports have not been sent by midnight, for the next day to send. */
final class OwedFills {
    /** Shared among the ports that are owed any. The engine holds them over the roll, at about 500 bytes each. */
    private static final int MOST = 100_000;
    /** A drop copy that nobody reads is owed its whole day, so only so many reports are looked at for each fill. */
    private static final int REPORTS_A_FILL = 10;

    private OwedFills() {}

    /** The streams are by port. Of one that is owed more than its share, the latest are taken. */
    static List<Input> of(Map<Integer, FixStream> streams, Registry<Port> ports) {
        Map<Integer, FixStream> owed = new TreeMap<>(streams);
        owed.keySet().removeIf(port -> ports.listed(port) == null);
        owed.values().removeIf(stream -> stream.copyOfNumbers().delivered == stream.messages.committed());
        List<Input> all = new ArrayList<>();
        owed.forEach((port, stream) -> all.addAll(latest(port, stream, MOST / owed.size())));
        return all;
    }

    private static Deque<FixSent> latest(int port, FixStream stream, int most) {
        Deque<FixSent> fills = new ArrayDeque<>();
        Cursor cursor = stream.messages.newCursor();
        long end = stream.messages.committed();
        long first = Math.max(stream.copyOfNumbers().delivered, end - (long) REPORTS_A_FILL * most);
        for (long index = first; index < end && cursor.moveTo(index); index++) {
            FixSent sent = new FixSent();
            sent.port = port;
            sent.carried = Arrays.copyOfRange(cursor.bytes(), cursor.offset(), cursor.offset() + cursor.length());
            if (tellsOfATrade(sent.carried)) {
                fills.add(sent);
            }
            if (fills.size() > most) {
                fills.remove();
            }
        }
        return fills;
    }

    private static boolean tellsOfATrade(byte[] report) {
        return !MemoTags.read(report).getOrDefault(LastShares.FIELD, "0").equals("0");
    }
}
