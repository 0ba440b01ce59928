package org.breakwater.ports.otto;

import org.breakwater.engine.codec.Memo;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.input.Ruling;
import org.breakwater.ports.soup.SoupPort;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Wire;

/** A bust is a Trade Details that cancels the execution. An adjustment is that, and then one that replaces it. */
final class RulingDetails {
    /** An adjustment is no trade of its own, so its MatchIds are numbered apart, with this bit set. */
    private static final long MATCH_OF_AN_ADJUSTMENT = 1L << 30;

    private final OttoWriter out;

    RulingDetails(OttoWriter out) {
        this.out = out;
    }

    void onRuled(Ruled ruled) {
        Ruling.Trade trade = ((Ruling) out.entry.input()).find(ruled.trade);
        trade.parties.stream().forEach(party -> {
            SoupPort port = out.ports.find(party.port);
            if (port != null && port.wants("T") && party.executed > 0) {
                send(port, ruled, trade, party);
            }
        });
    }

    private void send(SoupPort port, Ruled ruled, Ruling.Trade trade, Ruling.Party party) {
        long standing = matchId(ruled, ruled.undoes, party.side);
        Packet details = OrderReports.clearing(out, party.capacity, new Memo().set(party.memo), party.leg)
                .set("Timestamp", out.timestamp())
                .set(
                        "FirmID",
                        out.entry.reference().identifiers.get(party.identifier).name())
                .set(
                        "ProductId",
                        out.entry
                                .reference()
                                .series
                                .get(trade.series)
                                .underlying()
                                .number())
                .set("OrdExecType", party.strategy == 0 ? 'A' : 'C')
                .set("InstrumentId", party.strategy == 0 ? trade.series : Wire.idOfStrategy(party.strategy))
                .set("LegInstrumentId", party.strategy == 0 ? 0 : trade.series)
                .set("LegId", party.leg)
                .set("AuctionType", OttoCodes.of(trade.share, trade.auctionType))
                .set("OrderId", party.order)
                .set("ClOrdId", party.id)
                .set("CrossId", trade.cross)
                .set("Side", Wire.of(party.side))
                .set("StockLegShortSale", 'N')
                .set("Quantity", party.executed)
                .set("LiquidityInd", party.liquidity)
                .set("EventSource", ruled.newPrice == Price.NONE ? 'B' : 'E');
        out.send(
                port,
                details.set("TransType", 'B')
                        .set("MatchId", standing)
                        .set("Price", ruled.price * OttoForms.PRICE_SCALE));
        if (ruled.newPrice != Price.NONE) {
            out.send(
                    port,
                    details.set("TransType", 'C')
                            .set("MatchId", matchId(ruled, ruled.adjustment, party.side))
                            .set("RefMatchId", standing)
                            .set("Price", ruled.newPrice * OttoForms.PRICE_SCALE));
        }
    }

    private static long matchId(Ruled ruled, int adjustment, Side side) {
        return adjustment == 0
                ? Wire.matchId(ruled.trade, side)
                : Wire.matchId(adjustment, side) | MATCH_OF_AN_ADJUSTMENT;
    }
}
