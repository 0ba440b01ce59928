package org.breakwater.console.board;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.reference.Member;
import org.breakwater.engine.reference.ReferenceData;
import org.jspecify.annotations.Nullable;

/** The latest trades: of the whole exchange, of each series that has traded lately, and of each member. */
public final class Tape {
    private static final int TRADES = 200;
    private static final int SERIES = 256;

    private record Print(long time, int venue, int series, long price, int qty) {}

    /** A member's own side of a trade, which does not say who was on the other. */
    private record Fill(
            Print print,
            int market,
            int port,
            String id,
            @Nullable Side side) {}

    private final ReferenceData reference;
    private final Recent<Print> all = new Recent<>(TRADES);

    /** Least recently traded first. */
    private final Map<Integer, Recent<Print>> bySeries = new LinkedHashMap<>(SERIES, 1, true);

    private final Map<Integer, Recent<Fill>> byMember = new HashMap<>();

    Tape(ReferenceData reference) {
        this.reference = reference;
    }

    public Stream<Map<String, Object>> trades() {
        return all.newestFirst().map(print -> row(print).map());
    }

    public Stream<Map<String, Object>> tradesIn(int series) {
        return Stream.ofNullable(bySeries.get(series))
                .flatMap(Recent::newestFirst)
                .map(print -> row(print).map());
    }

    public Stream<Map<String, Object>> fillsOf(Member member) {
        return Stream.ofNullable(byMember.get(member.number()))
                .flatMap(Recent::newestFirst)
                .map(fill -> row(fill.print)
                        .with("port", reference.name(NameKind.PORT, fill.port))
                        .with("id", fill.id)
                        .with("side", fill.side)
                        .with(
                                "market",
                                fill.market == Directory.NONE ? null : reference.name(NameKind.MARKET, fill.market))
                        .map());
    }

    void onTrade(long time, Traded trade) {
        Print print = new Print(time, trade.venue, trade.series, trade.price, trade.qty);
        all.add(print);
        bySeries.computeIfAbsent(trade.series, series -> new Recent<>(TRADES)).add(print);
        if (bySeries.size() > SERIES) {
            bySeries.remove(bySeries.keySet().iterator().next());
        }
        add(new Fill(print, Directory.NONE, trade.buyPort, trade.buyer.toString(), Side.BUY));
        add(new Fill(print, Directory.NONE, trade.sellPort, trade.seller.toString(), Side.SELL));
    }

    void onFillAway(long time, FilledAway fill, Order order) {
        Print print = new Print(time, order.book.venue.number(), order.book.series.number(), fill.price, fill.qty);
        add(new Fill(print, fill.market, fill.port, fill.id.toString(), order.side));
    }

    private void add(Fill fill) {
        byMember.computeIfAbsent(reference.ports.get(fill.port).member().number(), member -> new Recent<>(TRADES))
                .add(fill);
    }

    private Row row(Print print) {
        return new Row()
                .time("time", print.time)
                .with("venue", reference.name(NameKind.VENUE, print.venue))
                .with("series", reference.name(NameKind.SERIES, print.series))
                .price("price", print.price)
                .with("qty", print.qty);
    }
}
