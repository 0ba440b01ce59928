package org.breakwater.ports.otto;

import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.ports.schema.otto.CanceledEncoder;
import org.breakwater.ports.schema.otto.ContraAcceptedEncoder;
import org.breakwater.ports.schema.otto.CrossAcceptedEncoder;
import org.breakwater.ports.schema.otto.HandlingEncoder;
import org.breakwater.ports.schema.otto.LongAcceptedEncoder;
import org.breakwater.ports.schema.otto.OrderFieldsDecoder;
import org.breakwater.ports.schema.otto.OrderHeadEncoder;
import org.breakwater.ports.schema.otto.PricingEncoder;
import org.breakwater.ports.schema.otto.ReplacedEncoder;
import org.breakwater.ports.schema.otto.ShortAcceptedEncoder;
import org.breakwater.ports.wire.Alpha;
import org.breakwater.ports.wire.Echo;
import org.breakwater.ports.wire.MessageWriter;
import org.breakwater.ports.wire.WireValues;
import org.breakwater.sequencer.output.OutputContext;

/** What OTTO says of a member's own orders, apart from their executions. */
final class OrderReports {
    private final OutputContext context;
    private final MessageWriter out;
    private final Echo<OrderFieldsDecoder> echo;
    private final ShortAcceptedEncoder shortAccepted = new ShortAcceptedEncoder();
    private final LongAcceptedEncoder longAccepted = new LongAcceptedEncoder();
    private final ReplacedEncoder replaced = new ReplacedEncoder();
    private final CanceledEncoder canceled = new CanceledEncoder();

    OrderReports(OutputContext context, MessageWriter out, Echo<OrderFieldsDecoder> echo) {
        this.context = context;
        this.out = out;
        this.echo = echo;
    }

    static int instrumentOf(int series, int strategy) {
        return strategy == 0 ? series : WireValues.idOfStrategy(strategy);
    }

    MessageWriter accepted(OrderUpdate order) {
        if (echo.read(order.fields).fields.form() == OttoOrders.LONG_FORM
                || order.qty > ShortAcceptedEncoder.quantityMaxValue() + 1) {
            put(order, out.begin(longAccepted).quantity(order.leaves).head());
            put(order, longAccepted.pricing(), longAccepted.handling());
            echo.into(longAccepted);
        } else {
            put(order, out.begin(shortAccepted).quantity(order.leaves).head());
            put(order, shortAccepted.pricing(), shortAccepted.handling());
            echo.into(shortAccepted);
        }
        return out;
    }

    MessageWriter replaced(OrderUpdate order) {
        out.begin(replaced)
                .timestamp(context.timeOfDay())
                .instrumentId(instrumentOf(order.series, order.strategy))
                .origOrderId(order.number)
                .orderId(order.number)
                .quantity(order.leaves)
                .capacity(WireValues.of(order.capacity))
                .auctionType((byte) 'N');
        Alpha.put(replaced.firmId(), firmOf(order));
        Alpha.put(replaced.origClOrdId(), order.previousId);
        Alpha.put(replaced.clOrdId(), order.id);
        put(order, replaced.pricing());
        echo.read(order.fields).into(replaced).tif(OttoCodes.of(order.tif));
        return out;
    }

    MessageWriter canceled(OrderUpdate order) {
        put(
                order,
                out.begin(canceled).cancelReason(OttoCodes.cancelReason(order)).head());
        return out;
    }

    /** One message answers for both sides, whose numbers follow one another. */
    MessageWriter crossAccepted(Cross cross, OrderUpdate contra) {
        CrossAcceptedEncoder head = echo.read(cross.memo)
                .into(out.begin(new CrossAcceptedEncoder()))
                .timestamp(context.timeOfDay())
                .instrumentId(contra.series)
                .auctionId(contra.auction)
                .side(WireValues.of(cross.side))
                .iso(WireValues.either(cross.iso, 'I', 'N'))
                .orderId(contra.number - 1)
                .price(OttoCodes.ofPrice(cross.price))
                .quantity(cross.qty);
        Alpha.put(head.firmId(), firmOf(contra));
        Alpha.put(head.clOrdId(), cross.id);
        long limit = OttoCodes.ofPrice(cross.autoMatch ? cross.autoMatchLimit : cross.price);
        ContraAcceptedEncoder tail = echo.read(contra.fields)
                .into(out.add(new ContraAcceptedEncoder()))
                .orderId(contra.number)
                .orderType(WireValues.either(limit == 0, 'M', 'L'))
                .price(limit)
                .quantity(cross.qty);
        Alpha.put(tail.clOrdId(), contra.id);
        return out;
    }

    private void put(OrderUpdate order, OrderHeadEncoder head) {
        head.timestamp(context.timeOfDay())
                .instrumentId(instrumentOf(order.series, order.strategy))
                .orderId(order.number);
        Alpha.put(head.firmId(), firmOf(order));
        Alpha.put(head.clOrdId(), order.id);
    }

    /** The member's own letters then take the place of these, where it sent any. */
    private static void put(OrderUpdate order, PricingEncoder pricing, HandlingEncoder handling) {
        put(order, pricing);
        handling.tif(OttoCodes.of(order.tif))
                .capacity(WireValues.of(order.capacity))
                .auctionType(WireValues.either(order.isResponse, 'F', 'N'))
                .auctionId(order.auction);
    }

    private static void put(OrderUpdate order, PricingEncoder pricing) {
        pricing.aloInst((byte) 'N')
                .iso(WireValues.either(order.iso, 'I', 'N'))
                .side(WireValues.of(order.side))
                .orderType(WireValues.either(order.price == Price.NONE, 'M', 'L'))
                .price(OttoCodes.ofPrice(order.price));
    }

    private String firmOf(OrderUpdate order) {
        return context.reference().identifiers.get(order.identifier).name();
    }
}
