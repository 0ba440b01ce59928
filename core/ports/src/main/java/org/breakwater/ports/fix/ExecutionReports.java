package org.breakwater.ports.fix;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.Ticket;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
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

    /**
     * ExecType and OrdStatus share their codes in FIX 4.2. So much of the order is trading, which its sizes do not show
     * yet.
     */
    static Outgoing of(Outgoing report, Order order, char status, int trading) {
        Ticket ticket = order.ticket();
        int filled = order.filled() + trading;
        blank(report, status)
                .to(order.identifier().name())
                .set(ClOrdID.FIELD, order.id())
                .set(OrderID.FIELD, order.number());
        setSeries(report, order.book().series);
        setTerms(report, order.side(), order.qty(), ticket.price, order.tif());
        if (ticket.stop != Price.NONE) {
            report.set(OrdType.FIELD, ticket.price == Price.NONE ? '3' : '4').setPrice(StopPx.FIELD, ticket.stop);
        }
        report.set(CustomerOrFirm.FIELD, Codes.of(order.capacity()))
                .set(CumQty.FIELD, filled)
                .set(LeavesQty.FIELD, order.open() - trading);
        if (filled > 0) {
            BigDecimal average = Price.dollars(ticket.turnover)
                    .divide(BigDecimal.valueOf(filled), AVERAGE_DECIMALS, RoundingMode.HALF_EVEN);
            report.set(AvgPx.FIELD, average.stripTrailingZeros().toPlainString());
        }
        MemoTags.echo(ticket.memo.array(), ticket.memo.length(), report);
        return report;
    }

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
        OptionTags.write(series.osi(), report.set(SecurityID.FIELD, series.number())::set);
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

    /** The state of a live or filled order. */
    static char statusOf(Order order, int trading) {
        int filled = order.filled() + trading;
        return filled == 0 ? OrdStatus.NEW : filled < order.qty() ? OrdStatus.PARTIALLY_FILLED : OrdStatus.FILLED;
    }
}
