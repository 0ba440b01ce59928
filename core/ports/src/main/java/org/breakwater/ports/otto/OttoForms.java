package org.breakwater.ports.otto;

import org.breakwater.ports.wire.Form;

/** OTTO's messages. Capitals are the member's, and small letters the exchange's. */
final class OttoForms {
    /** OTTO's prices have six decimals, and ours four. */
    static final long PRICE_SCALE = 100;

    private static final String LONG_TERMS = """
            ClOrdId:a16 CMTA:u4 ClearingAccount:a4 OCCAccount:u4 CustAcct:a10 PreferredParty:a3 ALOInst:a1 ISO:a1 Side:a1
            OrderType:a1 Price:s8 Quantity:u4 MinQty:u4 TIF:a1 Capacity:a1 AuctionType:a1 AuctionId:u4 FlashInst:a1
            DisclosureMask:u1 PriceProtection:a1 DisplayQty:u2 DisplayWhen:a1 DisplayMethod:a1 DisplayLowQty:u2
            DisplayHighQty:u2 PositionEffectMask:u2 StockLegShortSale:a1 StockLegMpid:a4 PersistInst:a1""";
    private static final String SHORT_TERMS = """
            ClOrdId:a16 ALOInst:a1 ISO:a1 Side:a1 OrderType:a1 Price:s8 Quantity:u2 TIF:a1 Capacity:a1 AuctionType:a1
            AuctionId:u4 PriceProtection:a1 PositionEffectMask:u2""";

    static final Form LONG_ORDER = new Form("A", "FirmID:a4 InstrumentId:u4 " + LONG_TERMS);
    static final Form SHORT_ORDER = new Form("B", "FirmID:a4 InstrumentId:u4 " + SHORT_TERMS);
    static final Form REPLACE = new Form(
            "R",
            "FirmID:a4 OrigClOrdId:a16 ClOrdId:a16 Quantity:u4 OrderType:a1 Price:s8 TIF:a1 CustAcct:a10 PriceProtection:a1");
    static final Form CANCEL = new Form("C", "FirmID:a4 ClOrdId:a16");
    static final Form MASS_CANCEL = new Form(
            "U", "FirmID:a4 ClOrdId:a16 InstrumentType:a1 Scope:a1 ProductId:u2 InstrumentId:u4 Underlying:a13");
    static final Form KILL = new Form("K", "FirmID:a4 ClOrdId:a16 TargetFirmID:a4 KillAction:a1");
    static final Form SUBSCRIBE = new Form("F", "FirmID:a4 ClOrdId:a16 Subscription:a16");

    private static final String PRIMARY = """
    ClOrdId:a16 CMTA:u4 ClearingAccount:a4 OCCAccount:u4 CustAcct:a10 Price:s8 Quantity:u4 Capacity:a1
    PositionEffectMask:u2 StockLegShortSale:a1 StockLegMpid:a4\s""";

    /** Each side of a cross is a form of its own, since the two have the same names. */
    static final Form CONTRA = new Form("", PRIMARY.replace("Price:", "OrderType:a1 Price:"));

    /** The head of a cross, with its primary side. */
    static final Form CROSS = new Form(
            "X",
            "FirmID:a4 InstrumentId:u4 CrossType:a1 AuctionType:a1 AuctionAllocPct:u1 Side:a1 ISO:a1 PriceProtection:a1 EffectiveTime:s8 DisclosureMask:u1 "
                    + PRIMARY);

    static final Form CROSS_ACCEPTED = new Form("x", """
    Timestamp:u8 FirmID:a4 InstrumentId:u4 CrossType:a1 AuctionType:a1 AuctionId:u4 AuctionAllocPct:u1 Side:a1 ISO:a1
    PriceProtection:a1 EffectiveTime:s8 DisclosureMask:u1 OrderId:u8\s""" + PRIMARY);

    static final Form CONTRA_ACCEPTED = new Form("", "OrderId:u8 " + PRIMARY.replace("Price:", "OrderType:a1 Price:"));

    static final Form ADD_COMPLEX = new Form("S", "FirmID:a4 ClOrdId:a16 ProductId:u2 Underlying:a13 NumLegs:u1");

    /** Its letters are read as numbers, so that any wrong one gets its own reject. */
    static final Form LEG = new Form("", "LegType:u1 LegInstrumentId:u4 LegSide:u1 LegRatio:u2");

    /** It is not supported, so this is as much as it takes to find the id. */
    static final Form MODIFY_TRADE = new Form("M", "FirmID:a4 ClOrdId:a16 Rest:u31");

    static final Form SYSTEM_EVENT = new Form("z", "Timestamp:u8 EventCode:a1");
    static final Form DIRECTORY = new Form("o", """
            Timestamp:u8 ProductId:u2 Underlying:a13 InstrumentId:u4 Year:u1 Month:u1 Day:u1 Strike:s8 OptionType:a1
            ClosingType:a1 Tradable:a1 ClosingOnly:a1 ContractSize:u2 MPV:a1 SystemPartition:u1 Symbol:a5""");
    static final Form COMPLEX_DIRECTORY =
            new Form("s", "Timestamp:u8 ProductId:u2 Underlying:a13 InstrumentId:u4 NumLegs:u1");
    static final Form LISTED_LEG = new Form("", "LegType:a1 LegInstrumentId:u4 LegSide:a1 LegRatio:u2 LegId:u1");
    static final Form COMPLEX_ADDED = new Form("d", "Timestamp:u8 FirmID:a4 ClOrdId:a16 InstrumentId:u4");
    static final Form TRADING_ACTION = new Form("i", "Timestamp:u8 ProductId:u2 InstrumentId:u4 TradingState:a1");
    static final Form AUCTION = new Form("n", """
            Timestamp:u8 InstrumentType:a1 InstrumentId:u4 AuctionId:u4 OrderType:a1 Side:a1 Price:s8 Quantity:u4 ExecFlag:a1
            Capacity:a1 FirmID:a4 OCCAccount:u4 CMTA:u4 AuctionEvent:a1 AuctionType:a1 BestResponsePrice:s8 BestResponseSize:u4""");
    static final Form LONG_ACCEPTED = new Form("a", "Timestamp:u8 FirmID:a4 InstrumentId:u4 OrderId:u8 " + LONG_TERMS);
    static final Form SHORT_ACCEPTED =
            new Form("b", "Timestamp:u8 FirmID:a4 InstrumentId:u4 OrderId:u8 " + SHORT_TERMS);
    static final Form REPLACED = new Form("r", """
            Timestamp:u8 FirmID:a4 InstrumentId:u4 OrigOrderId:u8 OrderId:u8 OrigClOrdId:a16 ClOrdId:a16 ALOInst:a1 ISO:a1
            Side:a1 OrderType:a1 Price:s8 Quantity:u4 TIF:a1 CustAcct:a10 Capacity:a1 AuctionType:a1 AuctionId:u4
            PositionEffectMask:u2 PriceProtection:a1""");
    static final Form CANCELED =
            new Form("c", "Timestamp:u8 FirmID:a4 InstrumentId:u4 OrderId:u8 ClOrdId:a16 CancelReason:a1");
    static final Form EXECUTED = new Form("e", """
            Timestamp:u8 FirmID:a4 ProductId:u2 OrdExecType:a1 InstrumentId:u4 LegInstrumentId:u4 LegId:u1 AuctionType:a1
            OrderId:u8 ClOrdId:a16 CrossId:u4 MatchId:u4 Side:a1 StockLegShortSale:a1 Price:s8 Quantity:u4 LiquidityInd:u1""");
    static final Form TRADE_DETAILS = new Form("t", """
            Timestamp:u8 FirmID:a4 ProductId:u2 OrdExecType:a1 InstrumentId:u4 LegInstrumentId:u4 LegId:u1 TransType:a1
            EventSource:a1 AuctionType:a1 OrderId:u8 ClOrdId:a16 CrossId:u4 MatchId:u4 RefMatchId:u4 Side:a1
            StockLegShortSale:a1 Price:s8 Quantity:u4 LiquidityInd:u1 CMTA:u4 ClearingAccount:a4 OCCAccount:u4 CustAcct:a10
            StockVenue:a1 StockLegMpid:a4 Capacity:a1 OpenClose:a1""");
    static final Form KILL_NOTICE = new Form("k", "Timestamp:u8 FirmID:a4 ClOrdId:a16 TargetFirmID:a4 KillAction:a1");
    static final Form MASS_CANCELED = new Form("u", "Timestamp:u8 FirmID:a4 ClOrdId:a16 NumCanceled:u4 NumPending:u4");
    static final Form SUBSCRIBED = new Form("f", "Timestamp:u8 FirmID:a4 ClOrdId:a16");
    static final Form REJECT = new Form("j", "Timestamp:u8 RejectMsgType:a1 ClOrdId:a16 RejectCode:u2");

    private OttoForms() {}
}
