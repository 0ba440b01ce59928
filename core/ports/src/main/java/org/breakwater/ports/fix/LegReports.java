package org.breakwater.ports.fix;

import java.util.Map;
import java.util.function.IntConsumer;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.complex.ComplexOrder;
import org.breakwater.engine.complex.StrategyLeg;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import quickfix.field.CumQty;
import quickfix.field.LeavesQty;
import quickfix.field.LegRefID;
import quickfix.field.MultiLegReportingType;
import quickfix.field.OrderQty;
import quickfix.field.SecurityType;
import quickfix.field.Symbol;

/** Turns an execution report of a complex order into one for each leg, in the order that its sender gave them. */
final class LegReports {
    private LegReports() {}

    /** The action is given each leg's place in the strategy, once the report is that leg's. */
    static void forEach(ComplexOrder complex, Outgoing report, IntConsumer action) {
        Order order = complex.order;
        Items<Leg> legs = complex.asSent();
        Map<Integer, String> memo = MemoTags.read(order.ticket().memo.toByteArray());
        for (int i = 0; i < legs.size(); i++) {
            int place = complex.placeOfSent(i);
            StrategyLeg leg = complex.strategy.legs.get(place);
            ExecutionReports.setSeries(report, leg.series());
            ExecutionReports.setAverage(report, complex.turnover(place), order.filled() * leg.ratio());
            report.set(OrderTags.SIDE, Codes.of(leg.sideFor(complex.side())))
                    .set(OrderQty.FIELD, (long) order.qty() * leg.ratio())
                    .set(CumQty.FIELD, (long) order.filled() * leg.ratio())
                    .set(LeavesQty.FIELD, (long) order.open() * leg.ratio())
                    .set(LegRefID.FIELD, i + 1);
            asLeg(report, LegMemo.of(memo, Leg.placeBySeries(legs, i)));
            action.accept(place);
        }
    }

    static Outgoing asLeg(Outgoing report, Map<Integer, String> echoed) {
        echoed.forEach(report::set);
        return report.set(SecurityType.FIELD, MultilegTags.SECURITY_TYPE)
                .set(MultiLegReportingType.FIELD, MultiLegReportingType.INDIVIDUAL_LEG_OF_A_MULTI_LEG_SECURITY);
    }

    /** For an order that is done, whose legs are no longer known. */
    static void asWhole(Outgoing report) {
        report.set(Symbol.FIELD, ExecutionReports.NO_ID)
                .set(SecurityType.FIELD, MultilegTags.SECURITY_TYPE)
                .set(MultiLegReportingType.FIELD, MultiLegReportingType.MULTI_LEG_SECURITY);
    }
}
