package org.breakwater.engine.protections;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.breakwater.engine.book.EngineListener;
import org.breakwater.engine.book.LiveOrders;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Measure;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.event.ClearingNotified;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.ReentryEnabled;
import org.breakwater.engine.messages.input.ConsoleKill;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.Reentry;
import org.breakwater.engine.messages.saved.SavedRemoval;
import org.breakwater.engine.reference.ClearingMember;
import org.breakwater.engine.reference.Group;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Limit;
import org.breakwater.engine.reference.Member;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Venue;

/** The Kill Switch: ISE Options 3, Section 17. */
public record KillSwitch(
        ReferenceData reference,
        LiveOrders live,
        Blocks blocks,
        Removal removal,
        Reports reports,
        EngineListener events) {
    /** K1: one identifier's orders, whichever port entered them. False if the request is refused. */
    public boolean fromPort(Port port, Kill request) {
        Identifier identifier = port.actingFor(request.identifier);
        if (identifier == null
                || port.protocol() == Protocol.SQF
                || !port.venue().rules().portKill()) {
            reports.rejected(request.port, request.id, RejectReason.NOT_PERMITTED);
            return false;
        }
        kill(List.of(identifier), port.venue(), /* orders= */ true, /* quotes= */ false, request);
        return true;
    }

    /**
     * Kills some of one member's identifiers, or its group, for the member or for staff. If it names one that is not
     * the member's or not on the venue, the whole request is refused (K2, K3, K9 and K13).
     */
    public void fromConsole(ConsoleKill request) {
        Member member = reference.members.listed(request.member);
        Venue venue = reference.venues.listed(request.venue);
        if (member == null || venue == null) {
            refuse(RejectReason.NOT_PERMITTED, "there is no such member or venue");
        } else if (!request.orders && !request.quotes) {
            refuse(RejectReason.BAD_REQUEST, "a request is for orders, quotes or both");
        } else if (request.group.isEmpty() == (request.identifiers.length == 0)) {
            refuse(RejectReason.BAD_REQUEST, "a request names either identifiers or a group");
        } else {
            List<Identifier> identifiers =
                    request.group.isEmpty() ? named(request, member, venue) : inGroup(request, member, venue);
            kill(identifiers, venue, request.orders, request.quotes, request);
        }
    }

    /** A market-wide limit has been passed. It blocks all that it covers, and takes what it says. */
    public void fromLimit(Limit limit) {
        boolean quotes = limit.counts() == Measure.PURGES;
        List<Identifier> identifiers = reference.identifiers.listed().stream()
                .filter(each -> limit.covers(each) && (each.isBadge() || !quotes))
                .toList();
        List<Venue> venues =
                reference.venues.listed().stream().filter(limit::covers).toList();
        SavedRemoval terms = block(identifiers, venues, !quotes, quotes);
        if (quotes || limit.cancels()) {
            remove(terms);
        } else {
            tell(terms, /* ordersStay= */ true);
        }
    }

    /** Staff lift both kinds of block, on every venue that a kill reaches. It is refused if there is none (K8, K14). */
    public void reenter(Reentry request) {
        Identifier identifier = reference.identifiers.listed(request.identifier);
        Venue requested = reference.venues.listed(request.venue);
        if (identifier == null || requested == null || !identifier.isSetUpOn(requested)) {
            refuse(RejectReason.NOT_PERMITTED, "the identifier is not set up on that venue");
            return;
        }
        if (request.operator.isBlank() || request.caller.isBlank()) {
            refuse(RejectReason.BAD_REQUEST, "re-entry must record the operator and who called");
            return;
        }
        if (isUnderWay(identifier::equals)) {
            refuse(RejectReason.BAD_REQUEST, "its orders are still being cancelled; try again in a moment");
            return;
        }
        boolean lifted = false;
        for (Venue venue : reachedFrom(requested)) {
            if (blocks.lift(identifier, venue)) {
                lifted = true;
                reportReentry(identifier, venue, request);
            }
        }
        ClearingMember clearing = identifier.member().clearing();
        if (!lifted) {
            refuse(RejectReason.NOT_BLOCKED, "");
        } else if (clearing != null && clearing.wantsReentryNotices()) {
            notifyClearing(clearing, identifier);
        }
    }

    /** Whether one has orders left to cancel, for any identifier that passes a test. */
    public boolean isUnderWay(Predicate<Identifier> which) {
        return removal.orders()
                .underWay()
                .anyMatch(terms -> terms.reason == CancelReason.KILL_SWITCH
                        && identifiersOf(terms).anyMatch(which));
    }

    public Removal.Scope scopeOf(SavedRemoval terms) {
        Predicate<Order> covers = order ->
                Removal.names(terms, order.identifier()) && order.book().venue.isIn(terms.venues);
        return new Removal.Scope(
                () -> identifiersOf(terms).map(live::listOf).toList(),
                covers,
                order -> covers.test(order) && takes(order, terms.orders),
                () -> tell(terms, /* ordersStay= */ false));
    }

    /** K4 and K10: every venue in the one input, cancels first and then the notices. */
    private void kill(List<Identifier> identifiers, Venue requested, boolean orders, boolean quotes, Input request) {
        SavedRemoval terms = block(identifiers, reachedFrom(requested), orders, quotes);
        terms.request = Encoder.encode(request);
        remove(terms);
    }

    /** K5: Opening Sweeps, auction orders and responses go even with a kill of quotes alone. A PIM never goes. */
    private static boolean takes(Order order, boolean killsOrders) {
        return !order.isIrrevocable()
                && (killsOrders || order.isOpeningSweep() || order.isAuctionOrder() || order.isResponse());
    }

    private void remove(SavedRemoval terms) {
        removal.orders().begin(terms, () -> {
            if (terms.quotes) {
                forEachTarget(
                        terms,
                        (badge, venue) ->
                                removal.quotes().purge(badge, venue, underlying -> true, CancelReason.KILL_SWITCH));
            }
        });
    }

    /** Returns the terms of the removal that goes with it. */
    private SavedRemoval block(List<Identifier> identifiers, List<Venue> venues, boolean orders, boolean quotes) {
        SavedRemoval terms = Removal.termsFor(CancelReason.KILL_SWITCH);
        terms.identifiers = identifiers.stream().mapToInt(Identifier::number).toArray();
        terms.venues = Venue.setOf(venues);
        terms.orders = orders;
        terms.quotes = quotes;
        forEachTarget(terms, (identifier, venue) -> blocks.block(identifier, venue, orders, quotes));
        return terms;
    }

    /** K7. */
    private void tell(SavedRemoval terms, boolean ordersStay) {
        Input request = terms.request.length == 0
                ? null
                : new Decoder().wrap(terms.request).nextInput();
        forEachTarget(terms, (identifier, venue) -> {
            Killed killed = new Killed();
            killed.venue = venue.number();
            killed.identifier = identifier.number();
            killed.orders = terms.orders;
            killed.quotes = terms.quotes;
            killed.ordersStay = ordersStay;
            events.onKilled(killed, request);
        });
    }

    /** None, if one of them may not be named: the request is then refused whole. */
    private List<Identifier> named(ConsoleKill request, Member member, Venue venue) {
        Set<Identifier> identifiers = new LinkedHashSet<>();
        for (int number : request.identifiers) {
            Identifier identifier = reference.identifiers.find(number);
            if (identifier == null || !identifier.member().equals(member) || !identifier.isSetUpOn(venue)) {
                refuse(RejectReason.NOT_PERMITTED, "an identifier is not one of " + member + "'s on " + venue);
                return List.of();
            }
            identifiers.add(identifier);
        }
        return List.copyOf(identifiers);
    }

    private List<Identifier> inGroup(ConsoleKill request, Member member, Venue venue) {
        Group group = reference.groups.find(Directory.nameWithin(member.name(), request.group));
        if (group == null || !group.isListed()) {
            refuse(RejectReason.UNKNOWN_GROUP, "");
            return List.of();
        }
        List<Identifier> identifiers = group.identifiers().stream()
                .filter(each -> each.isSetUpOn(venue))
                .toList();
        if (identifiers.isEmpty()) {
            refuse(RejectReason.NOT_PERMITTED, "none of the group is set up on " + venue);
        }
        return identifiers;
    }

    private void forEachTarget(SavedRemoval terms, BiConsumer<Identifier, Venue> action) {
        identifiersOf(terms)
                .forEach(identifier -> reference
                        .venues
                        .all()
                        .filter(venue -> venue.isIn(terms.venues) && identifier.isSetUpOn(venue))
                        .forEach(venue -> action.accept(identifier, venue)));
    }

    private Stream<Identifier> identifiersOf(SavedRemoval terms) {
        return IntStream.of(terms.identifiers).mapToObj(reference.identifiers::get);
    }

    private List<Venue> reachedFrom(Venue requested) {
        return reference.venues.listed().stream()
                .filter(venue -> venue.isIn(reference.reachOf(requested)))
                .toList();
    }

    private void refuse(RejectReason reason, String text) {
        reports.rejected(Directory.NONE, reason, text);
    }

    private void reportReentry(Identifier identifier, Venue venue, Reentry request) {
        ReentryEnabled enabled = new ReentryEnabled();
        enabled.venue = venue.number();
        enabled.identifier = identifier.number();
        enabled.operator = request.operator;
        enabled.caller = request.caller;
        events.onEvent(enabled);
    }

    private void notifyClearing(ClearingMember clearing, Identifier identifier) {
        ClearingNotified notified = new ClearingNotified();
        notified.clearing = clearing.number();
        notified.identifier = identifier.number();
        events.onEvent(notified);
    }
}
