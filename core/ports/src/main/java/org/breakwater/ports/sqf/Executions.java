package org.breakwater.ports.sqf;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.ports.gateway.Blotter;
import org.breakwater.ports.gateway.Ticket;
import org.breakwater.ports.soup.SoupPort;
import org.breakwater.ports.soup.SoupPorts;
import org.breakwater.ports.wire.Crosses;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Wire;
import org.breakwater.sequencer.DayReader;

/** Tells of the fills of quotes, and of what becomes of auction responses and Opening Sweeps. These are sequenced. */
final class Executions implements Blotter.Watcher {
    private record QuoteKey(int venue, int badge, int series) {}

    private final DayReader entry;
    private final SoupPorts ports;
    private final Crosses crosses = new Crosses();
    private final Blotter responses = new Blotter(Protocol.SQF, this);
    /** The MessageId or QuoteId of each badge's latest quote. */
    private final Map<QuoteKey, Long> quoteIds = new HashMap<>();

    private int cancelledQty;
    /** Those sides of the trade in hand that are not quotes. */
    private final Set<Side> reported = EnumSet.noneOf(Side.class);

    Executions(DayReader journal, SoupPorts ports) {
        this.entry = journal;
        this.ports = ports;
        responses.carryOver(journal);
    }

    void onQuoted(Quoted quote, long id) {
        quoteIds.put(keyOf(quote.port, quote.identifier, quote.series), id);
    }

    long quoteId(int port, int badge, int series) {
        return quoteIds.getOrDefault(keyOf(port, badge, series), 0L);
    }

    void onEvent(Event event) {
        if (event instanceof Traded trade) {
            crosses.onTrade(entry.sequence(), trade);
            reported.clear();
        } else if (event instanceof Cancelled cancel) {
            cancelledQty = cancel.qty;
        }
        responses.onEvent(entry, event);
        if (event instanceof Traded trade) {
            quoteFilled(trade, Side.BUY, trade.buyPort, trade.buyIdentifier);
            quoteFilled(trade, Side.SELL, trade.sellPort, trade.sellIdentifier);
        }
    }

    @Override
    public void onAccepted(Ticket response) {
        ports.get(response.port)
                .sequenced(terms(SqfForms.MSAR_ACCEPT.create(), response)
                        .set("MsarType", response.responseTo == 0 ? 'M' : 'A')
                        .set("Contracts", response.qty));
    }

    @Override
    public void onTraded(Ticket response, Traded trade) {
        reported.add(response.side);
        notice(
                response,
                fill(terms(SqfForms.stamped(SqfForms.MSAR_NOTICE, entry), response), trade, response.side, true)
                        .set("NotificationType", 'E'));
    }

    @Override
    public void onCancelled(Ticket response, CancelReason reason) {
        notice(
                response,
                terms(SqfForms.stamped(SqfForms.MSAR_NOTICE, entry), response)
                        .set("NotificationType", 'C')
                        .set("Contracts", cancelledQty));
    }

    /** An SQF port's only other interest is a quote. */
    private void quoteFilled(Traded trade, Side side, int portNumber, int badge) {
        SoupPort port = ports.find(portNumber);
        if (port != null && !reported.contains(side) && port.wants("Q")) {
            port.sequenced(fill(SqfForms.stamped(SqfForms.QUOTE_EXECUTION, entry), trade, side, false)
                    .set("Badge", entry.reference().name(NameKind.IDENTIFIER, badge))
                    .set("InstrumentId", trade.series)
                    .set("MessageId", quoteId(portNumber, badge, trade.series)));
        }
    }

    private Packet fill(Packet notice, Traded trade, Side side, boolean isResponse) {
        return notice.set("AuctionId", trade.auction)
                .set("Price", trade.price)
                .set("Side", Wire.of(side))
                .set("Contracts", trade.qty)
                .set("Liquidity", Wire.liquidity(trade, side, isResponse))
                .set("CrossId", crosses.current())
                .set("MatchId", Wire.matchId(trade, side));
    }

    private static Packet terms(Packet message, Ticket response) {
        return message.recall(response.memo)
                .set("Badge", response.identifier.name())
                .set("InstrumentId", response.series.number())
                .set("AuctionId", response.responseTo)
                .set("Price", response.price)
                .set("Side", Wire.of(response.side));
    }

    private void notice(Ticket response, Packet notice) {
        SoupPort port = ports.get(response.port);
        if (port.wants("O")) {
            port.sequenced(notice);
        }
    }

    private QuoteKey keyOf(int port, int badge, int series) {
        return new QuoteKey(entry.reference().ports.get(port).venue().number(), badge, series);
    }
}
