package org.breakwater.console.board;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.engine.reference.Member;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;

/** The latest trades, of the whole exchange and of each member. */
public final class Tape {
    private static final int SHOWN = 200;
    /** A series' chart is drawn from these. */
    private static final int KEPT = 8_192;

    // The numbers of a trade.
    private static final int TIME = 0;
    private static final int VENUE = 1;
    private static final int SERIES = 2;
    private static final int PRICE = 3;
    private static final int QTY = 4;
    private static final int TRADE = 5;
    private static final int LONGS = 6;

    private final ReferenceData reference;
    private final long[] trades = new long[KEPT * LONGS];
    private final RecentByFirm fills = new RecentByFirm(SHOWN);
    private final Encoder frame = new Encoder();
    private long count;

    Tape(ReferenceData reference) {
        this.reference = reference;
    }

    /** Newest first, and at most this many. */
    public Stream<Map<String, Object>> trades(Predicate<Series> which, int most) {
        return LongStream.rangeClosed(1, Math.min(count, KEPT))
                .mapToInt(age -> (int) ((count - age) % KEPT) * LONGS)
                .filter(at -> trades[at + QTY] > 0
                        && Stream.ofNullable(reference.series.find((int) trades[at + SERIES]))
                                .anyMatch(which))
                .limit(most)
                .mapToObj(at -> Arrays.copyOfRange(trades, at, at + LONGS))
                .toList()
                .stream()
                .map(trade -> row(trade[TIME], trade[VENUE], trade[SERIES], trade[PRICE], trade[QTY])
                        .with("trade", trade[TRADE])
                        .map());
    }

    /** A member's own side of each trade, which does not say who was on the other. */
    public Stream<Map<String, Object>> fillsOf(Member member) {
        return fills.of(member)
                .newestFirst(fill -> {
                    fill.begin();
                    Row row = row(fill.take(), fill.take(), fill.take(), fill.take(), fill.take())
                            .with("port", reference.name(NameKind.PORT, fill.takeInt()))
                            .with("id", fill.text("", ""))
                            .with("side", fill.word("", Side.BUY, Side.WORDS));
                    int market = fill.takeInt();
                    return row.with("market", market == Directory.NONE ? null : reference.name(NameKind.MARKET, market))
                            .with("trade", market == Directory.NONE ? fill.take() : null)
                            .map();
                })
                // Those of series that have been forgotten have no name.
                .filter(fill -> !"?".equals(fill.get("series")));
    }

    void onTrade(long time, Traded trade) {
        int at = (int) (count++ % KEPT) * LONGS;
        trades[at + TIME] = time;
        trades[at + VENUE] = trade.venue;
        trades[at + SERIES] = trade.series;
        trades[at + PRICE] = trade.price;
        trades[at + QTY] = trade.qty;
        trades[at + TRADE] = trade.trade;
    }

    /** A busted trade leaves the tape, and an adjusted one shows its new price. */
    void onRuled(Ruled ruled) {
        for (int at = 0; at < trades.length; at += LONGS) {
            if (trades[at + TRADE] == ruled.trade) {
                trades[at + QTY] = ruled.newPrice == Price.NONE ? 0 : ruled.qty;
                trades[at + PRICE] = Math.max(0, ruled.newPrice);
            }
        }
    }

    /** It has the number of either an away market or a trade. */
    void onFill(long time, OrderUpdate order, int market, long trade) {
        frame.clear();
        frame.begin(0);
        frame.put(time)
                .put(order.venue)
                .put(order.tradedSeries())
                .put(order.lastPrice)
                .put(order.lastQty);
        frame.put(order.port).put(order.id).word("", order.tradedSide(), Side.WORDS);
        frame.put(market).put(trade).end();
        fills.of(reference.ports.get(order.port).member()).add(frame);
    }

    void save(Encoder out) {
        out.begin(0);
        out.expect(trades.length).put(count);
        Arrays.stream(trades).forEach(out::put);
        out.end();
        fills.save(out);
    }

    void restore(Decoder saved) {
        saved.begin();
        count = saved.take();
        Arrays.setAll(trades, at -> saved.take());
        fills.restore(saved);
    }

    private Row row(long time, long venue, long series, long price, long qty) {
        return new Row()
                .time("time", time)
                .with("venue", reference.name(NameKind.VENUE, (int) venue))
                .with("series", reference.name(NameKind.SERIES, (int) series))
                .price("price", price)
                .with("qty", qty);
    }
}
