package org.breakwater.engine.orders;

import org.breakwater.engine.auctions.Auction;
import org.breakwater.engine.auctions.Auctions;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.records.Fault;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Series;
import org.jspecify.annotations.Nullable;

/** Responses to auctions. ISE's FIX has none. */
public record ResponseEntry(Market market, UsedIds usedIds, Auctions auctions, Cancels cancels, Reports reports) {
    /**
     * Causes {@code rejected} or {@code accepted}. A response is not shown, and trades or is cancelled when its auction
     * ends.
     */
    public void enter(Port port, Response request) {
        RejectReason refusal = tryEnter(port, request);
        if (refusal != null) {
            Objection.of(refusal).at(faultOf(request, refusal)).tell(reports, request);
        }
    }

    private Fault faultOf(Response request, RejectReason refusal) {
        Auction auction = auctions.find(request.auction);
        if (auction == null) {
            boolean isLate = refusal == RejectReason.UNKNOWN_AUCTION && market.numbers.hasAuction(request.auction);
            return isLate ? Fault.AUCTION_ENDED : Fault.NONE;
        }
        if (refusal != RejectReason.MISMATCH) {
            return Fault.NONE;
        }
        return request.side == auction.order().side() ? Fault.SIDE : Fault.SERIES;
    }

    private @Nullable RejectReason tryEnter(Port port, Response request) {
        Identifier identifier = port.actingFor(request.identifier);
        if (identifier == null || port.protocol() == Protocol.FIX) {
            return RejectReason.NOT_PERMITTED;
        }
        if (market.blocks.ordersBlocked(identifier, port.venue())) {
            return RejectReason.KILLED;
        }
        Auction auction = auctions.find(request.auction);
        if (auction == null || !auction.order().book().venue.equals(port.venue())) {
            return RejectReason.UNKNOWN_AUCTION;
        }
        boolean isOneMore = market.reference.sharesMemory() && auction.responseFrom(port) == null;
        if (isOneMore && !EntryChecks.mayHaveAnotherOrder(market, port.member())) {
            return RejectReason.TOO_MANY_ORDERS;
        }
        RejectReason refusal = check(port, request, auction);
        if (refusal == null) {
            refusal = usedIds.claim(port, request.id);
        }
        if (refusal == null) {
            accept(port, identifier, request, auction);
        }
        return refusal;
    }

    private static @Nullable RejectReason check(Port port, Response request, Auction auction) {
        Order exposed = auction.order();
        Series series = exposed.book().series;
        if (!port.covers(series.underlying())) {
            return RejectReason.NOT_PERMITTED;
        }
        if ((request.series != Directory.NONE && request.series != series.number()) || request.side == exposed.side()) {
            return RejectReason.MISMATCH;
        }
        if (auction.type() == AuctionType.FLASH && request.qty > exposed.incoming()) {
            return RejectReason.BAD_QTY;
        }
        RejectReason refusal = EntryChecks.auctionTerms(exposed.book(), auction.type(), request.qty, request.price);
        return refusal != null || auction.type() != AuctionType.PIM
                ? refusal
                : checkPim(request, auction, auction.responseFrom(port));
    }

    /** A response to a PIM is no worse than the crossing price, and gives way only to a better or a larger one. */
    private static @Nullable RejectReason checkPim(Response request, Auction pim, @Nullable Order previous) {
        Side agency = pim.order().side();
        if (!agency.takes(request.price, pim.price())) {
            return RejectReason.BAD_PRICE;
        }
        boolean improves = previous == null
                || (agency.takes(request.price, previous.price())
                        && request.qty >= previous.qty()
                        && (request.price != previous.price() || request.qty > previous.qty()));
        return improves ? null : RejectReason.AUCTION_RUNNING;
    }

    private void accept(Port port, Identifier identifier, Response request, Auction auction) {
        Order previous = auction.responseFrom(port);
        if (previous != null) {
            cancels.cancel(previous, CancelReason.USER);
        }
        Order response = market.live.add(port, identifier, auction.order().book(), request.id);
        response.begin(
                market.numbers.nextOrder(),
                auction.order().side().opposite(),
                request.qty,
                request.price,
                TimeInForce.IOC,
                request.capacity != null ? request.capacity : identifier.usualCapacity());
        response.takePriority(market.numbers.nextPriority());
        auction.add(response);
        reports.accepted(response);
    }
}
