package org.breakwater.bench.peer;

import exchange.core2.core.common.CoreSymbolSpecification;
import exchange.core2.core.common.MatcherEventType;
import exchange.core2.core.common.MatcherTradeEvent;
import exchange.core2.core.common.SymbolType;
import exchange.core2.core.common.cmd.OrderCommand;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.breakwater.bench.workload.Latency;
import org.breakwater.bench.workload.Pipeline;
import org.breakwater.bench.workload.Readings;
import org.breakwater.bench.workload.Tape;
import org.breakwater.bench.workload.TopRate;
import org.breakwater.bench.workload.Workload;

/**
 * Runs one trial of exchange-core. The arguments are a scratch folder, the number of messages, and its settings, such
 * as "throughput-YIELDING". A rate may follow, to measure latency at.
 */
public final class Peer {
    static final CoreSymbolSpecification SYMBOL = CoreSymbolSpecification.builder()
            .symbolId(1)
            .type(SymbolType.CURRENCY_EXCHANGE_PAIR)
            .baseCurrency(1)
            .quoteCurrency(2)
            .baseScaleK(1)
            .quoteScaleK(1)
            .build();

    /** The peer refuses to move a bid above the price that funds were held for. */
    static final long RESERVE_CENTS = 1_000_000;

    private Peer() {}

    public static void main(String[] arguments) throws Exception {
        Workload workload = Workload.ofSize(Integer.parseInt(arguments[1]));
        Callable<Pipeline> pipeline = () ->
                new PeerPipeline(workload, Files.createTempDirectory(Path.of(arguments[0]), "peer"), arguments[2]);
        Readings.print(() -> arguments.length > 3
                ? Latency.at(Double.parseDouble(arguments[3]), workload, pipeline)
                : TopRate.of(workload, pipeline));
    }

    static void record(OrderCommand result, Tape tape) {
        for (MatcherTradeEvent event = result.matcherEvent; event != null; event = event.nextEvent) {
            if (event.eventType == MatcherEventType.TRADE) {
                tape.add(event.matchedOrderId, event.price, event.size);
            }
        }
    }
}
