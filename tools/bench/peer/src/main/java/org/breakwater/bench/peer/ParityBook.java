package org.breakwater.bench.peer;

import com.paritytrading.parity.match.OrderBook;
import com.paritytrading.parity.match.OrderBookListener;
import com.paritytrading.parity.match.Side;
import org.breakwater.bench.workload.Tape;
import org.breakwater.bench.workload.Trial;
import org.breakwater.bench.workload.Workload;

/** Parity's book. It has no move and no IOC, and a reduction names the size that is to be left. */
final class ParityBook implements Trial, OrderBookListener {
    private final Workload workload;
    private final Tape tape = new Tape();
    private final OrderBook book = new OrderBook(this);
    private final long[] open;

    ParityBook(Workload workload) {
        this.workload = workload;
        open = new long[workload.size() + 1];
    }

    @Override
    public void send(int from, int to) {
        for (int i = from; i < to; i++) {
            send(i);
        }
    }

    private void send(int i) {
        int order = workload.order[i];
        switch (workload.kind[i]) {
            case Workload.NEW, Workload.IOC -> {
                book.enter(order, workload.buy[i] ? Side.BUY : Side.SELL, workload.cents[i], workload.qty[i]);
                if (workload.kind[i] == Workload.IOC && open[order] > 0) {
                    book.cancel(order, 0);
                }
            }
            case Workload.CANCEL -> book.cancel(order, 0);
            case Workload.REDUCE -> book.cancel(order, Math.max(0, open[order] - workload.less[i]));
            default -> throw new IllegalArgumentException("Parity cannot move an order");
        }
    }

    @Override
    public void match(long resting, long incoming, Side side, long cents, long qty, long left) {
        open[(int) resting] = left;
        tape.add(resting, cents, qty);
    }

    @Override
    public void add(long order, Side side, long cents, long qty) {
        open[(int) order] = qty;
    }

    @Override
    public void cancel(long order, long cancelled, long left) {
        open[(int) order] = left;
    }

    @Override
    public Tape tape() {
        return tape;
    }

    @Override
    public void close() {}
}
