package org.breakwater.ports.otto;

import java.util.Comparator;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.input.Ruling;
import org.breakwater.engine.records.LegUpdate;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.ports.schema.otto.ExecutedEncoder;
import org.breakwater.ports.schema.otto.ExecutionHeadEncoder;
import org.breakwater.ports.schema.otto.ExecutionIdsEncoder;
import org.breakwater.ports.schema.otto.ExecutionTermsEncoder;
import org.breakwater.ports.schema.otto.OrderFieldsDecoder;
import org.breakwater.ports.schema.otto.TradeDetailsEncoder;
import org.breakwater.ports.soup.SoupPort;
import org.breakwater.ports.wire.Alpha;
import org.breakwater.ports.wire.Echo;
import org.breakwater.ports.wire.MessageWriter;
import org.breakwater.ports.wire.WireValues;
import org.breakwater.sequencer.output.OutputContext;

/**
 * What OTTO says of trades. Trade Details repeats an execution, and adds how it clears. A bust is a Trade Details that
 * cancels the execution, and an adjustment is that and then one that replaces it.
 */
final class Executions {
    /** A strategy's execution is no trade of its own, so it takes its first leg's number, with this bit set. */
    private static final long MATCH_OF_A_STRATEGY = 1L << 31;

    /** Nor is an adjustment, so its MatchIds are numbered apart, with this bit set. */
    private static final long MATCH_OF_AN_ADJUSTMENT = 1L << 30;

    private static final String DETAILS = "T";

    private final OutputContext context;
    private final MessageWriter out;
    private final Echo<OrderFieldsDecoder> echo;
    private final ExecutedEncoder executed = new ExecutedEncoder();
    private final TradeDetailsEncoder details = new TradeDetailsEncoder();

    /** The execution that is being told of. A leg's has its strategy. */
    private final Ruling.Party party = new Ruling.Party();

    private int series;
    private byte type;
    private byte auctionType;
    private long cross;
    private long match;
    private long price;

    Executions(OutputContext context, MessageWriter out, Echo<OrderFieldsDecoder> echo) {
        this.context = context;
        this.out = out;
        this.echo = echo;
    }

    void onTraded(SoupPort port, OrderUpdate order) {
        begin(order, OttoCodes.of(order.share, order.auctionType));
        set('A', order.series, order.side, order.lastPrice, order.lastQty, order.trade);
        send(port);
    }

    /** One report for each leg, in the strategy's order, and then one for the strategy. */
    void onComplexFilled(SoupPort port, OrderUpdate order) {
        begin(order, (byte) 'N');
        order.legs.stream().sorted(Comparator.comparingInt(LegUpdate::place)).forEach(leg -> {
            set('C', leg.series(), leg.side(), leg.lastPrice(), leg.lastQty(), leg.trade());
            party.leg = leg.place();
            send(port);
        });
        set('B', order.series, order.side, order.lastPrice, order.lastQty, order.cross);
        party.leg = 0;
        match = WireValues.matchId(order.cross, order.strategySide) | MATCH_OF_A_STRATEGY;
        sendExecuted(port, party);
    }

    void onRuled(SoupPort port, Ruled ruled, Ruling.Trade trade, Ruling.Party side) {
        if (!port.wants(DETAILS) || side.executed == 0) {
            return;
        }
        echo.read(side.memo);
        series = trade.series;
        type = WireValues.either(side.strategy == 0, 'A', 'C');
        auctionType = OttoCodes.of(trade.share, trade.auctionType);
        cross = trade.cross;
        long standing = matchId(ruled, ruled.undoes, side.side);
        byte source = WireValues.either(ruled.newPrice == Price.NONE, 'B', 'E');
        match = standing;
        price = ruled.price;
        details(side).transType((byte) 'B').eventSource(source);
        port.append(out);
        if (ruled.newPrice != Price.NONE) {
            match = matchId(ruled, ruled.adjustment, side.side);
            price = ruled.newPrice;
            details(side).transType((byte) 'C').eventSource(source).refMatchId(standing);
            port.append(out);
        }
    }

    private void begin(OrderUpdate order, byte auctionType) {
        echo.read(order.fields);
        this.auctionType = auctionType;
        cross = order.cross;
        party.identifier = order.identifier;
        party.id.set(order.id);
        party.order = order.number;
        party.capacity = order.capacity;
        party.strategy = order.strategy;
        party.leg = 0;
        party.liquidity = order.liquidity;
    }

    private void set(char type, int series, Side side, long price, int qty, long trade) {
        this.type = (byte) type;
        this.series = series;
        this.price = price;
        party.side = side;
        party.executed = qty;
        match = WireValues.matchId(trade, side);
    }

    private void send(SoupPort port) {
        sendExecuted(port, party);
        if (port.wants(DETAILS)) {
            details(party).transType((byte) 'A').eventSource((byte) 'A');
            port.append(out);
        }
    }

    private void sendExecuted(SoupPort port, Ruling.Party side) {
        put(side, out.begin(executed).head(), executed.ids(), executed.terms());
        port.append(out);
    }

    private TradeDetailsEncoder details(Ruling.Party side) {
        echo.into(out.begin(details).capacity(WireValues.of(side.capacity)))
                .stockVenue((byte) 'X')
                .openClose(WireValues.either((echo.fields.positionEffectMask() >> side.leg & 1) == 1, 'O', 'C'));
        put(side, details.head(), details.ids(), details.terms());
        return details;
    }

    private void put(
            Ruling.Party side, ExecutionHeadEncoder head, ExecutionIdsEncoder ids, ExecutionTermsEncoder terms) {
        head.timestamp(context.timeOfDay())
                .productId(context.reference().series.get(series).underlying().number())
                .ordExecType(type)
                .instrumentId(OrderReports.instrumentOf(series, side.strategy))
                .legInstrumentId(type == 'C' ? series : 0)
                .legId((short) side.leg);
        Alpha.put(
                head.firmId(),
                context.reference().identifiers.get(side.identifier).name());
        Alpha.put(
                ids.auctionType(auctionType)
                        .orderId(side.order)
                        .crossId(cross)
                        .matchId(match)
                        .clOrdId(),
                side.id);
        terms.side(WireValues.of(side.side))
                .stockLegShortSale((byte) 'N')
                .price(OttoCodes.ofPrice(price))
                .quantity(side.executed)
                .liquidityInd((short) side.liquidity);
    }

    private static long matchId(Ruled ruled, int adjustment, Side side) {
        return adjustment == 0
                ? WireValues.matchId(ruled.trade, side)
                : WireValues.matchId(adjustment, side) | MATCH_OF_AN_ADJUSTMENT;
    }
}
