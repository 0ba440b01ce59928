package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;

/** What an away market did with a routed piece. What it did not fill comes back. */
public final class RouteResult extends Input {
    public int route;
    public int filled;

    /** The price it was routed at, if absent. */
    public long price = Price.NONE;

    /** More is to come, so nothing comes back yet. */
    public boolean partial;

    /** Who settled it by hand, if the market never answered. */
    public String operator = "";

    /** If it came over a link, that market and the MsgSeqNum that it used up. */
    public int market;

    public int msgSeqNum;

    public RouteResult() {
        super(InputType.ROUTE_RESULT);
    }

    @Override
    public void layout(Fields fields) {
        route = fields.required().count("route", route);
        filled = fields.required().count("filled", filled);
        price = fields.price("price", price);
        partial = fields.flag("partial", partial, false);
        operator = fields.text("operator", operator);
        market = fields.name("market", market, NameKind.MARKET);
        msgSeqNum = fields.count("msgSeqNum", msgSeqNum);
    }
}
