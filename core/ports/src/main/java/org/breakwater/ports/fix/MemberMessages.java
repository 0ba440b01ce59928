package org.breakwater.ports.fix;

import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import quickfix.Group;
import quickfix.Message;
import quickfix.field.ClOrdID;
import quickfix.field.CrossID;
import quickfix.field.CrossPrioritization;
import quickfix.field.CrossType;
import quickfix.field.CustomerOrFirm;
import quickfix.field.HandlInst;
import quickfix.field.MsgType;
import quickfix.field.NoSides;
import quickfix.field.OpenClose;
import quickfix.field.OrdType;
import quickfix.field.OrderQty;
import quickfix.field.TransactTime;

/** The dialect from the member's side. */
public final class MemberMessages {
    private static final int ALL_OR_NONE = 1;

    private MemberMessages() {}

    public static Message kill(String id, String identifier) {
        return KillMessages.request(id, identifier);
    }

    /** A customer's order, which the firm guarantees in a PIM. */
    public static Message pim(String id, String counterId, Osi option, Side side, int qty, long price) {
        Message cross = Dialect.newMessage(CrossTags.TYPE);
        cross.setString(CrossID.FIELD, id);
        cross.setInt(CrossType.FIELD, ALL_OR_NONE);
        cross.setChar(CrossPrioritization.FIELD, Codes.of(side));
        cross.addGroup(sideOfCross(id, side, qty, Capacity.CUSTOMER));
        cross.addGroup(sideOfCross(counterId, side.opposite(), qty, Capacity.FIRM));
        cross.setChar(OrdType.FIELD, OrdType.LIMIT);
        cross.setString(OrderTags.PRICE, Price.format(price));
        cross.setChar(Dialect.SPECIAL_ORD_TYPE, 'P');
        cross.setField(new TransactTime());
        OptionTags.write(option, cross);
        return cross;
    }

    private static Group sideOfCross(String id, Side side, int qty, Capacity capacity) {
        Group group = new Group(NoSides.FIELD, OrderTags.SIDE, new int[] {
            OrderTags.SIDE, ClOrdID.FIELD, OrderQty.FIELD, CustomerOrFirm.FIELD, OpenClose.FIELD
        });
        group.setChar(OrderTags.SIDE, Codes.of(side));
        group.setString(ClOrdID.FIELD, id);
        group.setInt(OrderQty.FIELD, qty);
        group.setInt(CustomerOrFirm.FIELD, Codes.of(capacity));
        group.setChar(OpenClose.FIELD, OpenClose.OPEN);
        return group;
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
        order.setChar(OrderTags.SIDE, Codes.of(side));
        order.setInt(OrderQty.FIELD, qty);
        order.setChar(OrdType.FIELD, OrdType.LIMIT);
        order.setChar(OrderTags.TIME_IN_FORCE, Codes.of(TimeInForce.DAY));
        order.setString(OrderTags.PRICE, Price.format(price));
        return order;
    }
}
