package org.breakwater.ports.sqf;

import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.ports.schema.sqf.FillEncoder;
import org.breakwater.ports.schema.sqf.MsarAcceptEncoder;
import org.breakwater.ports.schema.sqf.MsarNoticeEncoder;
import org.breakwater.ports.schema.sqf.QuoteExecutionEncoder;
import org.breakwater.ports.schema.sqf.RequestFieldsDecoder;
import org.breakwater.ports.soup.SoupPort;
import org.breakwater.ports.wire.Echo;
import org.breakwater.ports.wire.Schema;
import org.breakwater.ports.wire.WireValues;

/** Tells of the fills of quotes, and of what becomes of auction responses and Opening Sweeps. These are sequenced. */
final class Executions {
    private final SqfWriter out;
    private final Echo<RequestFieldsDecoder> echo = new Echo<>(Schema.SQF, new RequestFieldsDecoder());
    private final QuoteExecutionEncoder execution = new QuoteExecutionEncoder();
    private final MsarAcceptEncoder accept = new MsarAcceptEncoder();
    private final MsarNoticeEncoder notice = new MsarNoticeEncoder();

    Executions(SqfWriter out) {
        this.out = out;
    }

    void onQuoteTraded(OrderUpdate side, Traded trade) {
        SoupPort port = side.isQuote ? out.ports.find(side.port) : null;
        if (port != null && port.wants("Q")) {
            out.stamp(out.message
                    .begin(execution)
                    .instrumentId(side.series)
                    .messageId(side.quoteId)
                    .time());
            out.putBadge(execution.badge(), side.identifier);
            put(side, trade, execution.fill());
            port.append(out.message);
        }
    }

    void onAccepted(OrderUpdate order) {
        out.message
                .begin(accept)
                .messageId(echo.read(order.fields).fields.messageId())
                .instrumentId(order.series)
                .msarType(WireValues.either(order.isResponse, 'A', 'M'))
                .auctionId(order.auction)
                .price((int) order.price)
                .side(WireValues.of(order.side))
                .contracts(order.qty);
        out.putBadge(accept.badge(), order.identifier);
        out.ports.get(order.port).append(out.message);
    }

    void onTraded(OrderUpdate order, Traded trade) {
        if (!order.isQuote && order.leg == null && out.ports.find(order.port) != null) {
            put(order, trade, begin(order, 'E'));
            send(order);
        }
    }

    void onCancelled(OrderUpdate order) {
        begin(order, 'C')
                .auctionId(order.auction)
                .price((int) order.price)
                .side(WireValues.of(order.side))
                .contracts(order.lastQty);
        send(order);
    }

    private FillEncoder begin(OrderUpdate order, char type) {
        out.message
                .begin(notice)
                .instrumentId(order.series)
                .notificationType((byte) type)
                .messageId(echo.read(order.fields).fields.messageId());
        out.stamp(notice.time());
        out.putBadge(notice.badge(), order.identifier);
        return notice.fill();
    }

    private void send(OrderUpdate order) {
        if (out.ports.get(order.port).wants("O")) {
            out.ports.get(order.port).append(out.message);
        }
    }

    private static void put(OrderUpdate order, Traded trade, FillEncoder fill) {
        fill.auctionId(trade.auction)
                .price((int) trade.price)
                .side(WireValues.of(order.side))
                .contracts(trade.qty)
                .liquidity((short) order.liquidity)
                .crossId(order.cross)
                .matchId(WireValues.matchId(trade.trade, order.side));
    }
}
