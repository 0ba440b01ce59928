package org.breakwater.ports.otto;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import java.util.stream.Stream;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.ports.gateway.Blotter;
import org.breakwater.ports.gateway.Ticket;
import org.breakwater.ports.soup.SoupPorts;
import org.breakwater.ports.wire.Crosses;
import org.breakwater.ports.wire.Form;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Wire;
import org.breakwater.sequencer.DayReader;

/** What OTTO says of a member's own orders. */
final class OrderReports implements Blotter.Watcher {
    private final DayReader entry;
    private final SoupPorts ports;
    private final Crosses crosses;

    OrderReports(DayReader journal, SoupPorts ports, Crosses crosses) {
        this.entry = journal;
        this.ports = ports;
        this.crosses = crosses;
    }

    @Override
    public void onAccepted(Ticket ticket) {
        if (entry.input() instanceof Cross cross) {
            if (ticket.id.equals(cross.counterId.toString())) {
                crossAccepted(cross, ticket);
            }
            return;
        }
        Form form = OttoOrders.isLongForm(ticket.memo) || ticket.qty > 0xffff
                ? OttoForms.LONG_ACCEPTED
                : OttoForms.SHORT_ACCEPTED;
        send(ticket, terms(form, ticket, entry.input() instanceof NewOrder order && order.iso));
    }

    @Override
    public void onReplaced(Ticket ticket, String previousId) {
        if (entry.input() instanceof ReplaceOrder replace) {
            // A blank account on a replace clears the old one.
            ticket.memo = Packet.join(ticket.memo, Packet.join("CustAcct=".getBytes(US_ASCII), replace.memo));
            ticket.memo = OttoForms.LONG_ACCEPTED.create().recall(ticket.memo).memo(OttoOrders.MEMO);
        }
        send(
                ticket,
                terms(OttoForms.REPLACED, ticket, false)
                        .set("OrigOrderId", ticket.number)
                        .set("OrigClOrdId", previousId));
    }

    @Override
    public void onTraded(Ticket ticket, Traded trade) {
        send(ticket, execution(OttoForms.EXECUTED.create(), ticket, trade));
        if (ports.get(ticket.port).wants("T")) {
            boolean opens = (OttoForms.SHORT_ORDER.create().recall(ticket.memo).number("PositionEffectMask") & 1) == 1;
            Packet details = OttoForms.TRADE_DETAILS
                    .create()
                    .set("Capacity", Wire.of(ticket.capacity))
                    .recall(ticket.memo);
            send(
                    ticket,
                    execution(details, ticket, trade)
                            .set("TransType", 'A')
                            .set("EventSource", 'A')
                            .set("StockVenue", 'X')
                            .set("OpenClose", opens ? 'O' : 'C'));
        }
    }

    @Override
    public void onCancelled(Ticket ticket, CancelReason reason) {
        send(ticket, OttoForms.CANCELED.create().set("CancelReason", OttoCodes.of(reason)));
    }

    /** One message answers for both sides, whose numbers follow one another. */
    private void crossAccepted(Cross cross, Ticket contra) {
        int auction = entry.events().stream()
                .flatMap(event -> event instanceof AuctionStarted started ? Stream.of(started.auction) : Stream.empty())
                .findFirst()
                .orElse(0);
        Packet head = OttoForms.CROSS_ACCEPTED
                .create()
                .recall(cross.memo)
                .set("Timestamp", Wire.sinceMidnight(entry.timeNanos()))
                .set("FirmID", contra.identifier.name())
                .set("InstrumentId", contra.series.number())
                .set("AuctionId", auction)
                .set("Side", Wire.of(cross.side))
                .set("ISO", cross.iso ? 'I' : 'N')
                .set("OrderId", contra.number - 1)
                .set("ClOrdId", cross.id.toString())
                .set("Price", cross.price * OttoForms.PRICE_SCALE)
                .set("Quantity", cross.qty);
        long limit = cross.autoMatch ? Wire.priceOrZero(cross.autoMatchLimit) : cross.price;
        ports.get(contra.port)
                .sequenced(head.with(List.of(OttoForms.CONTRA_ACCEPTED
                        .create()
                        .recall(cross.counterMemo)
                        .set("OrderId", contra.number)
                        .set("ClOrdId", contra.id)
                        .set("OrderType", limit == 0 ? 'M' : 'L')
                        .set("Price", limit * OttoForms.PRICE_SCALE)
                        .set("Quantity", cross.qty))));
    }

    private static Packet terms(Form form, Ticket ticket, boolean iso) {
        return form.create()
                .set("ALOInst", 'N')
                .set("ISO", iso ? 'I' : 'N')
                .set("Side", Wire.of(ticket.side))
                .set("OrderType", ticket.price == Price.NONE ? 'M' : 'L')
                .set("Price", Wire.priceOrZero(ticket.price) * OttoForms.PRICE_SCALE)
                .set("Quantity", ticket.open)
                .set("TIF", OttoCodes.of(ticket.tif))
                .set("Capacity", Wire.of(ticket.capacity))
                .set("AuctionType", ticket.responseTo == 0 ? 'N' : 'F')
                .set("AuctionId", ticket.responseTo)
                .recall(ticket.memo);
    }

    private Packet execution(Packet report, Ticket ticket, Traded trade) {
        return report.set("ProductId", ticket.series.underlying().number())
                .set("OrdExecType", 'A')
                .set("AuctionType", trade.share == Share.OPENING ? 'O' : OttoCodes.of(trade.auctionType))
                .set("CrossId", crosses.current())
                .set("MatchId", Wire.matchId(trade, ticket.side))
                .set("Side", Wire.of(ticket.side))
                .set("StockLegShortSale", 'N')
                .set("Price", trade.price * OttoForms.PRICE_SCALE)
                .set("Quantity", trade.qty)
                .set("LiquidityInd", Wire.liquidity(trade, ticket.side, ticket.responseTo != 0));
    }

    private void send(Ticket ticket, Packet report) {
        ports.get(ticket.port)
                .sequenced(report.set("Timestamp", Wire.sinceMidnight(entry.timeNanos()))
                        .set("FirmID", ticket.identifier.name())
                        .set("InstrumentId", ticket.series.number())
                        .set("OrderId", ticket.number)
                        .set("ClOrdId", ticket.id));
    }
}
