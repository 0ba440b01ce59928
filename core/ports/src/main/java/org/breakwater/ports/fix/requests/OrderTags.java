package org.breakwater.ports.fix.requests;

import org.breakwater.engine.messages.AddLiquidity;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Venue;
import org.breakwater.ports.fix.codec.Fields;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.dialect.Codes;
import org.breakwater.ports.wire.WireValues;

/** Reads an order's terms, which a New Order Single and a replace both carry. Each call uses the same order again. */
final class OrderTags {
    private static final String PREFERENCED = "PR";

    private final ReferenceData reference;
    private final Venue venue;
    private final SeriesFinder series;
    private final MemoWriter memos;
    private final NewOrder order = new NewOrder();

    // The last ExpireDate, as FIX writes it and as the engine does.
    private long lastExpiry = Fields.NONE;
    private String lastExpires = "?";

    // The last ExecutingParticipantID, and the party that it prefers.
    private String lastParticipant = "";
    private String lastParty = "";

    OrderTags(ReferenceData reference, Venue venue, SeriesFinder series, MemoWriter memos) {
        this.reference = reference;
        this.venue = venue;
        this.series = series;
        this.memos = memos;
    }

    NewOrder read(Fields tags) throws RefusedException {
        readTerms(tags);
        order.series = series.ofOrder(tags);
        order.side = Codes.side(tags.character(Tag.SIDE));
        order.minQty = Values.qty(tags, Tag.MIN_QTY);
        readReserve(tags);
        readBlock(tags);
        String party = WireValues.ignoresPreference(order) ? "" : party(tags);
        order.preferred = party.isEmpty() ? Directory.NONE : WireValues.preferred(party, venue, reference);
        return order;
    }

    /** Only those that a multileg order has too. */
    NewOrder readTerms(Fields tags) throws RefusedException {
        Values.readId(tags, Tag.CL_ORD_ID, order.id);
        order.identifier = Values.identifier(tags, reference);
        order.qty = Values.qty(tags, Tag.ORDER_QTY);
        order.capacity = Values.capacity(tags);
        order.memo = memos.of(tags);
        readPrices(tags);
        order.tif = Codes.timeInForce(tags.character(Tag.TIME_IN_FORCE));
        order.expires = tags.has(Tag.EXPIRE_DATE) ? expires(tags) : "";
        readInstructions(tags);
        return order;
    }

    /** Gives a replace the order that it names, and the terms that were last read. */
    void restate(Fields tags, ReplaceOrder replace) throws RefusedException {
        Values.readId(tags, Tag.ORIG_CL_ORD_ID, replace.id);
        replace.newId.set(order.id);
        replace.identifier = order.identifier;
        replace.qty = order.qty;
        replace.price = order.price;
        replace.tif = order.tif;
        replace.expires = order.expires;
        replace.capacity = order.capacity;
    }

    /** Empty if there is none. */
    static String preferredParty(Fields tags) throws RefusedException {
        String party = tags.text(Tag.EXECUTING_PARTICIPANT_ID);
        if (!party.isEmpty() && (!party.endsWith(PREFERENCED) || party.equals(PREFERENCED))) {
            throw RefusedException.unsupported("directed orders (tag 7901)");
        }
        return party.isEmpty() ? "" : party.substring(0, party.length() - PREFERENCED.length());
    }

    private String party(Fields tags) throws RefusedException {
        if (!tags.is(Tag.EXECUTING_PARTICIPANT_ID, lastParticipant)) {
            lastParty = preferredParty(tags);
            lastParticipant = tags.text(Tag.EXECUTING_PARTICIPANT_ID);
        }
        return lastParty;
    }

    private void readPrices(Fields tags) throws RefusedException {
        char type = tags.character(Tag.ORD_TYPE);
        boolean limit = type == Codes.LIMIT || type == Codes.STOP_LIMIT;
        boolean stop = type == Codes.STOP || type == Codes.STOP_LIMIT;
        if (!limit && tags.has(Tag.PRICE) && Values.price(tags, Tag.PRICE) != 0) {
            throw new RefusedException(RejectReason.BAD_PRICE, "a market order has no price");
        }
        if (!stop && tags.has(Tag.STOP_PX)) {
            throw RefusedException.badInstructions("only a stop order has a stop price");
        }
        order.price = limit ? Values.price(tags, Tag.PRICE) : Price.NONE;
        order.stop = stop ? Values.price(tags, Tag.STOP_PX) : Price.NONE;
    }

    /** The engine judges the date, and refuses a question mark. */
    private String expires(Fields tags) {
        long expiry = tags.length(Tag.EXPIRE_DATE) == 8 ? tags.digits(Tag.EXPIRE_DATE) : Fields.NONE;
        if (expiry != lastExpiry) {
            lastExpiry = expiry;
            lastExpires = expiry < 0 ? "?" : tags.text(Tag.EXPIRE_DATE).replaceFirst("(....)(..)", "$1-$2-");
        }
        return lastExpires;
    }

    private void readInstructions(Fields tags) throws RefusedException {
        order.flash = tags.character(Tag.AUCTION_INST) != '1';
        order.sweep = tags.has(Tag.ROUTING_INST);
        order.route = true;
        order.iso = false;
        order.allOrNone = false;
        order.addLiquidity = null;
        if (tags.has(Tag.EXEC_INST)) {
            readExecInst(tags.text(Tag.EXEC_INST));
        }
    }

    /** Its values have spaces between. Every order persists, so H and Q change nothing. */
    private void readExecInst(String values) throws RefusedException {
        boolean adds = values.indexOf('6') >= 0;
        for (int start = 0, end = 0; start < values.length(); start = ++end) {
            while (end < values.length() && values.charAt(end) != ' ') {
                end++;
            }
            if (end > start + 1 || (adds ? "hfGHQ61 " : "hfGHQ ").indexOf(values.charAt(start)) < 0) {
                throw RefusedException.unsupported("ExecInst " + values.substring(start, end));
            }
        }
        order.route = values.indexOf('h') < 0;
        order.iso = values.indexOf('f') >= 0;
        order.allOrNone = values.indexOf('G') >= 0;
        order.addLiquidity = !adds ? null : values.indexOf('1') >= 0 ? AddLiquidity.REPRICE : AddLiquidity.CANCEL;
    }

    private void readReserve(Fields tags) throws RefusedException {
        order.display = Values.qty(tags, Tag.MAX_FLOOR);
        if (order.display == 0 && tags.has(Tag.MAX_FLOOR)) {
            throw RefusedException.badInstructions("a reserve order shows more than 0");
        }
        order.refillAlways = order.display != 0 && tags.character(Tag.DISPLAY_WHEN) == '1';
        int range = Values.qty(tags, Tag.DISPLAY_RANGE);
        order.displayLow = range == 0 ? 0 : order.display - range;
        order.displayHigh = range == 0 ? 0 : order.display + range;
    }

    /** ExposureFlag lists what a Block's announcement shows. With no such tag it shows all. */
    private void readBlock(Fields tags) throws RefusedException {
        order.block = tags.has(Tag.SPECIAL_ORD_TYPE);
        String shown = tags.text(Tag.EXPOSURE_FLAG);
        boolean hides = !shown.isEmpty();
        if (order.block
                ? tags.character(Tag.SPECIAL_ORD_TYPE) != 'B' || (hides && !shown.matches("[IPQ ]+|H"))
                : hides) {
            throw RefusedException.unsupported(
                    "attributable orders (tag 9203), or a one-sided auction other than a Block");
        }
        order.hideSide = hides && !shown.contains("I");
        order.hidePrice = hides && !shown.contains("P");
        order.hideQty = hides && !shown.contains("Q");
    }
}
