package org.breakwater.ports.otto;

import java.nio.ByteBuffer;
import java.util.List;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.codec.Memo;
import org.breakwater.engine.messages.AddLiquidity;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Share;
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
        send(order, execution(out.packets.blank(OttoForms.EXECUTED), order, trade));
        if (out.ports.get(order.port()).wants("T")) {
            boolean opens = (out.packets
                                    .blank(OttoForms.SHORT_ORDER)
                                    .recall(order.ticket().memo)
                                    .number("PositionEffectMask")
                            & 1)
                    == 1;
            Packet details = out.packets
                    .blank(OttoForms.TRADE_DETAILS)
                    .set("Capacity", Wire.of(order.capacity()))
                    .recall(order.ticket().memo);
            send(
                    order,
                    execution(details, order, trade)
                            .set("TransType", 'A')
                            .set("EventSource", 'A')
                            .set("StockVenue", 'X')
                            .set("OpenClose", opens ? 'O' : 'C'));
        }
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

    private Packet execution(Packet report, Order order, Traded trade) {
        return report.set("ProductId", order.book().series.underlying().number())
                .set("OrdExecType", 'A')
                .set("AuctionType", trade.share == Share.OPENING ? 'O' : OttoCodes.of(trade.auctionType))
                .set("CrossId", crosses.current())
                .set("MatchId", Wire.matchId(trade, order.side()))
                .set("Side", Wire.of(order.side()))
                .set("StockLegShortSale", 'N')
                .set("Price", trade.price * OttoForms.PRICE_SCALE)
                .set("Quantity", trade.qty)
                .set("LiquidityInd", Liquidity.of(entry, trade, order));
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
                .set("InstrumentId", order.book().series.number())
                .set("OrderId", order.number())
                .set("ClOrdId", order.id());
    }
}
