package org.breakwater.bench.flow;

import org.breakwater.bench.workload.Tape;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.sequencer.output.Publisher;

/** Puts trades on the tape as a port hears of them, which is as they are made. */
record Taper(Tape tape) implements Publisher {
    @Override
    public String name() {
        return "the tape";
    }

    @Override
    public void onEvent(Event event) {}

    @Override
    public void onTraded(Traded trade, Order buy, Order sell) {
        Flow.record(trade, tape);
    }

    @Override
    public void save(Encoder out) {}

    @Override
    public void restore(Decoder saved) {}
}
