package org.breakwater.ports.fix.dialect;

import java.time.format.DateTimeFormatter;
import java.util.Map;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.records.Fault;
import org.breakwater.engine.records.Liquidity;
import org.breakwater.ports.fix.codec.FixEncoder;
import org.breakwater.ports.fix.codec.Tag;
import org.jspecify.annotations.Nullable;

/** FIX's codes for the engine's words. */
public final class Codes {
    // OrdType (40).
    public static final char MARKET = '1';
    public static final char LIMIT = '2';
    public static final char STOP = '3';
    public static final char STOP_LIMIT = '4';

    // OpenClose (77).
    public static final char OPEN = 'O';
    public static final char CLOSE = 'C';

    // SecurityType (167).
    public static final String OPTION = "OPT";
    public static final String MULTILEG = "MLEG";

    /** CustomerOrFirm (204), for a market maker of another exchange. */
    public static final char AWAY_MARKET_MAKER = '5';
    /** PartyDetailRole (1693). */
    public static final int FIRM_ROLE = 59;

    /** ISO 10383's codes for the venues that are not ISE. */
    private static final Map<String, String> MARKET_CODES = Map.of("GEMX", "GMNI", "MRX", "MCRY", "NOM", "XNDQ");

    private static final Map<String, String> MARKETS = Map.ofEntries(
            Map.entry("AMEX", "A"),
            Map.entry("BOX", "B"),
            Map.entry("CBOE", "C"),
            Map.entry("EMLD", "D"),
            Map.entry("EDGX", "E"),
            Map.entry("MX2", "G"),
            Map.entry("GEMX", "H"),
            Map.entry("ISE", "I"),
            Map.entry("MRX", "J"),
            Map.entry("MIAX", "M"),
            Map.entry("ARCA", "N"),
            Map.entry("MPRL", "P"),
            Map.entry("NOM", "Q"),
            Map.entry("SPHR", "S"),
            Map.entry("BX", "T"),
            Map.entry("MEMX", "U"),
            Map.entry("IEX", "V"),
            Map.entry("C2", "W"),
            Map.entry("PHLX", "X"),
            Map.entry("BATS", "Z"));

    private Codes() {}

    /** LastMkt (30): ISE's letter for a market that has one, and otherwise its name. */
    public static String lastMkt(String market) {
        return MARKETS.getOrDefault(market, market);
    }

    /** SecurityExchange (207). A venue with a name of its own stands in for ISE. */
    public static String marketCode(String venue) {
        return MARKET_CODES.getOrDefault(venue, "XISX");
    }

    public static char ordType(long price, long stop) {
        boolean isLimit = price != Price.NONE;
        return stop == Price.NONE ? isLimit ? LIMIT : MARKET : isLimit ? STOP_LIMIT : STOP;
    }

    /** PutOrCall (201) for a leg's CFI code, or empty if that is not an option's. */
    public static String putOrCall(String cfiCode) {
        return cfiCode.equals("OC") ? "1" : cfiCode.equals("OP") ? "0" : "";
    }

    /** The tags that name an option. */
    public static Map<Integer, String> of(Osi option) {
        return Map.of(
                Tag.SYMBOL, option.root(),
                Tag.SECURITY_TYPE, OPTION,
                Tag.PUT_OR_CALL, option.call() ? "1" : "0",
                Tag.STRIKE_PRICE, Price.format(option.strike()),
                Tag.MATURITY_DATE, DateTimeFormatter.BASIC_ISO_DATE.format(option.expiry()));
    }

    public static char of(Side side) {
        return side == Side.BUY ? '1' : '2';
    }

    public static Side side(char code) {
        return code == '1' ? Side.BUY : Side.SELL;
    }

    public static char of(TimeInForce tif) {
        return switch (tif) {
            case DAY -> '0';
            case GTC -> '1';
            case IOC -> '3';
            case FOK -> '4';
            case OPG -> '2';
            case GTD -> '6';
        };
    }

    /** An order that gives none is for the day. */
    public static TimeInForce timeInForce(char code) {
        return switch (code) {
            case '1' -> TimeInForce.GTC;
            case '2' -> TimeInForce.OPG;
            case '3' -> TimeInForce.IOC;
            case '4' -> TimeInForce.FOK;
            case '6' -> TimeInForce.GTD;
            default -> TimeInForce.DAY;
        };
    }

    public static char of(Capacity capacity) {
        return switch (capacity) {
            case CUSTOMER -> '0';
            case FIRM -> '1';
            case BROKER_DEALER -> '2';
            case MARKET_MAKER -> '4';
            case PROFESSIONAL -> '8';
        };
    }

    /** Several codes differ only in how they clear. Retail and joint back office are listed by ISE, but not offered. */
    public static @Nullable Capacity capacity(char code) {
        return switch (code) {
            case '0' -> Capacity.CUSTOMER;
            case '1', '7' -> Capacity.FIRM;
            case '2', '3' -> Capacity.BROKER_DEALER;
            case '4', '5' -> Capacity.MARKET_MAKER;
            case '8' -> Capacity.PROFESSIONAL;
            default -> null;
        };
    }

    /** LiquidityIndicator (9730), which has letters for OTTO's first few numbers. */
    public static void putLiquidity(int liquidity, FixEncoder report) {
        switch (liquidity) {
            case Liquidity.MAKER -> report.put(Tag.LIQUIDITY_INDICATOR, 'M');
            case Liquidity.TAKER -> report.put(Tag.LIQUIDITY_INDICATOR, 'T');
            case Liquidity.HIDDEN -> report.put(Tag.LIQUIDITY_INDICATOR, 'H');
            case Liquidity.OPENING -> report.put(Tag.LIQUIDITY_INDICATOR, 'O');
            case Liquidity.CROSS -> report.put(Tag.LIQUIDITY_INDICATOR, 'C');
            default -> report.put(Tag.LIQUIDITY_INDICATOR, liquidity);
        }
    }

    /** The groups that name whom a Kill Switch is for. */
    public static void putEntitlement(String identifier, FixEncoder message) {
        message.put(Tag.NO_PARTY_ENTITLEMENTS, 1)
                .put(Tag.LIST_UPDATE_ACTION, 'D')
                .put(Tag.NO_PARTY_DETAILS, 1)
                .put(Tag.PARTY_DETAIL_ID, identifier)
                .put(Tag.PARTY_DETAIL_ROLE, FIRM_ROLE);
    }

    /** OrdRejReason (103). A halt has no code of its own. */
    public static int ordRejReason(RejectReason reason, Fault fault) {
        return switch (reason) {
            case UNKNOWN_SERIES -> 1;
            case UNKNOWN_ORDER -> 5;
            case DUPLICATE_ID -> 6;
            case WRONG_PHASE -> fault == Fault.OPEN || fault == Fault.LIMIT_STATE ? 4 : fault == Fault.HALTED ? 0 : 2;
            case PRICE_PROTECTION, TOO_MANY_ORDERS, TOO_MANY_IDS, TOO_MANY_STRATEGIES -> 3;
            case UNSUPPORTED, BAD_INSTRUCTIONS, NOT_ON_VENUE, NOT_ON_PORT -> 11;
            case BAD_QTY -> 13;
            case BAD_PRICE, BAD_ID, BAD_REQUEST, BAD_LEGS, BAD_RATIO -> 99;
            default -> 0;
        };
    }
}
