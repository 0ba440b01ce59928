package org.breakwater.cli.lobster;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import org.breakwater.cli.terminal.Progress;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.Logout;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.journal.Day;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.Replay;
import org.breakwater.sequencer.SimpleListing;

/** Replays a stock's order flow as one all-penny series. One member rests the orders, and another takes them. */
public final class LobsterImport {
    public record Summary(
            Day day,
            long rows,
            long trades,
            long contracts,
            long resting,
            long otherTypes,
            long neverAdded,
            Map<RejectReason, Long> rejects) {}

    /** An order as the file has described it so far. */
    private record Added(String id, int qty, long price, int replaces) {}

    private static final String VENUE = "NOM";
    private static final int SERIES = 1;
    private static final int MAKER = 1;
    private static final int TAKER = 2;

    private final Map<Long, Added> added = new HashMap<>();
    private final Map<RejectReason, Long> rejects = new EnumMap<>(RejectReason.class);
    private long rows;
    private long otherTypes;
    private long neverAdded;
    private long trades;
    private long contracts;

    private LobsterImport() {}

    public static Summary run(LobsterFile file, Path data) throws BadDefinitionException {
        // The whole file is read first, so that a malformed row leaves no half-made journal.
        LongSummaryStatistics times = new LongSummaryStatistics();
        long rows = file.forEachRow(row -> times.accept(row.timeNanos()));
        LobsterImport state = new LobsterImport();
        Day day;
        try (Progress progress = new Progress("import", rows);
                Exchange exchange = Exchange.in(data)
                        .listing(listing(file))
                        .recordedTime(times.getMin())
                        .listener((sequence, time, event) -> state.count(event))
                        .start()) {
            day = exchange.day();
            forEachPort(exchange, new Login());
            file.forEachRow(row -> {
                state.translate(row).ifPresent(input -> exchange.submitAt(row.timeNanos(), input));
                progress.reach(state.rows);
            });
            forEachPort(exchange, new Logout());
            exchange.drain();
        }
        try (Replay end = new Replay(day, Collections.max(day.snapshots().sequences()))) {
            return new Summary(
                    day,
                    rows,
                    state.trades,
                    state.contracts,
                    end.engine().market().live.size(),
                    state.otherTypes,
                    state.neverAdded,
                    state.rejects);
        }
    }

    private Optional<Input> translate(LobsterFile.Row row) {
        rows++;
        Added order = added.get(row.order());
        if (row.type() == 1) {
            String id = Long.toString(row.order());
            added.put(row.order(), new Added(id, row.size(), row.price(), 0));
            return Optional.of(order(MAKER, id, row.side(), row, TimeInForce.DAY));
        }
        if (row.type() < 1 || row.type() > 4) {
            otherTypes++;
            return Optional.empty();
        }
        if (order == null) {
            neverAdded++;
            return Optional.empty();
        }
        if (row.type() == 4) {
            return Optional.of(order(TAKER, "row" + rows, row.side().opposite(), row, TimeInForce.IOC));
        }
        return Optional.of(row.type() == 2 && row.size() < order.qty() ? reduce(order, row) : cancel(order));
    }

    private static NewOrder order(int port, String id, Side side, LobsterFile.Row row, TimeInForce tif) {
        NewOrder order = new NewOrder();
        order.port = port;
        order.id.set(id);
        order.series = SERIES;
        order.side = side;
        order.qty = row.size();
        order.price = row.price();
        order.tif = tif;
        return order;
    }

    private ReplaceOrder reduce(Added order, LobsterFile.Row row) {
        Added reduced = new Added(
                row.order() + "." + (order.replaces() + 1),
                order.qty() - row.size(),
                order.price(),
                order.replaces() + 1);
        added.put(row.order(), reduced);
        ReplaceOrder replace = new ReplaceOrder();
        replace.port = MAKER;
        replace.id.set(order.id());
        replace.newId.set(reduced.id());
        replace.qty = reduced.qty();
        replace.price = reduced.price();
        return replace;
    }

    private static CancelOrder cancel(Added order) {
        CancelOrder cancel = new CancelOrder();
        cancel.port = MAKER;
        cancel.id.set(order.id());
        return cancel;
    }

    private void count(Event event) {
        if (event instanceof Traded trade) {
            trades++;
            contracts += trade.qty;
        } else if (event instanceof Rejected rejected) {
            rejects.merge(rejected.reason, 1L, Long::sum);
        }
    }

    private static void forEachPort(Exchange exchange, PortInput input) {
        for (int port : List.of(MAKER, TAKER)) {
            input.port = port;
            exchange.submit(input);
        }
    }

    private static List<Definition> listing(LobsterFile file) {
        return new SimpleListing()
                .venue(VENUE, Rulebook.NOM, Price.NONE)
                .series(Ticks.ALL_PENNY, new Osi(file.symbol(), file.day().plusMonths(1), true, Price.DOLLAR))
                .trader("MAKER", Protocol.FIX, VENUE)
                .trader("TAKER", Protocol.FIX, VENUE)
                .definitions();
    }
}
