package org.breakwater.bench.flow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.breakwater.bench.workload.Workload;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.journal.Day;
import org.breakwater.sequencer.DayReader;

/** The day that {@code import lobster} recorded, as a workload. What the engine rejected is left out for every side. */
public final class Recorded {
    private record Entered(int number, int trader, int cents, int qty) {}

    private record Row(byte kind, boolean buy, Entered order, int less) {}

    private final Map<String, Entered> orders = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private int entered;

    private Recorded() {}

    public static Workload workloadOf(Day day) {
        Recorded recorded = new Recorded();
        try (DayReader entry = new DayReader(day)) {
            while (entry.next()) {
                if (!entry.hasEvent(EventType.REJECTED)) {
                    recorded.add(entry.input());
                }
            }
        }
        return recorded.inColumns();
    }

    private void add(Input input) {
        if (input instanceof NewOrder request) {
            Entered order = new Entered(++entered, request.port, (int) (request.price / Price.CENT), request.qty);
            orders.put(request.id.toString(), order);
            rows.add(new Row(request.tif.rests() ? Workload.NEW : Workload.IOC, request.side == Side.BUY, order, 0));
        } else if (input instanceof CancelOrder request) {
            rows.add(new Row(Workload.CANCEL, false, named(request.id), 0));
        } else if (input instanceof ReplaceOrder request) {
            Entered was = named(request.id);
            Entered order = new Entered(was.number, was.trader, was.cents, request.qty);
            orders.put(request.newId.toString(), order);
            rows.add(new Row(Workload.REDUCE, false, order, was.qty - order.qty));
        }
    }

    private Entered named(ClientId id) {
        return requireNonNull(orders.get(id.toString()));
    }

    private Workload inColumns() {
        Workload workload = new Workload(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            workload.kind[i] = row.kind;
            workload.buy[i] = row.buy;
            workload.trader[i] = row.order.trader;
            workload.order[i] = row.order.number;
            workload.cents[i] = row.order.cents;
            workload.qty[i] = row.order.qty;
            workload.less[i] = row.less;
        }
        return workload;
    }
}
