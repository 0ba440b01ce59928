package org.breakwater.ports.fix.requests;

import java.util.List;
import java.util.Set;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.OrderStatus;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Venue;
import org.breakwater.ports.fix.codec.Fields;
import org.breakwater.ports.fix.codec.FixMessage;
import org.breakwater.ports.fix.codec.MsgType;
import org.breakwater.ports.fix.codec.Pairs;
import org.breakwater.ports.fix.codec.SessionFault;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.dialect.Codes;
import org.breakwater.ports.fix.dialect.RefusedTags;
import org.jspecify.annotations.Nullable;

/**
 * Turns a member's application messages into inputs. One that cannot be turned becomes a {@link Refusal}. The inputs
 * for an order, a replace and a cancel are used again, so each must be submitted before the next call.
 */
public final class Requests {
    private static final Set<String> TYPES = Set.of(
            MsgType.ORDER,
            MsgType.REPLACE,
            MsgType.CANCEL,
            MsgType.MULTILEG_ORDER,
            MsgType.MULTILEG_REPLACE,
            MsgType.CROSS,
            MsgType.STATUS_REQUEST,
            MsgType.KILL);

    private final ReferenceData reference;
    private final Venue venue;
    private final String marketCode;
    private final SeriesFinder series;
    private final OrderTags orders;
    private final MultilegTags multilegs;
    private final CrossTags crosses;
    private final ReplaceOrder replace = new ReplaceOrder();
    private final CancelOrder cancel = new CancelOrder();

    public Requests(ReferenceData reference, Venue venue, SeriesFinder series) {
        this.reference = reference;
        this.venue = venue;
        this.series = series;
        marketCode = Codes.marketCode(venue.name());
        MemoWriter memos = new MemoWriter();
        orders = new OrderTags(reference, venue, series, memos);
        multilegs = new MultilegTags(orders, series);
        crosses = new CrossTags(reference, series, memos);
    }

    /** What a session-level Reject must say of it, or null if it can be {@linkplain #translate translated}. */
    public static @Nullable SessionFault faultIn(FixMessage message) {
        SessionFault fault = message.bodyFault();
        return fault != null && message.missingTag() == 0 && TYPES.contains(message.type()) ? fault : null;
    }

    public PortInput translate(FixMessage message) {
        try {
            if (message.missingTag() != 0 && TYPES.contains(message.type())) {
                throw RefusedException.missing(message.missingTag());
            }
            return switch (message.type()) {
                case MsgType.ORDER -> orders.read(here(message));
                case MsgType.REPLACE -> replace(here(message));
                case MsgType.CANCEL -> cancel(here(message));
                case MsgType.MULTILEG_ORDER -> multilegs.order(here(message));
                case MsgType.MULTILEG_REPLACE -> multilegs.replace(here(message));
                case MsgType.CROSS -> crosses.read(here(message));
                case MsgType.STATUS_REQUEST -> status(message);
                case MsgType.KILL -> kill(message);
                default -> throw new RefusedException(RejectReason.UNSUPPORTED, "this message type is not supported");
            };
        } catch (RefusedException e) {
            return refusal(message, e);
        }
    }

    /** A request that names an exchange must name this one. */
    private Fields here(Fields tags) throws RefusedException {
        if (tags.has(Tag.SECURITY_EXCHANGE)
                && !tags.is(Tag.SECURITY_EXCHANGE, marketCode)
                && !tags.is(Tag.SECURITY_EXCHANGE, venue.name())) {
            throw new RefusedException(RejectReason.NOT_ON_VENUE, "tag 207 names another exchange than " + marketCode);
        }
        return tags;
    }

    private ReplaceOrder replace(Fields tags) throws RefusedException {
        NewOrder terms = orders.read(tags);
        orders.restate(tags, replace);
        replace.series = terms.series;
        replace.side = terms.side;
        replace.memo = terms.memo;
        replace.route = terms.route ? Election.TRUE : Election.FALSE;
        replace.iso = terms.iso;
        replace.stop = terms.stop;
        replace.display = terms.display;
        replace.addsLiquidity = terms.addLiquidity != null;
        if (tags.has(Tag.STEP_UP_TYPE) || tags.has(Tag.STEP_UP_PRICE)) {
            throw RefusedException.unsupported("a change of auto-match");
        }
        if (terms.sweep || terms.allOrNone || terms.block || terms.minQty != 0) {
            throw RefusedException.badInstructions(
                    "a replace cannot make an order a sweep, a Block or All-or-None, or give it a minimum");
        }
        return replace;
    }

    private CancelOrder cancel(Fields tags) throws RefusedException {
        Values.readId(tags, Tag.ORIG_CL_ORD_ID, cancel.id);
        Values.readId(tags, Tag.CL_ORD_ID, cancel.requestId);
        cancel.legs.clear();
        if (tags.has(Tag.NO_LEGS)) {
            cancel.series = Directory.NONE;
            cancel.side = null;
            multilegs.readLegs(tags, cancel.legs);
        } else {
            cancel.series = series.ofOrder(tags);
            cancel.side = Codes.side(Values.require(tags, Tag.SIDE).character(Tag.SIDE));
        }
        return cancel;
    }

    private static OrderStatus status(Fields tags) throws RefusedException {
        OrderStatus status = new OrderStatus();
        Values.readId(tags, Tag.CL_ORD_ID, status.id);
        status.memo = Pairs.toBytes(RefusedTags.of(tags));
        return status;
    }

    private Kill kill(Fields tags) throws RefusedException {
        Kill kill = new Kill();
        Values.readId(tags, Tag.ENTITLEMENT_REQUEST_ID, kill.id);
        List<Fields> entitlements = tags.group(Tag.NO_PARTY_ENTITLEMENTS);
        List<Fields> parties = entitlements.size() == 1 ? entitlements.get(0).group(Tag.NO_PARTY_DETAILS) : List.of();
        if (parties.size() != 1 || parties.get(0).number(Tag.PARTY_DETAIL_ROLE) != Codes.FIRM_ROLE) {
            throw new RefusedException(
                    RejectReason.UNSUPPORTED, "a request names one firm (role 59), and cannot be narrowed to a port");
        }
        kill.identifier = reference.number(NameKind.IDENTIFIER, parties.get(0).text(Tag.PARTY_DETAIL_ID));
        if (kill.identifier == Directory.UNKNOWN) {
            throw new RefusedException(RejectReason.NOT_PERMITTED, "");
        }
        return kill;
    }

    private static Refusal refusal(FixMessage message, RefusedException why) {
        Refusal refusal = new Refusal();
        message.readId(Tag.CL_ORD_ID, refusal.id);
        refusal.reason = why.reason;
        refusal.text = why.text;
        refusal.message = RefusedTags.ofRefused(message);
        return refusal;
    }
}
