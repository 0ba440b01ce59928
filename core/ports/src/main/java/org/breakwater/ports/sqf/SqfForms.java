package org.breakwater.ports.sqf;

import java.util.Map;
import org.breakwater.ports.wire.Form;

/** SQF's messages. Its prices have four decimals, as ours do. */
final class SqfForms {
    static final int MAX_QUOTES = 200;

    private static final String REQUEST = "Badge:a4 MessageId:s8 ";
    private static final String TIME = "Seconds:u4 Nanoseconds:u4 ";
    private static final String SIDES =
            "InstrumentId:u4 BidPrice:s4 BidSize:u4 AskPrice:s4 AskSize:u4 ReentryIndicator:a1";
    private static final String MSAR_TERMS =
            REQUEST + "InstrumentId:u4 MsarType:a1 AuctionId:u4 Price:s4 Side:a1 Contracts:u4";
    private static final String BLOCK_REPLY_HEAD =
            REQUEST + "SentTimestamp:s8 StatusCode:a1 QuoteCount:u2 ValidQuoteCount:u2";

    /** The head of every kind of block. */
    static final Form BLOCK = new Form("QA", REQUEST + "SentTimestamp:s8 QuoteCount:u2");

    static final Form SHORT_QUOTE = new Form("", SIDES);
    static final Form LONG_QUOTE = new Form("", "QuoteId:s8 " + SIDES);
    static final Form COMPLEX_QUOTE = new Form("", "Rest:u34");
    static final Form PURGE = new Form("Pu", REQUEST + "SentTimestamp:s8 Underlying:a13 InstrumentType:a1");
    static final Form REENTRY = new Form("RU", REQUEST + "Underlying:a13 InstrumentType:a1");
    static final Form MSAR = new Form("SB", MSAR_TERMS);
    static final Form PARAMETERS = new Form(
            "AE",
            REQUEST
                    + "InstrumentType:a1 Underlying:a13 Interval:u2 Percentage:u2 CumQty:u4 Delta:u4 Vega:u4 Reserved:u32");
    static final Form SUBSCRIBE = new Form("AB", REQUEST + "Subscription:a24");

    // Of the requests that are not supported, as much as their replies repeat.
    static final Form COMPLEX_MSAR = new Form("SX", REQUEST + "Rest:u24");
    static final Form ADD_COMPLEX = new Form("AC", REQUEST + "Rest:u14");

    static final Form SET_LIMIT = new Form("AG", REQUEST + "Underlying:a13 Value:u4");
    static final Form REPLENISH = new Form("RG", REQUEST + "Underlying:a13 Value:u4");

    static final Form BLOCK_REPLY = new Form("QS", BLOCK_REPLY_HEAD);
    static final Form DETAILED_BLOCK_REPLY = new Form("Qs", BLOCK_REPLY_HEAD);
    static final Form QUOTE_STATUS = new Form("", "StatusCode:a1 Sequence:u8");
    static final Form DETAILED_QUOTE_STATUS = new Form("", "StatusCode:a1 Sequence:u8 BidSequence:u8 AskSequence:u8");
    static final Form MSAR_ACCEPT = new Form("SA", MSAR_TERMS);

    /** The reply that carries each request's status. */
    static final Map<String, Form> REPLIES = Map.of(
            "Pu", new Form("Pr", REQUEST + "SentTimestamp:s8 StatusCode:a1 Sequence:u8"),
            "RU", new Form("RR", REQUEST + "StatusCode:a1 Reserved:u8"),
            "SB", new Form("SR", REQUEST + "StatusCode:a1"),
            "SX", new Form("SN", REQUEST + "StatusCode:a1"),
            "AB", new Form("Ab", REQUEST + "StatusCode:a1"),
            "AC", new Form("Ac", REQUEST + "StatusCode:a1"),
            "AE", new Form("Ae", REQUEST + "StatusCode:a1"),
            "AG", new Form("Ag", REQUEST + "Underlying:a13 Value:u4 StatusCode:a1"),
            "RG", new Form("Rg", REQUEST + "Underlying:a13 StatusCode:a1 Value:u4 ActiveCounter:u4 Limit:u4"));

    static final Form UNDERLYING_PURGED =
            new Form("NU", TIME + "Badge:a4 Underlying:a13 PurgeReason:a1 MessageId:s8 Sequence:u8");
    static final Form INSTRUMENT_PURGED =
            new Form("ND", TIME + REQUEST + "InstrumentId:u4 PurgeReason:a1 Sequence:u8 Reserved:u16");
    static final Form REENTERED =
            new Form("NR", TIME + "Badge:a4 Underlying:a13 ReentryScope:a1 MessageId:s8 Reserved:u8");
    static final Form AUCTION = new Form("NA", TIME + """
            InstrumentType:a1 InstrumentId:u4 AuctionId:u4 OrderType:a1 Side:a1 Price:s4 MatchedVolume:u4 Volume:u4 ExecFlag:a1
            OrderCapacity:a1 FirmId:a4 OccAccount:u4 CMTA:u4 AuctionEvent:a1 AuctionType:a1 AuctionDuration:u4
            BestResponsePrice:s4 BestResponseSize:u4 Reserved:u9 NumFlexLegs:u1""");
    static final Form SYSTEM_EVENT = new Form("AS", TIME + "EventCode:a1 Version:u1 SubVersion:u1");
    static final Form DIRECTORY = new Form(
            "AD",
            TIME
                    + "InstrumentId:u4 Symbol:a8 Expiration:u2 Strike:s4 OptionType:a1 Underlying:a13 ClosingType:a1 Tradable:a1 MPV:a1 Reserved:u16");
    static final Form TRADING_ACTION = new Form("AH", TIME + "InstrumentId:u4 TradingState:a1");

    private static final String FILL =
            "MessageId:s8 AuctionId:u4 Price:s4 Side:a1 Contracts:u4 Liquidity:u1 CrossId:u4 MatchId:u4";

    static final Form QUOTE_EXECUTION = new Form("NE", TIME + "Badge:a4 InstrumentId:u4 " + FILL);
    static final Form MSAR_NOTICE = new Form("NS", TIME + "Badge:a4 InstrumentId:u4 NotificationType:a1 " + FILL);

    private SqfForms() {}
}
