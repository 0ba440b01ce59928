package org.breakwater.ports.fix;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.reference.Series;
import org.breakwater.ports.gateway.Ticket;
import quickfix.Message;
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
import quickfix.field.TargetSubID;

/** The tags that every execution report has. */
final class ExecutionReports {
    static final String NO_ID = "NONE";

    private static final int AVERAGE_DECIMALS = 6;

    private ExecutionReports() {}

    /** ExecType and OrdStatus share their codes in FIX 4.2. */
    static Message of(Ticket ticket, char status) {
        Message report = blank(status);
        report.getHeader().setString(TargetSubID.FIELD, ticket.identifier.name());
        report.setString(ClOrdID.FIELD, ticket.id);
        report.setString(OrderID.FIELD, Long.toString(ticket.number));
        setSeries(report, ticket.series);
        setTerms(report, ticket.side, ticket.qty, ticket.price, ticket.tif);
        if (ticket.stop != Price.NONE) {
            report.setChar(OrdType.FIELD, ticket.price == Price.NONE ? '3' : '4');
            report.setString(StopPx.FIELD, Price.format(ticket.stop));
        }
        report.setInt(CustomerOrFirm.FIELD, Codes.of(ticket.capacity));
        report.setInt(CumQty.FIELD, ticket.filled);
        report.setInt(LeavesQty.FIELD, ticket.open);
        if (ticket.filled > 0) {
            BigDecimal average = Price.dollars(ticket.turnover)
                    .divide(BigDecimal.valueOf(ticket.filled), AVERAGE_DECIMALS, RoundingMode.HALF_EVEN);
            report.setString(AvgPx.FIELD, average.stripTrailingZeros().toPlainString());
        }
        Memo.echo(ticket.memo, report);
        return report;
    }

    static Message blank(char status) {
        Message report = Dialect.newMessage(MsgType.EXECUTION_REPORT);
        report.setChar(ExecTransType.FIELD, ExecTransType.NEW);
        report.setChar(ExecType.FIELD, status);
        report.setChar(OrdStatus.FIELD, status);
        report.setString(OrderID.FIELD, NO_ID);
        report.setString(SecurityID.FIELD, NO_ID);
        report.setChar(OpenClose.FIELD, OpenClose.OPEN);
        report.setInt(CumQty.FIELD, 0);
        report.setInt(LeavesQty.FIELD, 0);
        report.setInt(AvgPx.FIELD, 0);
        return report;
    }

    static void setSeries(Message report, Series series) {
        report.setInt(SecurityID.FIELD, series.number());
        OptionTags.write(series.osi(), report);
    }

    static void setTerms(Message report, Side side, int qty, long price, TimeInForce tif) {
        report.setChar(quickfix.field.Side.FIELD, Codes.of(side));
        report.setInt(OrderQty.FIELD, qty);
        report.setChar(OrdType.FIELD, price == Price.NONE ? OrdType.MARKET : OrdType.LIMIT);
        report.setChar(quickfix.field.TimeInForce.FIELD, Codes.of(tif));
        if (price != Price.NONE) {
            report.setString(quickfix.field.Price.FIELD, Price.format(price));
        }
    }

    /** The state of a live or filled order. */
    static char statusOf(Ticket ticket) {
        return ticket.filled == 0
                ? OrdStatus.NEW
                : ticket.filled < ticket.qty ? OrdStatus.PARTIALLY_FILLED : OrdStatus.FILLED;
    }
}
