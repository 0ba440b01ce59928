package org.breakwater.ports.fix;

import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import quickfix.Message;
import quickfix.field.ClOrdID;
import quickfix.field.CustomerOrFirm;
import quickfix.field.HandlInst;
import quickfix.field.MsgType;
import quickfix.field.OpenClose;
import quickfix.field.TransactTime;

/** The dialect from the member's side. */
public final class MemberMessages {
    private MemberMessages() {}

    public static Message kill(String id, String identifier) {
        return KillMessages.request(id, identifier);
    }

    /** A customer's day limit order. */
    public static Message order(String id, Osi option, Side side, int qty, long price) {
        Message order = Dialect.newMessage(MsgType.ORDER_SINGLE);
        order.setString(ClOrdID.FIELD, id);
        order.setChar(HandlInst.FIELD, '1');
        order.setChar(OpenClose.FIELD, OpenClose.OPEN);
        order.setInt(CustomerOrFirm.FIELD, Codes.of(Capacity.CUSTOMER));
        order.setField(new TransactTime());
        OptionTags.write(option, order);
        ExecutionReports.setTerms(order, side, qty, price, TimeInForce.DAY);
        return order;
    }
}
