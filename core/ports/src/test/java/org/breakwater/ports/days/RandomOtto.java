package org.breakwater.ports.days;

import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.StrategyListed;

/** Random requests of every kind that OTTO has. */
record RandomOtto(Market market, Member member) {
    private static final int PRICE_SCALE = 100;
    private static final int STRATEGIES_AFTER = 1_000_000_000;

    /** A price of 0 is the market's. */
    private record Terms(int instrument, Side side, long price, int qty, char tif, char auctionType, int auction) {}

    Bytes next() {
        int roll = market.below(100);
        Accepted own = market.orderOf(member);
        if (roll < 14 && own != null) {
            return replace(own);
        }
        if (roll < 22 && own != null) {
            return begin("C").text(16, market.chance(15) ? "unknown" : own.id.toString());
        }
        if (roll >= 22 && roll < 30) {
            return cross();
        }
        if (roll >= 30 && roll < 33) {
            return addStrategy();
        }
        if (roll >= 33 && roll < 37) {
            return other();
        }
        StrategyListed strategy = market.recent(market.strategies, 6, any -> true);
        return order(roll >= 88 && strategy != null ? inStrategy(strategy) : inSeries());
    }

    Bytes response(AuctionStarted auction) {
        Side side = auction.side.opposite();
        long price = market.chance(2) && auction.price != Price.NONE
                ? auction.price
                : market.price(auction.series, auction.side);
        return order(new Terms(
                auction.series, side, price, market.qty(), market.code("DI"), market.code("BFPHS"), auction.auction));
    }

    private Terms inSeries() {
        int series = market.chance(80) ? 99 : market.series();
        Side side = market.side();
        long price = market.chance(20) ? 0 : market.price(series, side);
        return switch (market.below(25)) {
            case 0 -> new Terms(series, side, price, 50 + market.qty(), market.code("DIA"), 'B', 0);
            case 1 -> new Terms(series, side, price, market.qty(), 'I', 'O', 0);
            default -> new Terms(series, side, price, market.qty(), market.code("DDDDDDIIF"), market.code("N"), 0);
        };
    }

    private Terms inStrategy(StrategyListed strategy) {
        Side side = market.side();
        int ratios = strategy.legs.stream()
                .mapToInt(leg -> leg.side == Side.BUY ? leg.ratio : -leg.ratio)
                .sum();
        return new Terms(
                STRATEGIES_AFTER + strategy.strategy,
                side,
                market.netPrice(ratios, side),
                market.qty(),
                market.code("DDDDIF"),
                'N',
                0);
    }

    private Bytes order(Terms terms) {
        boolean isLong = market.chance(2);
        boolean plain = terms.auctionType != 'N' || terms.instrument > STRATEGIES_AFTER;
        Bytes order = begin(isLong ? "A" : "B").number(4, terms.instrument).text(16, market.id());
        if (isLong) {
            clearing(order).text(3, market.chance(8) ? market.pick("123", "123", "999") : "");
        }
        order.code(market.code(!plain && market.chance(8) ? "RC" : "N"))
                .code(market.code(!plain && terms.tif == 'I' ? "NI" : "N"))
                .code(side(terms.side))
                .code(market.code(terms.price == 0 ? "M" : "L"))
                .number(8, terms.price * PRICE_SCALE + (market.chance(150) ? 1 : 0));
        if (isLong) {
            order.number(4, market.chance(40) ? 70_000 : terms.qty)
                    .number(4, terms.tif != 'D' && market.chance(3) ? terms.qty / (1 + market.below(2)) : 0);
        } else {
            order.number(2, terms.qty);
        }
        order.code(terms.tif).code(capacity()).code(terms.auctionType).number(4, terms.auction);
        return isLong
                ? restOfLongOrder(order, terms, plain)
                : order.code(market.code("LLN ")).number(2, market.below(8));
    }

    private Bytes restOfLongOrder(Bytes order, Terms terms, boolean plain) {
        int display = !plain && terms.tif == 'D' && market.chance(4) ? 1 + terms.qty / 3 : 0;
        boolean isRandom = display > 1 && market.chance(2);
        return order.code(market.code("    D"))
                .number(1, terms.auctionType == 'B' ? market.below(8) << 3 : market.chance(60) ? 1 : 0)
                .code(market.code("LLN "))
                .number(2, display)
                .code(market.code(display > 0 ? "IE" : "N "))
                .code(market.code(isRandom ? "R" : display > 0 ? "I" : "N "))
                .number(2, isRandom ? display - 1 : 0)
                .number(2, isRandom ? display + 1 : 0)
                .number(2, market.below(8))
                .code(market.code("NHE "))
                .text(4, market.pick("", "MPID"))
                .code(market.code("NP "));
    }

    private Bytes replace(Accepted order) {
        long price = order.price != Price.NONE && (market.chance(3) || order.strategy != 0)
                ? order.price + (order.strategy == 0 ? 0 : market.below(3) * Price.CENT)
                : market.price(order.series, order.side);
        return begin("R")
                .text(16, market.chance(30) ? "unknown" : order.id.toString())
                .text(16, market.id())
                .number(4, market.qty())
                .code(market.code("L"))
                .number(8, price * PRICE_SCALE)
                .code(market.code("DDDDDDI"))
                .text(10, account())
                .code(market.code("LN "));
    }

    private Bytes cross() {
        String kind = market.pick("AP", "AP", "AP", "AH", "AS", "CN", "QN");
        int series = market.series();
        Side side = market.side();
        long price = Market.middle(series) + Price.CENT * (market.below(3) - 1) * (kind.equals("AP") ? 2 : 5);
        int qty = market.qty()
                + switch (kind) {
                    case "AH" -> 50;
                    case "AS" -> 500;
                    case "QN" -> 1_000;
                    default -> 0;
                };
        boolean customers = kind.equals("CN");
        Bytes cross = begin("X")
                .number(4, series)
                .code(market.code(kind.substring(0, 1)))
                .code(kind.charAt(1))
                .number(1, market.chance(2) ? 40 : market.below(44))
                .code(side(side))
                .code(market.code("NNI"))
                .code(market.code("LN "))
                .number(8, market.below(1_000))
                .number(1, market.chance(40) ? 1 : 0);
        restOfSide(clearing(cross.text(16, market.id())), price, qty, customers);
        boolean autoMatch = (kind.equals("AP") || kind.equals("AH")) && market.chance(2);
        boolean atAnyPrice = autoMatch && market.chance(2);
        long limit = autoMatch ? price + (side == Side.BUY ? -5 : 5) * Price.CENT : price;
        clearing(cross.text(16, market.id())).code(atAnyPrice ? 'M' : 'L');
        return restOfSide(cross, atAnyPrice ? 0 : limit, qty + (market.chance(40) ? 1 : 0), customers);
    }

    private Bytes restOfSide(Bytes cross, long price, int qty, boolean customer) {
        return cross.number(8, price * PRICE_SCALE)
                .number(4, qty)
                .code(customer ? 'C' : capacity())
                .number(2, market.below(2))
                .code(market.code("NHE "))
                .text(4, market.pick("", "MPID"));
    }

    private Bytes addStrategy() {
        int[] legs = market.strategy();
        boolean byName = market.chance(2);
        int product = legs[0] == 2 ? 2 : 1;
        Bytes add = begin("S")
                .text(16, market.id())
                .number(2, byName ? 0 : product)
                .text(13, byName ? Market.SERIES.get(legs[0] - 1).substring(0, 3) : "")
                .number(1, legs.length / 2);
        for (int i = 0; i < legs.length; i += 2) {
            add.code(market.chance(40) ? 'S' : market.code("O"))
                    .number(4, legs[i])
                    .code(side(legs[i + 1] > 0 ? Side.BUY : Side.SELL))
                    .number(2, Math.abs(legs[i + 1]));
        }
        return add;
    }

    private Bytes other() {
        return switch (market.below(10)) {
            case 0, 1 ->
                begin("K")
                        .text(16, market.id())
                        .text(4, market.identifier(member))
                        .code(market.code("A"));
            case 2, 3, 4 -> begin("F").text(16, market.id()).text(16, market.pick("SsHAT", "SsHAT", "AT", "SH", "x"));
            case 5 -> begin("M").text(16, market.id()).number(31, 0);
            default -> massCancel();
        };
    }

    private Bytes massCancel() {
        char scope = market.code("FPPII");
        boolean byName = scope == 'P' && market.chance(2);
        return begin("U")
                .text(16, market.id())
                .code(market.code("OCA"))
                .code(scope)
                .number(2, scope == 'P' && !byName ? 1 + market.below(3) : 0)
                .number(4, scope != 'I' ? 0 : market.chance(3) ? STRATEGIES_AFTER + 1 : market.series())
                .text(13, byName ? market.pick("XYZ", "QQQ", "NOPE") : "");
    }

    private Bytes begin(String type) {
        return new Bytes(type).text(4, market.identifier(member));
    }

    /** CMTA, ClearingAccount, OCCAccount and CustAcct. */
    private Bytes clearing(Bytes request) {
        return request.number(4, market.chance(2) ? 0 : 1 + market.below(999))
                .text(4, market.pick("", "CL", "CLR9"))
                .number(4, market.chance(2) ? 0 : 1 + market.below(999))
                .text(10, account());
    }

    private String account() {
        return market.pick("", "acct1", "two words", "FULL-WIDTH");
    }

    private char capacity() {
        return market.code(member.port.member.equals("MAKER") ? "MMMMO " : "CCCCCPBKFEJO ");
    }

    private char side(Side side) {
        return market.code(side == Side.BUY ? "B" : "S");
    }
}
