package org.breakwater.ports.fix.reports;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.breakwater.engine.messages.input.FixSent;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.journal.streams.Cursor;
import org.breakwater.ports.fix.codec.Pairs;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.stream.Envelope;
import org.breakwater.ports.fix.stream.FixStream;

/** Finds the fills, busts and adjustments that FIX ports have not been sent by midnight, for the next day to send. */
final class OwedFills {
    /** Shared among the ports that are owed any. The engine holds them over the roll, at about 500 bytes each. */
    private static final int MOST = 100_000;
    /** A drop copy that nobody reads is owed its whole day, so only so many reports are looked at for each fill. */
    private static final int REPORTS_A_FILL = 10;

    private OwedFills() {}

    /** The streams are by port. Of one that is owed more than its share, the latest are taken. */
    static List<Input> of(Map<Integer, FixStream> streams, ReferenceData reference) {
        Map<Integer, FixStream> owed = new TreeMap<>(streams);
        owed.keySet().removeIf(port -> reference.ports.listed(port) == null);
        owed.values().removeIf(stream -> stream.copyOfNumbers().delivered == stream.messages.committed());
        Envelope printer = new Envelope("", "", reference);
        List<Input> all = new ArrayList<>();
        owed.forEach((port, stream) -> all.addAll(latest(port, stream, MOST / owed.size(), printer)));
        return all;
    }

    private static Deque<FixSent> latest(int port, FixStream stream, int most, Envelope printer) {
        Deque<FixSent> fills = new ArrayDeque<>();
        Cursor cursor = stream.messages.newCursor();
        long end = stream.messages.committed();
        long first = Math.max(stream.copyOfNumbers().delivered, end - (long) REPORTS_A_FILL * most);
        for (long index = first; index < end && cursor.moveTo(index); index++) {
            FixSent sent = new FixSent();
            sent.port = port;
            sent.carried = printer.of(cursor).asText();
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
        return !new Pairs().of(report, report.length).text(Tag.LAST_SHARES).isEmpty();
    }
}
