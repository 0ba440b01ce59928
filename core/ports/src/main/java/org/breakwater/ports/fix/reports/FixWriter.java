package org.breakwater.ports.fix.reports;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Times;
import org.breakwater.ports.fix.codec.FixEncoder;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.stream.FixStream;
import org.breakwater.ports.fix.stream.Report;
import org.breakwater.sequencer.output.OutputContext;
import org.jspecify.annotations.Nullable;

/** Dates FIX's application messages by their input, and puts them in the ports' streams. */
final class FixWriter {
    final OutputContext context;
    /** Each Execution Report is made in this, in turn. */
    final Report report = new Report();
    /** The gateway's thread looks in this too. */
    final Map<Integer, FixStream> streams = new ConcurrentHashMap<>();

    private final FixEncoder text = new FixEncoder();
    private final Encoder frame = new Encoder();
    private @Nullable FixStream[] byPort = {};
    private long lastInput;
    private int reportsOfInput;

    FixWriter(OutputContext context) {
        this.context = context;
    }

    void add(int port, FixStream stream) {
        byPort = Arrays.copyOf(byPort, Math.max(byPort.length, port + 1));
        byPort[port] = stream;
        streams.put(port, stream);
    }

    /** Null unless it is a FIX port. */
    @Nullable
    FixStream find(int port) {
        return port > 0 && port < byPort.length ? byPort[port] : null;
    }

    /** The place that the next Execution Report will have among those of the input in hand, from 1. */
    int comingReport() {
        return context.number() == lastInput ? reportsOfInput + 1 : 1;
    }

    /** Gives it the next ExecID. */
    void send(int port, Report report) {
        reportsOfInput = comingReport();
        lastInput = context.number();
        append(port, report, lastInput, reportsOfInput);
    }

    /** For a report whose ExecID follows from its trade, so that a later one can refer to it, or which has none. */
    void sendAs(CharSequence execId, int port, Report report) {
        report.others.put(Tag.EXEC_ID, execId);
        append(port, report, 0, 0);
    }

    /** Begins a message of any other type. Its tags go out in the order that they are given. */
    FixEncoder begin(String type) {
        return text.beginStored(type, millis());
    }

    void send(int port, FixEncoder begun) {
        requireNonNull(find(port)).append(begun);
    }

    private void append(int port, Report report, long input, int place) {
        report.millis = millis();
        report.input = input;
        report.place = place;
        frame.clear();
        report.save(frame);
        requireNonNull(find(port)).append(frame.array(), frame.length());
    }

    private long millis() {
        return context.timeNanos() / Times.MILLISECOND;
    }
}
