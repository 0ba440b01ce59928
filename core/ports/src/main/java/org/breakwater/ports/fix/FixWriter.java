package org.breakwater.ports.fix;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.codec.Memo;
import org.breakwater.engine.messages.Times;
import org.breakwater.sequencer.output.Entry;
import org.jspecify.annotations.Nullable;
import quickfix.field.ExecID;
import quickfix.field.ExecTransType;
import quickfix.field.TransactTime;

/** Dates FIX's application messages by their input, and puts them in the ports' streams. */
final class FixWriter {
    final Entry entry;
    final Outgoing message = new Outgoing();
    final PastOrdersByPort pastOrders;
    /** The gateway's thread looks in this too. */
    final Map<Integer, FixStream> streams = new ConcurrentHashMap<>();

    private final Int2ObjectHashMap<FixStream> byPort = new Int2ObjectHashMap<>();

    private final OrderState state = new OrderState();
    private final Memo execId = new Memo();
    private long lastInput;
    private int reportsOfInput;
    private long millisecond = Times.NONE;
    private String time = "";

    FixWriter(Entry entry) {
        this.entry = entry;
        pastOrders = new PastOrdersByPort(entry.streams(), entry.reference());
    }

    void add(int port, FixStream stream) {
        byPort.put(port, stream);
        streams.put(port, stream);
        pastOrders.open(port);
    }

    /** So much of the order is trading, which its sizes do not show yet. */
    Outgoing report(Order order, char status, int trading) {
        ExecutionReports.of(message, state.of(order, status, trading), entry.reference());
        MemoTags.echo(order.ticket().memo.array(), order.ticket().memo.length(), message);
        return message;
    }

    /** The place that the next execution report will have among those of the input in hand, from 1. */
    int comingReport() {
        return entry.number() == lastInput ? reportsOfInput + 1 : 1;
    }

    /** Null unless it is a FIX port. */
    @Nullable
    FixStream find(int port) {
        return byPort.get(port);
    }

    /** FIX gives such a report no id, since it tells of nothing new. */
    void sendStatus(int port, Outgoing report) {
        report.set(ExecTransType.FIELD, ExecTransType.STATUS)
                .set(ExecID.FIELD, 0)
                .set(TransactTime.FIELD, time());
        requireNonNull(find(port)).append(report.finish(time()));
    }

    void send(int port, Outgoing outgoing) {
        if (outgoing.isExecutionReport()) {
            reportsOfInput = comingReport();
            lastInput = entry.number();
            sendAs(execId.clear().append(lastInput).append('-').append(reportsOfInput), port, outgoing);
        } else {
            requireNonNull(find(port)).append(outgoing.finish(time()));
        }
    }

    /** For a report whose ExecID follows from its trade, so that a later one can refer to it. */
    void sendAs(Memo id, int port, Outgoing report) {
        report.set(ExecID.FIELD, id.array(), 0, id.length()).set(TransactTime.FIELD, time());
        requireNonNull(find(port)).append(report.finish(time()));
    }

    private String time() {
        if (entry.timeNanos() / Times.MILLISECOND != millisecond) {
            millisecond = entry.timeNanos() / Times.MILLISECOND;
            time = Dialect.TIMESTAMP.format(Times.instant(entry.timeNanos()));
        }
        return time;
    }
}
