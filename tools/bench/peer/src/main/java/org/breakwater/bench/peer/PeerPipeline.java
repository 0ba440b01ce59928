package org.breakwater.bench.peer;

import exchange.core2.core.ExchangeApi;
import exchange.core2.core.ExchangeCore;
import exchange.core2.core.common.CoreWaitStrategy;
import exchange.core2.core.common.OrderAction;
import exchange.core2.core.common.OrderType;
import exchange.core2.core.common.api.ApiAddUser;
import exchange.core2.core.common.api.ApiCancelOrder;
import exchange.core2.core.common.api.ApiCommand;
import exchange.core2.core.common.api.ApiMoveOrder;
import exchange.core2.core.common.api.ApiPlaceOrder;
import exchange.core2.core.common.api.binary.BatchAddSymbolsCommand;
import exchange.core2.core.common.cmd.OrderCommandType;
import exchange.core2.core.common.config.ExchangeConfiguration;
import exchange.core2.core.common.config.InitialStateConfiguration;
import exchange.core2.core.common.config.OrdersProcessingConfiguration;
import exchange.core2.core.common.config.PerformanceConfiguration;
import exchange.core2.core.common.config.SerializationConfiguration;
import exchange.core2.core.processors.journaling.DiskSerializationProcessor;
import exchange.core2.core.processors.journaling.DiskSerializationProcessorConfiguration;
import java.nio.file.Path;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.breakwater.bench.workload.Pipeline;
import org.breakwater.bench.workload.Tape;
import org.breakwater.bench.workload.Workload;

/** The peer's whole pipeline with its synchronous journal, and with its risk checks off. */
final class PeerPipeline implements Pipeline {
    private final Tape tape = new Tape();
    private final ApiCommand[] commands;
    private final ExchangeCore core;
    private final ExchangeApi api;

    private volatile IntConsumer listener = answers -> {};

    PeerPipeline(Workload workload, Path journal, String settings) {
        commands = IntStream.range(0, workload.size())
                .mapToObj(i -> command(workload, i))
                .toArray(ApiCommand[]::new);
        core = new ExchangeCore(
                (result, sequence) -> {
                    Peer.record(result, tape);
                    // It also answers commands of its own, which close a group.
                    if (result.orderId != 0 && result.command != OrderCommandType.GROUPING_CONTROL) {
                        listener.accept(1);
                    }
                },
                configuration(journal, settings));
        core.startup();
        api = core.getApi();
        api.submitBinaryDataAsync(new BatchAddSymbolsCommand(Peer.SYMBOL)).join();
        for (int trader = 1; trader <= Workload.TRADERS; trader++) {
            api.submitCommandAsync(new ApiAddUser(trader)).join();
        }
    }

    @Override
    public void send(int from, int to) {
        for (int i = from; i < to - 1; i++) {
            api.submitCommand(commands[i]);
        }
        api.submitCommandAsync(commands[to - 1]).join();
    }

    @Override
    public void submit(int index) {
        api.submitCommand(commands[index]);
    }

    @Override
    public void onAnswers(IntConsumer listener) {
        this.listener = listener;
    }

    @Override
    public Tape tape() {
        return tape;
    }

    @Override
    public void close() {
        core.shutdown();
    }

    private static ApiCommand command(Workload workload, int i) {
        return switch (workload.kind[i]) {
            case Workload.MOVE ->
                ApiMoveOrder.builder()
                        .symbol(1)
                        .uid(workload.trader[i])
                        .orderId(workload.order[i])
                        .newPrice(workload.cents[i])
                        .build();
            case Workload.CANCEL ->
                ApiCancelOrder.builder()
                        .symbol(1)
                        .uid(workload.trader[i])
                        .orderId(workload.order[i])
                        .build();
            default ->
                ApiPlaceOrder.builder()
                        .symbol(1)
                        .uid(workload.trader[i])
                        .orderId(workload.order[i])
                        .price(workload.cents[i])
                        .size(workload.qty[i])
                        .reservePrice(Peer.RESERVE_CENTS)
                        .action(workload.buy[i] ? OrderAction.BID : OrderAction.ASK)
                        .orderType(workload.kind[i] == Workload.IOC ? OrderType.IOC : OrderType.GTC)
                        .build();
        };
    }

    private static ExchangeConfiguration configuration(Path journal, String settings) {
        CoreWaitStrategy waits = CoreWaitStrategy.valueOf(settings.substring(settings.indexOf('-') + 1));
        PerformanceConfiguration.PerformanceConfigurationBuilder tuning = settings.startsWith("latency")
                ? PerformanceConfiguration.latencyPerformanceBuilder()
                : PerformanceConfiguration.throughputPerformanceBuilder();
        DiskSerializationProcessorConfiguration usual = DiskSerializationProcessorConfiguration.createDefaultConfig();
        DiskSerializationProcessorConfiguration disk = new DiskSerializationProcessorConfiguration(
                journal.toString(),
                usual.getSnapshotLz4CompressorFactory(),
                usual.getJournalFileMaxSize(),
                usual.getJournalBufferSize(),
                usual.getJournalBatchCompressThreshold(),
                usual.getJournalLz4CompressorFactory());
        return ExchangeConfiguration.defaultBuilder()
                .initStateCfg(InitialStateConfiguration.cleanStartJournaling("peer"))
                .ordersProcessingCfg(new OrdersProcessingConfiguration(
                        OrdersProcessingConfiguration.RiskProcessingMode.NO_RISK_PROCESSING,
                        OrdersProcessingConfiguration.MarginTradingMode.MARGIN_TRADING_ENABLED))
                .performanceCfg(tuning.matchingEnginesNum(1)
                        .riskEnginesNum(1)
                        .threadFactory(Thread::new)
                        .waitStrategy(waits)
                        .build())
                .serializationCfg(new SerializationConfiguration(
                        true, exchange -> new DiskSerializationProcessor(exchange, disk)))
                .build();
    }
}
