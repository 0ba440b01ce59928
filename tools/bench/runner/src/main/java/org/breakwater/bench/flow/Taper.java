package org.breakwater.bench.flow;

import java.util.function.LongConsumer;
import org.breakwater.bench.workload.Tape;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.sequencer.output.OutputContext;
import org.breakwater.sequencer.output.Publisher;

/** Stands where a port would. It puts trades on the tape, and tells of the last input that may be answered. */
record Taper(Tape tape, OutputContext context, LongConsumer onAnswered) implements Publisher {
    @Override
    public String name() {
        return "the tape";
    }

    @Override
    public void onTrade(Traded trade, OrderUpdate buyer, OrderUpdate seller) {
        Flow.record(trade, tape);
    }

    @Override
    public void afterBatch() {
        onAnswered.accept(context.sequence());
    }
}
