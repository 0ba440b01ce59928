package org.breakwater.ports.fix;

import java.util.List;
import java.util.Objects;
import org.breakwater.engine.messages.AddLiquidity;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Venue;
import org.breakwater.ports.wire.Wire;
import quickfix.FieldNotFound;
import quickfix.field.ClOrdID;
import quickfix.field.ExecInst;
import quickfix.field.ExpireDate;
import quickfix.field.MaxFloor;
import quickfix.field.MinQty;
import quickfix.field.OrdType;
import quickfix.field.OrderQty;
import quickfix.field.StopPx;

/** Reads an order's terms, which a New Order Single and a replace both carry. */
final class OrderTags {
    static final int PRICE = 44;
    static final int SIDE = 54;
    static final int TIME_IN_FORCE = 59;
    private static final String PREFERENCED = "PR";

    private OrderTags() {}

    static NewOrder read(Incoming message, Venue venue, ReferenceData reference)
            throws FieldNotFound, RefusedException {
        NewOrder order = readTerms(message, reference);
        order.series = OptionTags.series(message, reference);
        order.side = Codes.side(message.character(SIDE));
        order.minQty = message.has(MinQty.FIELD) ? Tags.qty(message, MinQty.FIELD) : 0;
        readReserve(message, order);
        readBlock(message, order);
        String party = Wire.ignoresPreference(order) ? "" : preferredParty(message);
        order.preferred = party.isEmpty() ? Directory.NONE : Wire.preferred(party, venue, reference);
        return order;
    }

    /** Those that a multileg order has too. */
    static NewOrder readTerms(Incoming message, Directory directory) throws FieldNotFound, RefusedException {
        NewOrder order = new NewOrder();
        Tags.readId(message, ClOrdID.FIELD, order.id);
        order.identifier = Tags.identifier(message, directory);
        order.qty = Tags.qty(message, OrderQty.FIELD);
        order.capacity = Tags.capacity(message);
        order.memo = MemoTags.of(message);
        readPrices(message, order);
        readTimeInForce(message, order);
        readInstructions(message, order);
        return order;
    }

    /** Empty if there is none. */
    static String preferredParty(Incoming message) throws RefusedException {
        String party = message.textOrEmpty(Dialect.EXECUTING_PARTICIPANT);
        if (!party.isEmpty() && (!party.endsWith(PREFERENCED) || party.equals(PREFERENCED))) {
            throw Tags.unsupported("directed orders (tag 7901)");
        }
        return party.isEmpty() ? "" : party.substring(0, party.length() - PREFERENCED.length());
    }

    private static void readPrices(Incoming message, NewOrder order) throws FieldNotFound, RefusedException {
        char type = message.character(OrdType.FIELD);
        boolean limit = type == OrdType.LIMIT || type == OrdType.STOP_LIMIT;
        boolean stop = type != OrdType.LIMIT && type != OrdType.MARKET;
        if (!limit && message.has(PRICE) && Tags.price(message, PRICE) != 0) {
            throw new RefusedException(RejectReason.BAD_PRICE, "a market order has no price");
        }
        if (!stop && message.has(StopPx.FIELD)) {
            throw new RefusedException(RejectReason.BAD_INSTRUCTIONS, "only a stop order has a stop price");
        }
        order.price = limit ? Tags.price(message, PRICE) : Price.NONE;
        order.stop = stop ? Tags.price(message, StopPx.FIELD) : Price.NONE;
    }

    private static void readTimeInForce(Incoming message, NewOrder order) throws FieldNotFound, RefusedException {
        if (message.has(TIME_IN_FORCE)) {
            order.tif = Codes.timeInForce(message.character(TIME_IN_FORCE))
                    .orElseThrow(() -> Tags.unsupported("this time in force"));
        }
        String date = message.textOrEmpty(ExpireDate.FIELD);
        order.expires = date.isEmpty() ? "" : date.matches("\\d{8}") ? date.replaceFirst("(....)(..)", "$1-$2-") : "?";
    }

    private static void readInstructions(Incoming message, NewOrder order) throws FieldNotFound, RefusedException {
        order.flash = !message.has(Dialect.AUCTION_INST) || message.integer(Dialect.AUCTION_INST) == 0;
        order.sweep = message.has(Dialect.ROUTING_INST);
        List<String> instructions = List.of(message.textOrEmpty(ExecInst.FIELD).split(" ", -1));
        for (String instruction : instructions) {
            switch (instruction) {
                case "h" -> order.route = false;
                case "f" -> order.iso = true;
                case "G" -> order.allOrNone = true;
                case "6" ->
                    order.addLiquidity = instructions.contains("1") ? AddLiquidity.REPRICE : AddLiquidity.CANCEL;
                // Every order persists, so these change nothing.
                case "H", "Q", "" -> {}
                default -> {
                    if (!instruction.equals("1") || !instructions.contains("6")) {
                        throw Tags.unsupported("ExecInst " + instruction);
                    }
                }
            }
        }
    }

    private static void readReserve(Incoming message, NewOrder order) throws FieldNotFound, RefusedException {
        if (message.has(MaxFloor.FIELD)) {
            order.display = Tags.qty(message, MaxFloor.FIELD);
            if (order.display == 0) {
                throw new RefusedException(RejectReason.BAD_INSTRUCTIONS, "a reserve order shows more than 0");
            }
            order.refillAlways = message.textOrEmpty(Dialect.DISPLAY_WHEN).equals("1");
        }
        int range = message.has(Dialect.DISPLAY_RANGE) ? Tags.qty(message, Dialect.DISPLAY_RANGE) : 0;
        order.displayLow = range == 0 ? 0 : order.display - range;
        order.displayHigh = range == 0 ? 0 : order.display + range;
    }

    /** ExposureFlag lists what a Block's announcement shows. With no such tag it shows all. */
    private static void readBlock(Incoming message, NewOrder order) throws RefusedException {
        order.block = message.has(Dialect.SPECIAL_ORD_TYPE);
        String shown = Objects.requireNonNullElse(message.find(Dialect.EXPOSURE_FLAG), order.block ? "IPQ" : "");
        if (!(order.block ? shown.matches("[IPQ ]+|H") : shown.isEmpty())
                || (order.block
                        && !message.textOrEmpty(Dialect.SPECIAL_ORD_TYPE).equals("B"))) {
            throw Tags.unsupported("attributable orders (tag 9203), or a one-sided auction other than a Block");
        }
        order.hideSide = order.block && !shown.contains("I");
        order.hidePrice = order.block && !shown.contains("P");
        order.hideQty = order.block && !shown.contains("Q");
    }
}
