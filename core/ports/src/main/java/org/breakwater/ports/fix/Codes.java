package org.breakwater.ports.fix;

import java.util.Map;
import java.util.Optional;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.ports.wire.Liquidity;

/** FIX's codes for the engine's words. */
final class Codes {
    static final int AWAY_MARKET_MAKER = 5;

    private static final Map<String, String> MARKETS = Map.ofEntries(
            Map.entry("AMEX", "A"),
            Map.entry("BOX", "B"),
            Map.entry("CBOE", "C"),
            Map.entry("EMLD", "D"),
            Map.entry("EDGX", "E"),
            Map.entry("GEMX", "H"),
            Map.entry("ISE", "I"),
            Map.entry("MRX", "J"),
            Map.entry("MIAX", "M"),
            Map.entry("ARCA", "N"),
            Map.entry("MPRL", "P"),
            Map.entry("NOM", "Q"),
            Map.entry("SPHR", "S"),
            Map.entry("BX", "T"),
            Map.entry("C2", "W"),
            Map.entry("PHLX", "X"),
            Map.entry("BATS", "Z"));

    private Codes() {}

    /** LastMkt (30): ISE's letter for a market that has one, and otherwise its name. */
    static String lastMkt(String market) {
        return MARKETS.getOrDefault(market, market);
    }

    static char of(Side side) {
        return side == Side.BUY ? '1' : '2';
    }

    static Side side(char code) {
        return code == '1' ? Side.BUY : Side.SELL;
    }

    static char of(TimeInForce tif) {
        return switch (tif) {
            case DAY -> '0';
            case GTC -> '1';
            case IOC -> '3';
            case FOK -> '4';
            case OPG -> '2';
            case GTD -> '6';
        };
    }

    static Optional<TimeInForce> timeInForce(char code) {
        for (TimeInForce tif : TimeInForce.values()) {
            if (of(tif) == code) {
                return Optional.of(tif);
            }
        }
        return Optional.empty();
    }

    static int of(Capacity capacity) {
        return switch (capacity) {
            case CUSTOMER -> 0;
            case FIRM -> 1;
            case BROKER_DEALER -> 2;
            case MARKET_MAKER -> 4;
            case PROFESSIONAL -> 8;
        };
    }

    /** Several codes differ only in how they clear. Retail and joint back office are listed by ISE, but not offered. */
    static Optional<Capacity> capacity(int code) {
        return switch (code) {
            case 0 -> Optional.of(Capacity.CUSTOMER);
            case 1, 7 -> Optional.of(Capacity.FIRM);
            case 2, 3 -> Optional.of(Capacity.BROKER_DEALER);
            case 4, 5 -> Optional.of(Capacity.MARKET_MAKER);
            case 8 -> Optional.of(Capacity.PROFESSIONAL);
            default -> Optional.empty();
        };
    }

    /** LiquidityIndicator (9730), which has letters for OTTO's first few numbers. */
    static String liquidity(int otto) {
        return switch (otto) {
            case Liquidity.MAKER -> "M";
            case Liquidity.TAKER -> "T";
            case Liquidity.HIDDEN -> "H";
            case Liquidity.OPENING -> "O";
            case Liquidity.CROSS -> "C";
            default -> Integer.toString(otto);
        };
    }

    /** OrdRejReason (103). A halt has no code of its own. */
    static int ordRejReason(RejectReason reason, Phase phase) {
        return switch (reason) {
            case WRONG_PHASE -> phase == Phase.TRADING ? 4 : phase == Phase.HALTED ? 0 : 2;
            case TOO_MANY_ORDERS, TOO_MANY_IDS, TOO_MANY_STRATEGIES -> 3;
            default -> ordRejReason(reason);
        };
    }

    /** The same, by the reason alone. */
    static int ordRejReason(RejectReason reason) {
        return switch (reason) {
            case UNKNOWN_SERIES -> 1;
            case UNKNOWN_ORDER -> 5;
            case DUPLICATE_ID -> 6;
            case WRONG_PHASE -> 2;
            case PRICE_PROTECTION -> 3;
            case UNSUPPORTED, BAD_INSTRUCTIONS, NOT_ON_VENUE, NOT_ON_PORT -> 11;
            case BAD_QTY -> 13;
            case BAD_PRICE, BAD_ID, BAD_REQUEST, BAD_LEGS, BAD_RATIO -> 99;
            default -> 0;
        };
    }
}
