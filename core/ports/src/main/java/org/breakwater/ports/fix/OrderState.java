package org.breakwater.ports.fix;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.Ticket;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Ruling;
import quickfix.field.OpenClose;
import quickfix.field.OrdStatus;

/** What an execution report says of an order, whether that is live or done. */
final class OrderState {
    /** No more than this is needed to save one. */
    static final int MAX_BYTES = 80;

    final ClientId id = new ClientId();
    long number;
    int identifier;

    /** Absent for a complex order. */
    int series;

    Side side = Side.BUY;
    int qty;
    int filled;
    int leaves;
    long price;
    long stop;
    long turnover;
    TimeInForce tif = TimeInForce.DAY;

    // These three are in FIX's codes.
    char status;
    char capacity;
    char openClose;

    /** So much of the order is trading, which its sizes do not show yet. */
    OrderState of(Order order, char status, int trading) {
        Ticket ticket = order.ticket();
        id.set(order.id());
        number = order.number();
        identifier = order.identifier().number();
        series = order.legs() != null ? Directory.NONE : order.book().series.number();
        side = order.side();
        qty = order.qty();
        filled = order.filled() + trading;
        leaves = order.open() - trading;
        price = ticket.price;
        stop = ticket.stop;
        turnover = ticket.turnover;
        tif = ticket.tif;
        this.status = status;
        capacity = Character.forDigit(Codes.of(order.capacity()), 10);
        openClose = OpenClose.OPEN;
        return this;
    }

    /** A quote has no ticket. Its earlier fills are taken to have been at its own price. */
    OrderState ofQuote(Order side, Traded trade) {
        of(side, statusOf(side, trade.qty), trade.qty);
        price = side.price();
        stop = Price.NONE;
        tif = side.tif();
        turnover = side.filled() * price + trade.qty * trade.price;
        return this;
    }

    /** As a ruling has it, with nothing filled and nothing left. */
    OrderState of(Ruling.Party party, int series) {
        id.set(party.id);
        number = party.order;
        identifier = party.identifier;
        this.series = series;
        side = party.side;
        qty = party.qty;
        filled = 0;
        leaves = 0;
        price = party.price;
        stop = Price.NONE;
        tif = party.tif;
        status = OrdStatus.NEW;
        capacity = Character.forDigit(Codes.of(party.capacity), 10);
        openClose = OpenClose.OPEN;
        return this;
    }

    /** By its fills alone. */
    static char statusOf(Order order, int trading) {
        int filled = order.filled() + trading;
        return filled == 0 ? OrdStatus.NEW : filled < order.qty() ? OrdStatus.PARTIALLY_FILLED : OrdStatus.FILLED;
    }

    /** Only for one that is done. */
    void save(Encoder out) {
        out.begin(0);
        out.put(id)
                .put(number)
                .put(identifier)
                .put(series)
                .put(side.code())
                .put(qty)
                .put(filled);
        out.putOptional(price).putOptional(stop).put(turnover).put(tif.code());
        out.put(status).put(capacity).put(openClose).end();
    }

    OrderState restore(Decoder in) {
        in.begin();
        in.take(id);
        number = in.take();
        identifier = in.takeInt();
        series = in.takeInt();
        side = Side.WORDS.ofCode(in.takeInt());
        qty = in.takeInt();
        filled = in.takeInt();
        leaves = 0;
        price = in.takeOptional();
        stop = in.takeOptional();
        turnover = in.take();
        tif = TimeInForce.WORDS.ofCode(in.takeInt());
        status = (char) in.take();
        capacity = (char) in.take();
        openClose = (char) in.take();
        return this;
    }
}
