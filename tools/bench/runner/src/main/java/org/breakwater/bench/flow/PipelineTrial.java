package org.breakwater.bench.flow;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.breakwater.bench.workload.Pipeline;
import org.breakwater.bench.workload.Tape;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.journal.Durability;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.output.Publisher;

/** The exchange as it ships: Disruptor, synced input journal, engine, event journal and snapshots. */
final class PipelineTrial implements Pipeline {
    private final Flow flow;
    private final Tape tape = new Tape();
    final Exchange exchange;

    /** With nobody logged in, each message makes the whole trip, but the engine only turns it away. */
    PipelineTrial(Flow flow, Path data, boolean loggedIn) throws BadDefinitionException {
        this(flow, data, loggedIn, Publisher.Factory.NONE);
    }

    PipelineTrial(Flow flow, Path data, boolean loggedIn, Publisher.Factory publishers) throws BadDefinitionException {
        this.flow = flow;
        exchange = Exchange.in(data)
                .durability(Durability.SYNC)
                .listing(Flow.listing())
                .publishers(entry -> Stream.concat(publishers.create(entry).stream(), Stream.of(new Taper(tape)))
                        .toList())
                .start();
        if (loggedIn) {
            Flow.logIn(exchange::submit);
        }
    }

    @Override
    public void send(int from, int to) {
        for (int i = from; i < to; i++) {
            submit(i);
        }
        exchange.drain();
    }

    @Override
    public void submit(int index) {
        exchange.submit(flow.input(index));
    }

    /** An answer counts once its events are in the journal, which is when a port may send it. */
    @Override
    public void onAnswers(IntConsumer listener) {
        AtomicLong told = new AtomicLong(exchange.recorded());
        exchange.onRecorded(() -> listener.accept((int) (exchange.recorded() - told.getAndSet(exchange.recorded()))));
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
