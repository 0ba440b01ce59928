package org.breakwater.ports.otto;

import java.nio.ByteBuffer;
import java.util.List;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.codec.Memo;
import org.breakwater.engine.complex.ComplexOrder;
import org.breakwater.engine.messages.AddLiquidity;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.ComplexFilled;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.ports.wire.Crosses;
import org.breakwater.ports.wire.Form;
import org.breakwater.ports.wire.Liquidity;
import org.breakwater.ports.wire.OwnOrders;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Wire;
import org.breakwater.sequencer.output.Entry;
import org.jspecify.annotations.Nullable;

/** What OTTO says of a member's own orders. */
final class OrderReports implements OwnOrders.Reporter {
    /** A strategy's execution is no trade of its own, so it takes its first leg's number, with this bit set. */
    private static final long MATCH_OF_A_STRATEGY = 1L << 31;

    private final OttoWriter out;
    private final Entry entry;
    private final Crosses crosses = new Crosses();

    /** The answer to a cross, while it waits for the number of its auction. */
    private byte @Nullable [] crossAccepted;

    /** The answer to an order or a replace, while it waits to learn whether that is repriced. */
    private @Nullable Packet unpriced;

    OrderReports(OttoWriter out) {
        this.out = out;
        this.entry = out.entry;
    }

    /** Comes before the trade's reports. */
    void beforeTrade(Traded trade) {
        crosses.onTrade(entry.sequence(), trade);
    }

    void onAuction(int auction) {
        if (crossAccepted != null) {
            ByteBuffer.wrap(crossAccepted)
                    .putInt(OttoForms.CROSS_ACCEPTED.field("AuctionId").offset(), auction);
            crossAccepted = null;
            out.release();
        }
    }

    void afterInput() {
        crossAccepted = null;
        unpriced = null;
        out.release();
    }

    @Override
    public void onAccepted(Order order) {
        if (entry.input() instanceof Cross cross) {
            if (order.id().is(cross.counterId)) {
                crossAccepted(cross, order);
            }
            return;
        }
        Form form = OttoOrders.isLongForm(order.ticket().memo) || order.qty() > 0xffff
                ? OttoForms.LONG_ACCEPTED
                : OttoForms.SHORT_ACCEPTED;
        answer(order, terms(form, order, entry.input() instanceof NewOrder request && request.iso));
    }

    @Override
    public void onReplaced(Order order, ClientId previousId) {
        if (entry.input() instanceof ReplaceOrder replace) {
            // A blank account on a replace clears the old one.
            Memo memo = order.ticket().memo;
            out.packets
                    .blank(OttoForms.LONG_ACCEPTED)
                    .recall(memo)
                    .set("CustAcct", "")
                    .recall(replace.memo)
                    .addTo(memo.clear(), OttoOrders.MEMO);
        }
        answer(
                order,
                terms(OttoForms.REPLACED, order, false)
                        .set("OrigOrderId", order.number())
                        .set("OrigClOrdId", previousId));
    }

    @Override
    public void onRepriced(Order order) {
        if (unpriced != null) {
            unpriced.set("Price", order.price() * OttoForms.PRICE_SCALE);
            unpriced = null;
            out.release();
        }
    }

    @Override
    public void onTraded(Order order, Traded trade) {
        Packet executed = execution(order, order.side(), trade.price, trade.qty)
                .set("OrdExecType", 'A')
                .set("AuctionType", OttoCodes.of(trade.share, trade.auctionType))
                .set("CrossId", crosses.current())
                .set("MatchId", Wire.matchId(trade.trade, order.side()))
                .set("LiquidityInd", Liquidity.of(entry, trade, order));
        send(order, executed);
        sendDetails(order, executed, 0);
    }

    /** One report for each leg, and then one for the strategy. */
    @Override
    public void onComplexFilled(ComplexOrder complex, ComplexFilled fill) {
        Order order = complex.order;
        for (int i = 0; i < fill.legs.size(); i++) {
            ComplexFilled.LegFill leg = fill.legs.get(i);
            Packet executed = partOf(fill, execution(order, leg.side, leg.price, leg.qty))
                    .set("OrdExecType", 'C')
                    .set("LegInstrumentId", leg.series)
                    .set("LegId", i)
                    .set("MatchId", Wire.matchId(leg.trade, leg.side));
            send(order, executed);
            sendDetails(order, executed, i);
        }
        send(
                order,
                partOf(fill, execution(order, order.side(), fill.price, fill.qty))
                        .set("OrdExecType", 'B')
                        .set("MatchId", Wire.matchId(Crosses.of(fill), complex.side()) | MATCH_OF_A_STRATEGY));
    }

    @Override
    public void onCancelled(Order order, int qty, CancelReason reason) {
        send(order, out.packets.blank(OttoForms.CANCELED).set("CancelReason", cancelReason(order, reason)));
    }

    /** One message answers for both sides, whose numbers follow one another. */
    private void crossAccepted(Cross cross, Order contra) {

        Packet head = OttoForms.CROSS_ACCEPTED
                .create()
                .recall(cross.memo)
                .set("Timestamp", out.timestamp())
                .set("FirmID", contra.identifier().name())
                .set("InstrumentId", contra.book().series.number())
                .set("Side", Wire.of(cross.side))
                .set("ISO", cross.iso ? 'I' : 'N')
                .set("OrderId", contra.number() - 1)
                .set("ClOrdId", cross.id)
                .set("Price", cross.price * OttoForms.PRICE_SCALE)
                .set("Quantity", cross.qty);
        long limit = cross.autoMatch ? Wire.priceOrZero(cross.autoMatchLimit) : cross.price;
        crossAccepted = head.with(List.of(OttoForms.CONTRA_ACCEPTED
                .create()
                .recall(cross.counterMemo)
                .set("OrderId", contra.number())
                .set("ClOrdId", contra.id())
                .set("OrderType", limit == 0 ? 'M' : 'L')
                .set("Price", limit * OttoForms.PRICE_SCALE)
                .set("Quantity", cross.qty)));
        out.hold(out.ports.get(contra.port()), crossAccepted);
    }

    private Packet terms(Form form, Order order, boolean iso) {
        return out.packets
                .blank(form)
                .set("ALOInst", 'N')
                .set("ISO", iso ? 'I' : 'N')
                .set("Side", Wire.of(order.side()))
                .set("OrderType", order.ticket().price == Price.NONE ? 'M' : 'L')
                .set("Price", Wire.priceOrZero(order.ticket().price) * OttoForms.PRICE_SCALE)
                .set("Quantity", order.open())
                .set("TIF", OttoCodes.of(order.ticket().tif))
                .set("Capacity", Wire.of(order.capacity()))
                .set("AuctionType", OwnOrders.responseTo(order) == 0 ? 'N' : 'F')
                .set("AuctionId", OwnOrders.responseTo(order))
                .recall(order.ticket().memo);
    }

    private Packet execution(Order order, Side side, long price, int qty) {
        return out.packets
                .blank(OttoForms.EXECUTED)
                .set("ProductId", order.book().series.underlying().number())
                .set("Side", Wire.of(side))
                .set("StockLegShortSale", 'N')
                .set("Price", price * OttoForms.PRICE_SCALE)
                .set("Quantity", qty);
    }

    private static Packet partOf(ComplexFilled fill, Packet executed) {
        return executed.set("AuctionType", 'N')
                .set("CrossId", Crosses.of(fill))
                .set("LiquidityInd", Liquidity.of(fill));
    }

    /** Trade Details repeats an execution, and adds how it clears. */
    private void sendDetails(Order order, Packet executed, int leg) {
        if (out.ports.get(order.port()).wants("T")) {
            out.send(
                    out.ports.get(order.port()),
                    clearing(out, order.capacity(), order.ticket().memo, leg)
                            .copy(executed)
                            .set("TransType", 'A')
                            .set("EventSource", 'A'));
        }
    }

    /** A Trade Details with all that comes from the order's own terms. */
    static Packet clearing(OttoWriter out, Capacity capacity, Memo memo, int leg) {
        long opening = out.packets.blank(OttoForms.SHORT_ORDER).recall(memo).number("PositionEffectMask");
        return out.packets
                .blank(OttoForms.TRADE_DETAILS)
                .set("Capacity", Wire.of(capacity))
                .recall(memo)
                .set("StockVenue", 'X')
                .set("OpenClose", (opening >> leg & 1) == 1 ? 'O' : 'C');
    }

    private char cancelReason(Order order, CancelReason reason) {
        return entry.followsSpecifications() ? OttoCodes.of(reason, order) : OttoCodes.of(reason);
    }

    /** OTTO has no message for a reprice, and accepts an order at the price that it rests at. */
    private void answer(Order order, Packet answer) {
        if (order.addLiquidity() == AddLiquidity.REPRICE) {
            unpriced = about(order, answer);
            out.hold(out.ports.get(order.port()), answer.bytes());
        } else {
            send(order, answer);
        }
    }

    private void send(Order order, Packet report) {
        out.send(out.ports.get(order.port()), about(order, report));
    }

    private Packet about(Order order, Packet report) {
        return report.set("Timestamp", out.timestamp())
                .set("FirmID", order.identifier().name())
                .set("InstrumentId", Wire.instrumentOf(order))
                .set("OrderId", order.number())
                .set("ClOrdId", order.id());
    }
}
