package org.breakwater.ports.fix;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.engine.codec.Memo;
import org.breakwater.engine.messages.Times;
import org.breakwater.sequencer.output.Entry;
import org.jspecify.annotations.Nullable;
import quickfix.field.ExecID;
import quickfix.field.TransactTime;

/** Dates FIX's application messages by their input, and puts them in the ports' streams. */
final class FixWriter {
    final Entry entry;
    final Outgoing message = new Outgoing();
    /** The gateway's thread looks in this too. */
    final Map<Integer, FixStream> streams = new ConcurrentHashMap<>();

    private final Int2ObjectHashMap<FixStream> byPort = new Int2ObjectHashMap<>();
    private final Memo execId = new Memo();
    private long lastSequence;
    private int reportsOfInput;
    private long millisecond = Times.NONE;
    private String time = "";

    FixWriter(Entry entry) {
        this.entry = entry;
    }

    void add(int port, FixStream stream) {
        byPort.put(port, stream);
        streams.put(port, stream);
    }

    /** Null unless it is a FIX port. */
    @Nullable
    FixStream find(int port) {
        return byPort.get(port);
    }

    void send(int port, Outgoing outgoing) {
        if (outgoing.isExecutionReport()) {
            reportsOfInput = entry.sequence() == lastSequence ? reportsOfInput + 1 : 1;
            lastSequence = entry.sequence();
            execId.clear().append(lastSequence).append('-').append(reportsOfInput);
            outgoing.set(ExecID.FIELD, execId.array(), 0, execId.length()).set(TransactTime.FIELD, time());
        }
        requireNonNull(find(port)).append(outgoing.finish(time()));
    }

    private String time() {
        if (entry.timeNanos() / Times.MILLISECOND != millisecond) {
            millisecond = entry.timeNanos() / Times.MILLISECOND;
            time = Dialect.TIMESTAMP.format(Times.instant(entry.timeNanos()));
        }
        return time;
    }
}
