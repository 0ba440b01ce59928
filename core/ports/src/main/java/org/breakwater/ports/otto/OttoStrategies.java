package org.breakwater.ports.otto;

import static org.breakwater.ports.otto.Invalid.letter;
import static org.breakwater.ports.otto.Invalid.require;

import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.input.AddStrategy;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.ports.schema.otto.AddStrategyDecoder;
import org.breakwater.ports.schema.otto.LegDecoder;
import org.breakwater.ports.schema.otto.OrderFieldsDecoder;
import org.breakwater.ports.wire.Alpha;
import org.breakwater.ports.wire.MalformedException;
import org.breakwater.ports.wire.MessageReader;
import org.breakwater.ports.wire.WireValues;

/** Reads the requests that are about strategies. */
final class OttoStrategies {
    private OttoStrategies() {}

    /** The legs follow the request's head. */
    static AddStrategy add(AddStrategyDecoder request, MessageReader legs, int firm, ReferenceData reference)
            throws Invalid, MalformedException {
        int count = request.numLegs();
        require(count >= 2 && count <= OptionClass.MAX_LEGS, RejectCodes.NUMBER_OF_LEGS, RejectReason.BAD_LEGS, "");
        if (legs.remaining() != count * LegDecoder.BLOCK_LENGTH) {
            throw new MalformedException("a message of type S does not have as many legs as NumLegs says");
        }
        AddStrategy add = new AddStrategy();
        Alpha.read(request.clOrdId(), add.id);
        add.identifier = firm;
        for (int i = 0; i < count; i++) {
            readLeg(legs.next(new LegDecoder()), "leg " + (i + 1), add.legs.add());
        }
        add.underlying = request.productId() != 0
                ? request.productId()
                : reference.number(NameKind.CLASS, Alpha.text(request.underlying()));
        require(
                reference.classes.listed(add.underlying) != null,
                RejectCodes.PRODUCT,
                RejectReason.UNKNOWN_SERIES,
                "no such product is listed");
        return add;
    }

    /** An order for a strategy is a New Order with a strategy's id, so it has been read as one. */
    static NewComplexOrder order(OrderFieldsDecoder request, NewOrder terms) throws Invalid {
        letter(request.auctionType(), "AuctionType", "NO", RejectCodes.AUCTION_TYPE);
        letter(request.aloInst(), "ALOInst", "N", RejectCodes.ALO);
        if (terms.iso) {
            throw Invalid.field(RejectCodes.ISO, "ISO");
        }
        require(terms.display == 0, RejectCodes.RESERVE, RejectReason.UNSUPPORTED, "a complex order has no reserve");
        require(
                terms.minQty == 0,
                RejectCodes.MIN_QUANTITY,
                RejectReason.UNSUPPORTED,
                "a complex order has no minimum but its whole size");
        NewComplexOrder order = new NewComplexOrder();
        order.id.set(terms.id);
        order.identifier = terms.identifier;
        order.strategy = WireValues.strategyOf(terms.series);
        order.side = terms.side;
        order.qty = terms.qty;
        order.price = terms.price;
        order.tif = terms.tif;
        order.capacity = terms.capacity;
        order.allOrNone = terms.allOrNone;
        order.dntt = request.priceProtection() == 'N';
        order.memo = terms.memo;
        return order;
    }

    private static void readLeg(LegDecoder given, String name, Leg leg) throws Invalid {
        short type = given.legType();
        short side = given.legSide();
        require(
                type != 'S',
                RejectCodes.STOCK_LEG,
                RejectReason.UNSUPPORTED,
                name + " is stock, which the exchange does not offer");
        require(type == 'O', RejectCodes.LEG_TYPE, RejectReason.BAD_REQUEST, name + " has an invalid LegType");
        require(
                side == 'B' || side == 'S',
                RejectCodes.SIDE,
                RejectReason.BAD_REQUEST,
                name + " has an invalid LegSide");
        leg.set(WireValues.id(given.legInstrumentId()), side == 'B' ? Side.BUY : Side.SELL, given.legRatio());
    }
}
