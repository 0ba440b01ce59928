package org.breakwater.bench.peer;

import exchange.core2.core.common.CoreSymbolSpecification;
import exchange.core2.core.common.CoreWaitStrategy;
import exchange.core2.core.common.MatcherEventType;
import exchange.core2.core.common.MatcherTradeEvent;
import exchange.core2.core.common.SymbolType;
import exchange.core2.core.common.cmd.OrderCommand;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.breakwater.bench.workload.Tape;
import org.breakwater.bench.workload.Trial;
import org.breakwater.bench.workload.Workload;

/**
 * Runs one trial of exchange-core. The arguments are the workload's size, a scratch folder, and "engine" or a wait
 * strategy.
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
        Workload workload = Workload.ofSize(Integer.parseInt(arguments[0]));
        Callable<Trial> fresh = arguments[2].equals("engine")
                ? () -> new PeerBook(workload)
                : () -> new PeerPipeline(
                        workload,
                        Files.createTempDirectory(Path.of(arguments[1]), "peer"),
                        CoreWaitStrategy.valueOf(arguments[2]));
        Trial.runAndPrint(workload, fresh);
    }

    static void record(OrderCommand result, Tape tape) {
        for (MatcherTradeEvent event = result.matcherEvent; event != null; event = event.nextEvent) {
            if (event.eventType == MatcherEventType.TRADE) {
                tape.add(event.matchedOrderId, event.price, event.size);
            }
        }
    }
}
