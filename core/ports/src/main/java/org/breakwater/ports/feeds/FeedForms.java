package org.breakwater.ports.feeds;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.reference.Series;
import org.breakwater.ports.wire.Form;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Wire;
import org.jspecify.annotations.Nullable;

/** The feeds' messages. Those of Depth of Market are in {@link DepthMessages}. */
public final class FeedForms {
    private static final String HEAD = "Tracking:u2 Timestamp:u8 ";
    private static final String QUOTE = HEAD + "InstrumentId:u4 Condition:a1 ";

    static final Form SYSTEM_EVENT = new Form("S", HEAD + "EventCode:a1");
    public static final Form DIRECTORY = new Form(
            "m",
            HEAD
                    + "InstrumentId:u4 Symbol:a8 Year:u1 Month:u1 Day:u1 Strike:s4 OptionType:a1 Underlying:a13 ClosingType:a1 Tradable:a1 MPV:a1 Reserved:u16");
    public static final Form TRADING_ACTION = new Form("H", HEAD + "InstrumentId:u4 TradingState:a1");
    static final Form TRADE =
            new Form("R", HEAD + "InstrumentId:u4 CrossId:u4 Condition:a1 Price:s4 Volume:u4 Reserved:u16");

    static final Form BROKEN_TRADE = new Form("X", HEAD + "InstrumentId:u4 CrossId:u4 Price:s4 Volume:u4");

    /**
     * The quotes, by type: both sides, the bid, and the ask. Small letters have prices in cents, and every field in two
     * bytes.
     */
    public static final Map<Character, Form> QUOTES = Map.of(
            'q', new Form("q", QUOTE + side("Bid", 2) + side("Ask", 2)),
            'Q', new Form("Q", QUOTE + side("Bid", 4) + side("Ask", 4)),
            'b', new Form("b", QUOTE + side("Bid", 2)),
            'B', new Form("B", QUOTE + side("Bid", 4)),
            'a', new Form("a", QUOTE + side("Ask", 2)),
            'A', new Form("A", QUOTE + side("Ask", 4)));

    // Spread Feed 2.1, whose other messages are those above.
    static final Form STRATEGY =
            new Form("s", HEAD + "InstrumentId:u4 StrategyType:a1 Underlying:a13 Reserved:u16 NumLegs:u1");
    static final Form STRATEGY_LEG =
            new Form("", "InstrumentId:u4 Symbol:a8 Year:u1 Month:u1 Day:u1 Strike:s4 OptionType:a1 Side:a1 Ratio:u4");
    static final Form SPREAD_BOTH = new Form("E", QUOTE);
    static final Form SPREAD_BID = new Form("c", QUOTE);
    static final Form SPREAD_ASK = new Form("d", QUOTE);
    static final Form SPREAD_SIDE = new Form(
            "", "MarketSize:u4 Price:s4 Size:u4 CustomerSize:u4 ProfessionalSize:u4 DnttSize:u4 DnttMarketSize:u4");

    // Order Feed 1.01.
    static final Form ORDER_SYSTEM_EVENT =
            new Form("S", "Timestamp:u6 EventCode:a1 Year:u2 Month:u1 Day:u1 Version:u1 SubVersion:u1");
    static final Form ORDER_DIRECTORY = new Form("D", """
            Timestamp:u6 InstrumentId:u4 Symbol:a6 Year:u1 Month:u1 Day:u1 Strike:u8 OptionType:a1 Source:u1 Underlying:a13
            TradingType:a1 ContractSize:u2 ClosingType:a1 Tradable:a1 MPV:a1 ClosingOnly:a1""");
    static final Form ORDER_TRADING_ACTION = new Form("H", "Timestamp:u6 InstrumentId:u4 TradingState:a1");
    static final Form ORDER_OPEN = new Form("O", "Timestamp:u6 InstrumentId:u4 OpenState:a1");
    static final Form IMBALANCE = new Form("N", "Timestamp:u6 InstrumentId:u4 Paired:u4 Side:a1 Price:s4 Volume:u4");
    static final Form AUCTION = new Form("A", """
            Timestamp:u6 InstrumentId:u4 AuctionId:u4 OrderType:a1 Side:a1 Price:s4 Size:u4 ExecFlag:a1 Capacity:a1 Owner:a6
            GiveUp:a6 CMTA:a6 AuctionEvent:a1 AuctionType:a1 Responses:u1""");

    private FeedForms() {}

    private static String side(String side, int bytes) {
        return Stream.of("MarketSize", "Price", "Size", "CustomerSize", "ProfessionalSize")
                .map(field -> side + field + ":u" + bytes + " ")
                .collect(Collectors.joining());
    }

    static Packet describe(Series series, Packet directory) {
        return Wire.describe(series, directory).set("Strike", series.strike());
    }

    static char tradingState(@Nullable Phase before, Phase now) {
        return switch (now) {
            case TRADING -> 'T';
            case PRE_OPEN -> 'I';
            case OPENING -> before == Phase.HALTED ? 'R' : 'O';
            case HALTED -> 'H';
            case CLOSED -> 'X';
        };
    }
}
