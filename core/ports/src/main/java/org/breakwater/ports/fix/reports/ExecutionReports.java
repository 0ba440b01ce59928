package org.breakwater.ports.fix.reports;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.breakwater.engine.codec.ReusedBytes;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.records.LegUpdate;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.ports.fix.codec.FixEncoder;
import org.breakwater.ports.fix.codec.Pairs;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.dialect.Codes;
import org.breakwater.ports.fix.dialect.LegMemo;
import org.breakwater.ports.fix.dialect.Texts;
import org.breakwater.ports.fix.stream.Report;

/**
 * FIX's order states, for ports and drop copies alike. A complex order has a report for each leg, in the order that its
 * sender gave them, and so these methods take a report's place. Any other order has only place 0.
 */
final class ExecutionReports {
    private static final char OF_A_LEG = '2';
    private static final char OF_A_STRATEGY = '3';

    private ExecutionReports() {}

    static int count(OrderUpdate order) {
        return order.strategy == 0 ? 1 : order.legs.size();
    }

    /** In FIX 4.2 Pending Cancel outranks Partially Filled. */
    static char statusOf(OrderUpdate live) {
        char byFills = byFills(live.filled, live.qty);
        return live.cancelled != null && byFills != Report.FILLED ? Report.PENDING_CANCEL : byFills;
    }

    /** Whether a fill was of the last size that was away, and so completes a cancel that was pending. */
    static boolean settlesCancel(OrderUpdate fill) {
        return fill.cancelled != null && fill.leaves == 0 && fill.filled < fill.qty;
    }

    /** The order as a whole, with none of its member's own tags. */
    static Report describe(OrderUpdate order, char status, Report report) {
        report.begin(status).id.set(order.id);
        report.order = order.number;
        report.identifier = order.identifier;
        report.series = order.strategy == 0 ? order.series : Directory.NONE;
        report.side = Codes.of(order.side);
        report.qty = order.qty;
        report.price = order.price;
        report.stop = order.stop;
        report.timeInForce = Codes.of(order.tif);
        report.capacity = Codes.of(order.capacity);
        report.openClose = Codes.OPEN;
        report.filled = order.filled;
        report.leaves = order.leaves;
        report.turnover = order.turnover;
        return report;
    }

    /** The memo is the order's own fields, if those are FIX's tags. */
    static Report of(OrderUpdate order, int place, ReusedBytes memo, char status, Report report) {
        describe(order, status, report).memo.set(memo);
        if (order.strategy != 0) {
            describeLeg(order, place, report);
        }
        return report;
    }

    /** In FIX 4.2 Partially Filled outranks Replaced. A repriced order keeps its id. */
    static Report replaced(OrderUpdate order, int place, ReusedBytes memo, Report report) {
        of(order, place, memo, Report.REPLACED, report)
                .origId
                .set(order.previousId.isEmpty() ? order.id : order.previousId);
        report.status = order.filled > 0 ? Report.PARTIALLY_FILLED : Report.REPLACED;
        return report;
    }

    /** FIX cannot cancel part of an order, so while size is still away the cancel is pending. */
    static Report cancelled(OrderUpdate order, int place, ReusedBytes memo, Report report) {
        of(order, place, memo, order.leaves > 0 ? Report.PENDING_CANCEL : Report.CANCELED, report);
        report.others.put(Tag.TEXT, Texts.of(requireNonNull(order.cancelled)));
        return report;
    }

    /** All but its LiquidityIndicator. */
    static Report filled(OrderUpdate order, int place, ReusedBytes memo, ReferenceData reference, Report report) {
        of(order, place, memo, Report.FILLED, report);
        report.execType = byFills(report.filled, report.qty);
        report.status = report.execType;
        if (order.strategy != 0) {
            LegUpdate leg = legAt(order, place);
            putFill(leg.lastPrice(), leg.lastQty(), report).put(Tag.SIDE_TRADE_ID, leg.trade());
        } else if (order.kind == OrderUpdate.Kind.FILLED_AWAY) {
            String market = reference.markets.get(order.market).name();
            putFill(order.lastPrice, order.lastQty, report).put(Tag.LAST_MKT, Codes.lastMkt(market));
        } else {
            putFill(order.lastPrice, order.lastQty, report).put(Tag.SIDE_TRADE_ID, order.trade);
        }
        return report;
    }

    static FixEncoder putFill(long price, int qty, Report report) {
        return report.others.putPrice(Tag.LAST_PX, price).put(Tag.LAST_SHARES, qty);
    }

    /** Makes it one leg's, with the tags that the member gave that leg. */
    static Report asLeg(Map<Integer, String> echoed, Report report) {
        echoed.forEach(report.others::put);
        report.others.put(Tag.SECURITY_TYPE, Codes.MULTILEG).put(Tag.MULTI_LEG_REPORTING_TYPE, OF_A_LEG);
        return report;
    }

    /** For a complex order that is done, whose legs are no longer known. */
    static void asStrategy(Report report) {
        report.others
                .put(Tag.SYMBOL, Report.NO_ID)
                .put(Tag.SECURITY_TYPE, Codes.MULTILEG)
                .put(Tag.MULTI_LEG_REPORTING_TYPE, OF_A_STRATEGY);
    }

    private static void describeLeg(OrderUpdate order, int place, Report report) {
        LegUpdate leg = legAt(order, place);
        report.series = leg.series();
        report.side = Codes.of(leg.side());
        report.qty = (long) order.qty * leg.ratio();
        report.filled = leg.filled();
        report.leaves = (long) (order.filled + order.leaves) * leg.ratio() - leg.filled();
        report.turnover = leg.turnover();
        report.others.put(Tag.LEG_REF_ID, place + 1);
        asLeg(LegMemo.of(Pairs.toMap(report.memo.toByteArray()), leg.placeBySeries()), report);
    }

    /** A leg that has just traded is ahead of its order. */
    private static LegUpdate legAt(OrderUpdate order, int place) {
        return order.leg != null ? order.leg : order.legs.get(place);
    }

    private static char byFills(long filled, long qty) {
        return filled == 0 ? Report.NEW : filled < qty ? Report.PARTIALLY_FILLED : Report.FILLED;
    }
}
