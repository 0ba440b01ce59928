package org.breakwater.ports.fix;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Stream;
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
import quickfix.field.LegCFICode;
import quickfix.field.LegMaturityDate;
import quickfix.field.LegPositionEffect;
import quickfix.field.LegRatioQty;
import quickfix.field.LegRefID;
import quickfix.field.LegSide;
import quickfix.field.LegStrikePrice;
import quickfix.field.LegSymbol;
import quickfix.field.MsgType;
import quickfix.field.NoLegs;
import quickfix.field.NoSides;
import quickfix.field.OpenClose;
import quickfix.field.OrdType;
import quickfix.field.OrderQty;
import quickfix.field.SecurityType;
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

    /** A customer's day limit order, to buy one of each of some options and sell one of each of the others. */
    public static Message multileg(String id, List<Osi> bought, List<Osi> sold, int qty, long price) {
        List<Osi> options = Stream.concat(bought.stream(), sold.stream()).toList();
        Message order = limitOrder(MultilegTags.ORDER, id, qty, price);
        order.setString(SecurityType.FIELD, MultilegTags.SECURITY_TYPE);
        for (Osi option : options) {
            Group leg = new Group(NoLegs.FIELD, LegRefID.FIELD);
            leg.setInt(LegRefID.FIELD, options.indexOf(option) + 1);
            leg.setChar(LegPositionEffect.FIELD, OpenClose.OPEN);
            leg.setString(LegSymbol.FIELD, option.root());
            leg.setString(LegCFICode.FIELD, option.call() ? "OC" : "OP");
            leg.setString(LegMaturityDate.FIELD, DateTimeFormatter.BASIC_ISO_DATE.format(option.expiry()));
            leg.setString(LegStrikePrice.FIELD, Price.format(option.strike()));
            leg.setInt(LegRatioQty.FIELD, 1);
            leg.setChar(LegSide.FIELD, Codes.of(bought.contains(option) ? Side.BUY : Side.SELL));
            order.addGroup(leg);
        }
        return order;
    }

    /** A customer's day limit order. */
    public static Message order(String id, Osi option, Side side, int qty, long price) {
        Message order = limitOrder(MsgType.ORDER_SINGLE, id, qty, price);
        order.setChar(OpenClose.FIELD, OpenClose.OPEN);
        order.setChar(OrderTags.SIDE, Codes.of(side));
        OptionTags.write(option, order);
        return order;
    }

    private static Message limitOrder(String type, String id, int qty, long price) {
        Message order = Dialect.newMessage(type);
        order.setString(ClOrdID.FIELD, id);
        order.setChar(HandlInst.FIELD, '1');
        order.setInt(CustomerOrFirm.FIELD, Codes.of(Capacity.CUSTOMER));
        order.setField(new TransactTime());
        order.setInt(OrderQty.FIELD, qty);
        order.setChar(OrdType.FIELD, OrdType.LIMIT);
        order.setChar(OrderTags.TIME_IN_FORCE, Codes.of(TimeInForce.DAY));
        order.setString(OrderTags.PRICE, Price.format(price));
        return order;
    }
}
