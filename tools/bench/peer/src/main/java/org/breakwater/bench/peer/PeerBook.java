package org.breakwater.bench.peer;

import exchange.core2.collections.objpool.ObjectsPool;
import exchange.core2.core.common.OrderAction;
import exchange.core2.core.common.OrderType;
import exchange.core2.core.common.cmd.OrderCommand;
import exchange.core2.core.common.config.LoggingConfiguration;
import exchange.core2.core.orderbook.OrderBookDirectImpl;
import exchange.core2.core.orderbook.OrderBookEventsHelper;
import java.util.Map;
import org.breakwater.bench.workload.Tape;
import org.breakwater.bench.workload.Trial;
import org.breakwater.bench.workload.Workload;

/** The peer's fastest book, alone, with the pools that its own pipeline gives it. */
final class PeerBook implements Trial {
    private final Workload workload;
    private final Tape tape = new Tape();
    private final OrderCommand command = new OrderCommand();
    private final OrderBookDirectImpl book = new OrderBookDirectImpl(
            Peer.SYMBOL,
            new ObjectsPool(Map.of(
                    ObjectsPool.DIRECT_ORDER,
                    1 << 20,
                    ObjectsPool.DIRECT_BUCKET,
                    1 << 16,
                    ObjectsPool.ART_NODE_4,
                    1 << 15,
                    ObjectsPool.ART_NODE_16,
                    1 << 14,
                    ObjectsPool.ART_NODE_48,
                    1 << 13,
                    ObjectsPool.ART_NODE_256,
                    1 << 12)),
            OrderBookEventsHelper.NON_POOLED_EVENTS_HELPER,
            LoggingConfiguration.DEFAULT);

    PeerBook(Workload workload) {
        this.workload = workload;
    }

    @Override
    public void send(int from, int to) {
        for (int i = from; i < to; i++) {
            send(i);
        }
    }

    private void send(int i) {
        command.orderId = workload.order[i];
        command.uid = workload.trader[i];
        command.price = workload.cents[i];
        command.matcherEvent = null;
        switch (workload.kind[i]) {
            case Workload.MOVE -> book.moveOrder(command);
            case Workload.CANCEL -> book.cancelOrder(command);
            case Workload.REDUCE -> {
                command.size = workload.less[i];
                book.reduceOrder(command);
            }
            default -> {
                command.reserveBidPrice = Peer.RESERVE_CENTS;
                command.size = workload.qty[i];
                command.action = workload.buy[i] ? OrderAction.BID : OrderAction.ASK;
                command.orderType = workload.kind[i] == Workload.IOC ? OrderType.IOC : OrderType.GTC;
                book.newOrder(command);
            }
        }
        Peer.record(command, tape);
    }

    @Override
    public Tape tape() {
        return tape;
    }

    @Override
    public void close() {}
}
