package org.breakwater.bench;

import java.nio.file.Path;
import org.breakwater.bench.workload.Tape;
import org.breakwater.bench.workload.Trial;
import org.breakwater.bench.workload.Workload;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.journal.Durability;
import org.breakwater.sequencer.Exchange;

/** The exchange as it ships: Disruptor, synced input journal, engine, event journal and snapshots. */
final class PipelineTrial implements Trial {
    private final Flow flow;
    private final Tape tape = new Tape();
    final Exchange exchange;

    PipelineTrial(Flow flow, Path data) throws BadDefinitionException {
        this.flow = flow;
        exchange = Exchange.in(data)
                .durability(Durability.SYNC)
                .listing(Flow.listing(Workload.TRADERS))
                .listener((sequence, time, event) -> Flow.record(event, tape))
                .start();
        Flow.logIn(Workload.TRADERS, exchange::submit);
    }

    @Override
    public void send(int from, int to) {
        for (int i = from; i < to; i++) {
            exchange.submit(flow.input(i));
        }
        exchange.drain();
    }

    @Override
    public Tape tape() {
        return tape;
    }

    @Override
    public void close() {
        exchange.close();
    }
}
