package org.breakwater.ports.sqf;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.ports.soup.SoupPort;
import org.breakwater.ports.soup.SoupPorts;
import org.breakwater.ports.wire.Crosses;
import org.breakwater.ports.wire.Liquidity;
import org.breakwater.ports.wire.OwnOrders;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Wire;

/** Tells of the fills of quotes, and of what becomes of auction responses and Opening Sweeps. These are sequenced. */
final class Executions implements OwnOrders.Reporter {
    private final SqfWriter out;
    private final SoupPorts ports;
    private final Crosses crosses = new Crosses();

    Executions(SqfWriter out) {
        this.out = out;
        this.ports = out.ports;
    }

    /** Comes before the trade's reports. */
    void beforeTrade(Traded trade) {
        crosses.onTrade(out.entry.sequence(), trade);
    }

    void onQuoteTraded(Order side, Traded trade) {
        SoupPort port = ports.find(side.port().number());
        if (port != null && port.wants("Q")) {
            port.sequenced(fill(out.stamped(SqfForms.QUOTE_EXECUTION), trade, side)
                    .set("Badge", side.identifier().name())
                    .set("InstrumentId", trade.series)
                    .set("MessageId", side.quoteTag()));
        }
    }

    @Override
    public void onAccepted(Order response) {
        ports.get(response.port())
                .sequenced(terms(out.packets.blank(SqfForms.MSAR_ACCEPT), response)
                        .set("MsarType", OwnOrders.responseTo(response) == 0 ? 'M' : 'A')
                        .set("Contracts", response.qty()));
    }

    @Override
    public void onTraded(Order response, Traded trade) {

        notice(
                response,
                fill(terms(out.stamped(SqfForms.MSAR_NOTICE), response), trade, response)
                        .set("NotificationType", 'E'));
    }

    @Override
    public void onCancelled(Order response, int qty, CancelReason reason) {
        notice(
                response,
                terms(out.stamped(SqfForms.MSAR_NOTICE), response)
                        .set("NotificationType", 'C')
                        .set("Contracts", qty));
    }

    private Packet fill(Packet notice, Traded trade, Order order) {
        return notice.set("AuctionId", trade.auction)
                .set("Price", trade.price)
                .set("Side", Wire.of(order.side()))
                .set("Contracts", trade.qty)
                .set("Liquidity", Liquidity.of(out.entry, trade, order))
                .set("CrossId", crosses.current())
                .set("MatchId", Wire.matchId(trade.trade, order.side()));
    }

    private static Packet terms(Packet message, Order response) {
        return message.recall(response.ticket().memo)
                .set("Badge", response.identifier().name())
                .set("InstrumentId", response.book().series.number())
                .set("AuctionId", OwnOrders.responseTo(response))
                .set("Price", response.ticket().price)
                .set("Side", Wire.of(response.side()));
    }

    private void notice(Order response, Packet notice) {
        SoupPort port = ports.get(response.port());
        if (port.wants("O")) {
            port.sequenced(notice);
        }
    }
}
