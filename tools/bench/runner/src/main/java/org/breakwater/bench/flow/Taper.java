package org.breakwater.bench.flow;

import org.breakwater.bench.workload.Tape;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.sequencer.output.Publisher;

/** Puts trades on the tape as a port hears of them, which is as they are made. */
record Taper(Tape tape) implements Publisher {
    @Override
    public String name() {
        return "the tape";
    }

    @Override
    public void onTrade(Traded trade, OrderUpdate buyer, OrderUpdate seller) {
        Flow.record(trade, tape);
    }
}
