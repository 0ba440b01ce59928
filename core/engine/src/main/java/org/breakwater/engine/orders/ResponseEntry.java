package org.breakwater.engine.orders;

import org.breakwater.engine.auctions.Flash;
import org.breakwater.engine.auctions.Flashes;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.State;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Series;
import org.jspecify.annotations.Nullable;

/** Responses to auctions. ISE's FIX has none. */
public final class ResponseEntry {
    private final State state;
    private final Flashes flashes;
    private final Cancels cancels;
    private final Reports reports;

    public ResponseEntry(State state, Flashes flashes, Cancels cancels, Reports reports) {
        this.state = state;
        this.flashes = flashes;
        this.cancels = cancels;
        this.reports = reports;
    }

    public void enter(Port port, Response request) {
        RejectReason refusal = tryEnter(port, request);
        if (refusal != null) {
            reports.rejected(request.port, request.id, refusal);
        }
    }

    private @Nullable RejectReason tryEnter(Port port, Response request) {
        Identifier identifier = port.actingFor(request.identifier);
        if (identifier == null || port.protocol() == Protocol.FIX) {
            return RejectReason.NOT_PERMITTED;
        }
        if (state.blocks.ordersBlocked(identifier, port.venue())) {
            return RejectReason.KILLED;
        }
        Flash flash = flashes.find(request.auction);
        if (flash == null || !flash.order().book.venue.equals(port.venue())) {
            return RejectReason.UNKNOWN_AUCTION;
        }
        RejectReason refusal = check(port, request, flash.order());
        if (refusal == null) {
            refusal = state.usedIds.claim(port, request.id);
        }
        if (refusal == null) {
            accept(port, identifier, request, flash);
        }
        return refusal;
    }

    private static @Nullable RejectReason check(Port port, Response request, Order exposed) {
        Series series = exposed.book.series;
        if (!port.covers(series.underlying())) {
            return RejectReason.NOT_PERMITTED;
        }
        if ((request.series != Directory.NONE && request.series != series.number()) || request.side == exposed.side) {
            return RejectReason.MISMATCH;
        }
        return request.qty > exposed.incoming
                ? RejectReason.BAD_QTY
                : EntryChecks.limitTerms(exposed.book, request.qty, request.price);
    }

    private void accept(Port port, Identifier identifier, Response request, Flash flash) {
        Order previous = flash.responseFrom(port);
        if (previous != null) {
            cancels.cancel(previous, CancelReason.USER);
        }
        Order response = state.live.add(port, identifier, flash.order().book, request.id);
        response.begin(state.numbers.nextOrder(), flash.order().side.opposite(), request.qty, request.price);
        response.tif = TimeInForce.IOC;
        response.capacity = request.capacity != null ? request.capacity : identifier.usualCapacity();
        response.priority = state.numbers.nextPriority();
        flash.add(response);
        reports.accepted(response);
    }
}
