package org.breakwater.bench.flow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import org.breakwater.bench.workload.Latency;
import org.breakwater.bench.workload.Pipeline;
import org.breakwater.bench.workload.Readings;
import org.breakwater.bench.workload.Tape;
import org.breakwater.bench.workload.TopRate;
import org.breakwater.bench.workload.Workload;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.journal.Durability;
import org.breakwater.sequencer.Exchange;

/** The exchange as it ships: Disruptor, synced input journal, engine, event journal and snapshots. */
public final class PipelineTrial implements Pipeline {
    private final Flow flow;
    private final Tape tape = new Tape();
    private final Exchange exchange;
    private volatile LongConsumer onAnswered = last -> {};

    private PipelineTrial(Flow flow, Path data) throws BadDefinitionException {
        this.flow = flow;
        exchange = Exchange.in(data)
                .durability(Durability.SYNC)
                .listing(Flow.listing())
                .publishers(context -> List.of(new Taper(tape, context, last -> onAnswered.accept(last))))
                .start();
        Flow.logIn(exchange::submit);
    }

    /** The arguments are a scratch folder and the number of messages. A rate may follow, to measure latency at. */
    public static void main(String[] arguments) throws Exception {
        Workload workload = Workload.ofSize(Integer.parseInt(arguments[1]));
        Flow flow = new Flow(workload);
        Callable<Pipeline> fresh =
                () -> new PipelineTrial(flow, Files.createTempDirectory(Path.of(arguments[0]), "ours"));
        Readings.print(() -> arguments.length > 2
                ? Latency.at(Double.parseDouble(arguments[2]), workload, fresh)
                : TopRate.of(workload, fresh));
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

    @Override
    public void onAnswers(IntConsumer listener) {
        AtomicLong told = new AtomicLong(exchange.recorded());
        onAnswered = last -> listener.accept((int) (last - told.getAndSet(last)));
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
