package org.breakwater.ports.days;

import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.AuctionStarted;

/** Random requests of every kind that SQF has. */
record RandomSqf(Market market, Member member) {
    Bytes next() {
        return switch (market.below(50)) {
            case 0, 1 ->
                begin("Pu")
                        .number(8, market.below(1_000))
                        .text(13, underlying())
                        .code(market.code("OOOSC"));
            case 2, 3, 4, 5, 6, 7, 8 -> reentry(market.identifier(member), underlying());
            case 9 -> limits();
            case 10 -> begin("AB").text(24, market.pick("UMFfRHhAZEQqeOoLI", "UMFfRHhAZEQqeOoLI", "QA", "ZEO", "x"));
            case 11 -> unsupported();
            case 12, 13 -> sweep();
            default -> block();
        };
    }

    Bytes reentry(String badge, String underlying) {
        return new Bytes("RU")
                .text(4, badge)
                .number(8, market.below(1_000))
                .text(13, underlying)
                .code('O');
    }

    /** Narrow enough for each series to open. */
    Bytes openingQuotes() {
        Bytes block = begin("QA").number(8, 0).number(2, Market.SERIES.size());
        for (int series = 1; series <= Market.SERIES.size(); series++) {
            long middle = Market.middle(series);
            block.number(4, series).number(4, middle - 10 * Price.CENT).number(4, 10);
            block.number(4, middle + 10 * Price.CENT).number(4, 10).code('R');
        }
        return block;
    }

    Bytes sweep() {
        int series = market.series();
        Side side = market.side();
        return sweepOrResponse(series, market.code("M"), 0, side, market.price(series, side));
    }

    Bytes response(AuctionStarted auction) {
        long price = market.chance(2) && auction.price != Price.NONE
                ? auction.price
                : market.price(auction.series, auction.side);
        return sweepOrResponse(auction.series, 'A', auction.auction, auction.side.opposite(), price);
    }

    private Bytes sweepOrResponse(int series, char type, int auction, Side side, long price) {
        return begin("SB")
                .number(4, series)
                .code(type)
                .number(4, auction)
                .number(4, price)
                .code(market.code(side == Side.BUY ? "B" : "S"))
                .number(4, market.qty());
    }

    private Bytes block() {
        String type = market.pick("QA", "Qa", "QM", "Qm");
        int count = market.chance(80) ? 0 : 1 + market.below(4);
        Bytes block = begin(type).number(8, market.below(1_000)).number(2, count);
        for (int i = 0; i < count; i++) {
            if (type.equalsIgnoreCase("QM")) {
                block.number(8, market.below(100_000));
            }
            int series = market.chance(60) ? 99 : market.series();
            block.number(4, series);
            block.number(4, market.price(series, Side.BUY) - 5 * Price.CENT).number(4, size());
            block.number(4, market.price(series, Side.SELL) + 5 * Price.CENT).number(4, size());
            block.code(market.code("NNR"));
        }
        return block;
    }

    private int size() {
        return market.chance(10) ? 0 : market.chance(150) ? 70_000 : market.qty();
    }

    private Bytes limits() {
        return begin("AE")
                .code('O')
                .text(13, underlying())
                .number(2, market.chance(8) ? 0 : 1_000 + market.below(9_000))
                .number(2, market.below(3) * 100L)
                .number(4, market.below(3) * 20L)
                .number(4, market.below(3) * 15L)
                .number(4, market.below(3) * 15L)
                .number(32, 0);
    }

    private Bytes unsupported() {
        return switch (market.below(4)) {
            case 0 -> begin(market.pick("QD", "Qd")).number(8, 7).number(2, 1).number(34, 0);
            case 1 -> begin("SX").number(24, 0);
            case 2 -> begin("AC").number(14, 0);
            default -> begin(market.pick("AG", "RG")).text(13, "XYZ").number(4, market.below(100));
        };
    }

    private Bytes begin(String type) {
        return new Bytes(type).text(4, market.identifier(member)).number(8, market.below(1_000));
    }

    private String underlying() {
        return market.chance(20) ? "NOPE" : market.pick("XYZ", "XYZ", "QQQ", "*");
    }
}
