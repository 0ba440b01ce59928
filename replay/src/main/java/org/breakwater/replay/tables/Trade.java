package org.breakwater.replay.tables;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Series;
import org.jspecify.annotations.Nullable;

/**
 * A trade here, or a fill at an away market, as it was first recorded.
 *
 * @param number 0 for an away fill, whose other side is unknown
 * @param venue where it traded: one of this exchange's, or the away market
 * @param ruling the last bust or adjustment of it
 */
public record Trade(
        long sequence,
        long timeNanos,
        long number,
        String venue,
        Series series,
        long firstPrice,
        int qty,
        @Nullable Party buyer,
        @Nullable Party seller,
        Side taker,
        int strategy,
        @Nullable Ruled ruling) {

    /** The id is the order's at the time, or the badge for a quote. */
    public record Party(Port port, Identifier identifier, String id, long order) {}

    public static final List<String> COLUMNS = List.of(
            "time",
            "seq",
            "trade",
            "venue",
            "series",
            "price",
            "qty",
            "status",
            "buyMember",
            "buyIdentifier",
            "buyPort",
            "buyId",
            "sellMember",
            "sellIdentifier",
            "sellPort",
            "sellId",
            "taker",
            "strategy",
            "firstPrice",
            "reason");

    /** Those that fit across a terminal. */
    public static final List<String> BRIEF_COLUMNS = List.of(
            "time",
            "seq",
            "trade",
            "venue",
            "series",
            "price",
            "qty",
            "buyIdentifier",
            "buyId",
            "sellIdentifier",
            "sellId",
            "status");

    public boolean isAway() {
        return number == 0;
    }

    public boolean isBusted() {
        return ruling != null && ruling.newPrice == Price.NONE;
    }

    /** With any adjustment. */
    public long price() {
        return ruling == null || isBusted() ? firstPrice : ruling.newPrice;
    }

    public Stream<Party> parties() {
        return Stream.of(buyer, seller).filter(Objects::nonNull);
    }

    /** As one member may see it, which is not who was on the other side. */
    public Trade seenBy(String member) {
        return new Trade(
                sequence,
                timeNanos,
                number,
                venue,
                series,
                firstPrice,
                qty,
                onlyOf(member, buyer),
                onlyOf(member, seller),
                taker,
                strategy,
                ruling);
    }

    public Map<String, Object> row() {
        Row row = new Row()
                .time("time", timeNanos)
                .with("seq", sequence)
                .with("trade", isAway() ? null : number)
                .with("venue", venue)
                .with("series", series.name())
                .price("price", price())
                .with("qty", qty)
                .with("status", ruling == null ? null : ruling.type().label());
        describe(row, "buy", buyer);
        describe(row, "sell", seller);
        return row.with("taker", taker)
                .with("strategy", strategy == 0 ? null : strategy)
                .price("firstPrice", price() == firstPrice ? Price.NONE : firstPrice)
                .with("reason", ruling == null ? null : ruling.reason)
                .map();
    }

    private static void describe(Row row, String side, @Nullable Party party) {
        if (party != null) {
            row.with(side + "Member", party.port.member().name())
                    .with(side + "Identifier", party.identifier.name())
                    .with(side + "Port", party.port.name())
                    .with(side + "Id", party.id);
        }
    }

    private static @Nullable Party onlyOf(String member, @Nullable Party party) {
        return party != null && party.port.member().name().equals(member) ? party : null;
    }
}
