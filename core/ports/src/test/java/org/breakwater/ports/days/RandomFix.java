package org.breakwater.ports.days;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Accepted;

/** Random requests of every kind that the FIX port takes. */
record RandomFix(Market market, FixMember member) {
    private static final String TRANSACT_TIME = "60=20300107-15:00:00.000|";

    void sendNext() throws IOException {
        int roll = market.below(100);
        Accepted own = market.orderOf(member);
        if (roll < 26 && own != null) {
            aboutAnOrder(roll, own);
        } else if (roll >= 26 && roll < 33) {
            send("s", cross());
        } else if (roll >= 33 && roll < 45) {
            send(
                    "AB",
                    multileg(market.strategy(), capacity()) + sometimes(6, market.pick("59=3|18=G", "59=4", "59=1")));
        } else if (roll == 45) {
            send(
                    "UDA",
                    "1770=" + market.id() + "|1772=1|1324=D|1671=1|1691=" + market.identifier(member) + "|1693=59|");
        } else if (roll >= 46 && roll < 50) {
            bad();
        } else {
            int series = market.series();
            Side side = market.side();
            send("D", order(series, side, market.price(series, side), capacity()) + instructions());
        }
    }

    private void aboutAnOrder(int roll, Accepted order) throws IOException {
        String id = market.chance(20) ? "unknown" : order.id.toString();
        String capacity =
                switch (order.capacity) {
                    case CUSTOMER -> "0";
                    case PROFESSIONAL -> "8";
                    case BROKER_DEALER -> "2";
                    case FIRM -> "1";
                    default -> "4";
                };
        Side side = market.chance(30) ? order.side.opposite() : order.side;
        if (roll < 4) {
            send("H", "11=" + id + "|55=XYZ|" + side(54, side));
        } else if (roll < 12) {
            String what = order.strategy == 0 ? option(order.series) + side(54, side) : legs(market.legsOf(order));
            send("F", "11=" + market.id() + "|41=" + id + "|38=1|" + TRANSACT_TIME + what);
        } else if (order.strategy != 0) {
            send("AC", "41=" + id + "|" + multileg(market.legsOf(order), capacity));
        } else {
            long price = market.chance(3) && order.price != Price.NONE ? order.price : market.price(order.series, side);
            send(
                    "G",
                    "41=" + id + "|" + order(order.series, side, price, capacity)
                            + sometimes(6, market.pick("59=1", "59=3", "111=2", "18=h")));
        }
    }

    private String order(int series, Side side, long price, String capacity) {
        String stop = "99=" + dollars(Market.middle(series) + (side == Side.BUY ? 5 : -5) * Price.CENT) + "|";
        String prices =
                switch (market.below(24)) {
                    case 0 -> "40=1|";
                    case 1 -> "40=3|" + stop;
                    case 2 -> "40=4|44=" + dollars(price) + "|" + stop;
                    default -> "40=2|44=" + dollars(price) + "|";
                };
        return "11=" + market.id() + "|21=1|" + option(series) + side(54, side) + "38="
                + (market.qty() + (market.chance(8) ? 50 : 0)) + "|" + prices + "77=" + market.pick("O", "C") + "|204="
                + capacity + "|" + TRANSACT_TIME + ownFields();
    }

    private String instructions() {
        return sometimes(
                2,
                market.pick(
                        "59=0",
                        "59=1",
                        "59=2",
                        "59=3",
                        "59=3",
                        "59=4",
                        "59=6|432=20300109",
                        "59=6|432=20291231",
                        "111=2",
                        "111=3|1083=1",
                        "111=3|8020=1",
                        "18=6",
                        "18=6 1",
                        "18=h",
                        "18=H",
                        "59=3|18=f",
                        "59=3|18=G",
                        "59=3|110=3",
                        "8601=1",
                        "9303=1",
                        "7901=123APR",
                        "7901=123PR",
                        "7901=123A",
                        "9202=B",
                        "9202=B|9203=P",
                        "9202=B|9203=H",
                        "9203=I"));
    }

    private String multileg(int[] legs, String capacity) {
        int ratios = 0;
        for (int i = 1; i < legs.length; i += 2) {
            ratios += legs[i];
        }
        String price = market.chance(15) ? "40=1|" : "40=2|44=" + dollars(market.netPrice(ratios, Side.BUY)) + "|";
        return "11=" + market.id() + "|21=1|167=MLEG|38=" + market.qty() + "|" + price + "204=" + capacity + "|"
                + ownFields() + sometimes(6, "1092=2") + legs(legs) + TRANSACT_TIME;
    }

    private String legs(int[] legs) {
        StringBuilder group = new StringBuilder("555=" + legs.length / 2 + "|");
        for (int i = 0; i < legs.length; i += 2) {
            String symbol = Market.SERIES.get(legs[i] - 1);
            group.append("654=%s%d|564=%s|600=%s|608=O%c|611=20%s|612=%s|623=%d|"
                            .formatted(
                                    market.pick("L", "leg-"),
                                    i / 2,
                                    market.pick("O", "C"),
                                    symbol.substring(0, 3),
                                    symbol.charAt(9),
                                    symbol.substring(3, 9),
                                    strike(symbol),
                                    Math.abs(legs[i + 1])))
                    .append(side(624, legs[i + 1] > 0 ? Side.BUY : Side.SELL));
        }
        return group.toString();
    }

    private String cross() {
        String kind = market.pick("P", "P", "P", "F", "S", "C", "Q");
        int series = market.series();
        Side side = market.side();
        long price = Market.middle(series) + Price.CENT * (market.below(3) - 1) * (kind.equals("P") ? 2 : 5);
        int qty = market.qty() + List.of(0, 50, 500, 0, 1_000).get("PFSCQ".indexOf(kind));
        String limit = dollars(price + (side == Side.BUY ? -5 : 5) * Price.CENT);
        StringBuilder cross = new StringBuilder(
                        "548=x" + market.id() + "|549=" + kind + "|38=" + qty + "|40=2|44=" + dollars(price) + "|")
                .append("59="
                        + (kind.equals("S")
                                ? market.pick("4", "3|18=G", "0")
                                : market.pick("0", "0", "3", "4", "0|18=f"))
                        + "|")
                .append(
                        "PF".contains(kind)
                                ? sometimes(2, market.pick("9043=1", "9043=2|9044=" + limit)) + sometimes(3, "9204=20")
                                : "")
                .append(option(series) + TRANSACT_TIME + "552=2|");
        for (Side each : List.of(side, market.chance(30) ? side : side.opposite())) {
            cross.append(side(54, each) + "11=" + market.id() + "|204=" + (kind.equals("C") ? "0" : capacity()))
                    .append("|77=" + market.pick("O", "C") + "|" + ownFields());
        }
        return cross.toString();
    }

    private void bad() throws IOException {
        String good = order(1, Side.BUY, Price.DOLLAR, "0");
        switch (market.below(9)) {
            case 0 -> send("D", good + "9999=1|");
            case 1 -> send("D", good.replace("|54=1|", "|54=Z|"));
            case 2 -> send("D", good.replaceFirst("\\|38=\\d+", "|38=many"));
            case 3 -> send("D", good.replaceFirst("\\|" + market.pick("55", "38", "204", "202") + "=[^|]*", ""));
            case 4 -> send("D", good.replace("|55=XYZ|", "|55=NOPE|"));
            case 5 -> send("D", good.replace("|204=0|", "|204=6|"));
            case 6 -> send("D", good.replace("11=", "11=longer-than-twenty-"));
            case 7 -> send("AB", multileg(market.strategy(), "0").replaceFirst("608=O.", "608=ES"));
            default -> send("R", "131=q1|146=1|55=XYZ|");
        }
    }

    private void send(String type, String fields) throws IOException {
        member.send(
                type,
                (member.port.identifiers.size() > 1 || market.chance(2) ? "50=" + market.identifier(member) + "|" : "")
                        + fields);
    }

    private String option(int series) {
        String symbol = Market.SERIES.get(series - 1);
        String expiry = market.chance(4)
                ? "200=20" + symbol.substring(3, 7) + "|205=" + symbol.substring(7, 9)
                : "541=20" + symbol.substring(3, 9);
        return "55=%s|167=OPT|%s|201=%d|202=%s|"
                .formatted(symbol.substring(0, 3), expiry, symbol.charAt(9) == 'C' ? 1 : 0, strike(symbol));
    }

    private String ownFields() {
        return sometimes(2, "1=" + market.pick("acct1", "two words"))
                + sometimes(4, "58=" + market.pick("hello", "a=b c"))
                + sometimes(4, "76=" + market.pick("BRKR", "12"))
                + sometimes(4, "439=777")
                + sometimes(4, "440=CLR9")
                + sometimes(4, "9861=BR0001");
    }

    private String capacity() {
        return member.port.member.equals("MAKER")
                ? market.pick("4", "4", "5")
                : market.pick("0", "0", "0", "0", "1", "2", "3", "5", "7", "8");
    }

    private String sometimes(int oneIn, String fields) {
        return market.chance(oneIn) ? fields + "|" : "";
    }

    private static String side(int tag, Side side) {
        return tag + (side == Side.BUY ? "=1|" : "=2|");
    }

    private static String strike(String symbol) {
        return new BigDecimal(symbol.substring(10))
                .movePointLeft(3)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String dollars(long price) {
        return BigDecimal.valueOf(price, 4).stripTrailingZeros().toPlainString();
    }
}
