package org.breakwater.ports.fix;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import quickfix.field.AvgPx;
import quickfix.field.ClOrdID;
import quickfix.field.CumQty;
import quickfix.field.CustomerOrFirm;
import quickfix.field.ExecTransType;
import quickfix.field.ExecType;
import quickfix.field.LeavesQty;
import quickfix.field.MsgType;
import quickfix.field.OpenClose;
import quickfix.field.OrdStatus;
import quickfix.field.OrdType;
import quickfix.field.OrderID;
import quickfix.field.OrderQty;
import quickfix.field.SecurityID;
import quickfix.field.StopPx;

/** The tags that every execution report has. */
final class ExecutionReports {
    static final String NO_ID = "NONE";

    private static final int AVERAGE_DECIMALS = 6;

    private ExecutionReports() {}

    static Outgoing of(Outgoing report, OrderState order, ReferenceData reference) {
        blank(report, order.status)
                .to(reference.identifiers.get(order.identifier).name())
                .set(ClOrdID.FIELD, order.id)
                .set(OrderID.FIELD, order.number);
        if (order.series == Directory.NONE) {
            LegReports.asWhole(report);
        } else {
            setSeries(report, reference.series.get(order.series));
        }
        setTerms(report, order.side, order.qty, order.price, order.tif);
        setStop(report, order.price, order.stop);
        report.set(CustomerOrFirm.FIELD, order.capacity)
                .set(OpenClose.FIELD, order.openClose)
                .set(CumQty.FIELD, order.filled)
                .set(LeavesQty.FIELD, order.leaves);
        setAverage(report, order.turnover, order.filled);
        return report;
    }

    static void setAverage(Outgoing report, long turnover, int filled) {
        if (filled > 0) {
            BigDecimal average = Price.dollars(turnover)
                    .divide(BigDecimal.valueOf(filled), AVERAGE_DECIMALS, RoundingMode.HALF_EVEN);
            report.set(AvgPx.FIELD, average.stripTrailingZeros().toPlainString());
        }
    }

    /** ExecType and OrdStatus share their codes in FIX 4.2, and are mostly the same. */
    static Outgoing blank(Outgoing report, char status) {
        return report.begin(MsgType.EXECUTION_REPORT)
                .set(AvgPx.FIELD, 0)
                .set(CumQty.FIELD, 0)
                .set(ExecTransType.FIELD, ExecTransType.NEW)
                .set(OrderID.FIELD, NO_ID)
                .set(OrdStatus.FIELD, status)
                .set(SecurityID.FIELD, NO_ID)
                .set(OpenClose.FIELD, OpenClose.OPEN)
                .set(ExecType.FIELD, status)
                .set(LeavesQty.FIELD, 0);
    }

    static void setSeries(Outgoing report, Series series) {
        OptionTags.write(series, report.set(SecurityID.FIELD, series.number()));
    }

    static void setTerms(Outgoing report, Side side, int qty, long price, TimeInForce tif) {
        report.set(OrderTags.SIDE, Codes.of(side))
                .set(OrderQty.FIELD, qty)
                .set(OrdType.FIELD, price == Price.NONE ? OrdType.MARKET : OrdType.LIMIT)
                .set(OrderTags.TIME_IN_FORCE, Codes.of(tif));
        if (price != Price.NONE) {
            report.setPrice(OrderTags.PRICE, price);
        }
    }

    static void setStop(Outgoing report, long price, long stop) {
        if (stop != Price.NONE) {
            report.set(OrdType.FIELD, price == Price.NONE ? '3' : '4').setPrice(StopPx.FIELD, stop);
        }
    }
}
