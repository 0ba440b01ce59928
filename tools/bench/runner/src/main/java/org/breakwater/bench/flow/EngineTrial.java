package org.breakwater.bench.flow;

import org.breakwater.bench.workload.Tape;
import org.breakwater.bench.workload.Trial;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Encoder;

/** The whole engine, with every event encoded, and no journal. */
final class EngineTrial implements Trial {
    /** A million a second, so that the limits' windows roll. */
    private static final long NANOS_APART = 1_000;

    private final Flow flow;
    private final Tape tape = new Tape();
    private final Encoder events = new Encoder();
    private final Engine engine = new Engine(event -> {
        events.onEvent(event);
        Flow.record(event, tape);
    });

    EngineTrial(Flow flow) {
        this.flow = flow;
        Flow.listing().forEach(definition -> engine.apply(0, definition));
        Flow.logIn(login -> engine.apply(0, login));
    }

    @Override
    public void send(int from, int to) {
        for (int i = from; i < to; i++) {
            send(i);
        }
    }

    private void send(int i) {
        events.clear();
        engine.apply(i * NANOS_APART, flow.input(i));
    }

    @Override
    public Tape tape() {
        return tape;
    }

    @Override
    public void close() {}
}
