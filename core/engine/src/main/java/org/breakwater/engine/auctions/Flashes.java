package org.breakwater.engine.auctions;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import org.breakwater.engine.allocation.Allocation;
import org.breakwater.engine.allocation.CustomersFirst;
import org.breakwater.engine.allocation.ProRata;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.State;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.messages.AuctionEnd;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.event.AuctionEnded;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.messages.saved.SavedAuction;
import org.breakwater.engine.messages.saved.SavedResponse;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.routing.Balance;
import org.breakwater.engine.timers.Clock;
import org.jspecify.annotations.Nullable;

/**
 * Starts and ends Flash auctions: ISE Rule 1901, Supplementary Material .02.
 *
 * <p>To allocate one, its responses are put on the book for a moment, and its order trades as any other would.
 */
public final class Flashes {
    private final State state;
    private final Clock clock;
    private final Matching matching;
    private final Balance balance;
    private final EventSink events;
    private final RunningFlashes running;
    private final Allocation bySize = new ProRata();
    private final Allocation customersFirst = new CustomersFirst();
    private final AuctionStarted started = new AuctionStarted();
    private final AuctionEnded ended = new AuctionEnded();

    public Flashes(State state, Clock clock, Matching matching, Balance balance, EventSink events) {
        this.state = state;
        this.clock = clock;
        this.matching = matching;
        this.balance = balance;
        this.events = events;
        this.running = new RunningFlashes(clock, this::onTimer);
    }

    public @Nullable Flash find(int auction) {
        return running.find(auction);
    }

    /** Oldest first. */
    public List<Flash> all() {
        return running.all();
    }

    /** R7: exposes the order's balance at the national best price. */
    public void start(Order order) {
        started.auction = state.numbers.nextAuction();
        started.ends = clock.now() + order.book.venue.flashNanos();
        running.add(order, started.auction, started.ends);
        started.port = order.port.number();
        started.id.set(order.id);
        started.order = order.number;
        started.venue = order.book.venue.number();
        started.series = order.book.series.number();
        started.side = order.side;
        started.price = order.book.away.facing(order.side);
        started.qty = order.incoming;
        started.capacity = order.capacity;
        started.reference = order.reference;
        started.rangeLimit = order.rangeLimit;
        events.onEvent(started);
    }

    /**
     * Ends early each Flash that an incoming order can trade with at the national best price, with that order taking
     * part.
     */
    public void meet(Order incoming) {
        Flash flash = running.oldestIn(incoming.book.series);
        while (flash != null && incoming.incoming > 0) {
            Flash next = flash.next;
            Order exposed = flash.order;
            if (exposed.book.equals(incoming.book) && exposed.side != incoming.side) {
                long price = priceAgainst(exposed, incoming);
                if (exposed.side.takes(price, exposed.capHere())) {
                    incoming.priority = state.numbers.nextPriority();
                    matching.place(incoming, price);
                    allocate(flash, customersFirst);
                    matching.lift(incoming);
                    end(flash, AuctionEnd.MET);
                    balance.dispose(exposed);
                }
            }
            flash = next;
        }
    }

    /** Ends early each Flash in the series whose order can now trade here at the national best price. */
    public void review(Series series) {
        Flash flash = running.oldestIn(series);
        while (flash != null) {
            Order exposed = flash.order;
            if (exposed.side.takes(exposed.book.facing(exposed.side).bestPrice(), exposed.capHere())) {
                allocate(flash, customersFirst);
                end(flash, AuctionEnd.EXECUTABLE);
                balance.dispose(exposed);
                // Its routing or its resting may have changed the market for an older one.
                flash = running.oldestIn(series);
            } else {
                flash = flash.next;
            }
        }
    }

    /** Takes a response out of its auction, or ends an exposed order's auction with no trade. */
    public void withdraw(Order order) {
        Flash flash = requireNonNull(running.find(order.auction), "the order is in no auction");
        if (order.isResponse) {
            flash.responses.remove(order);
            order.auction = 0;
        } else {
            end(flash, AuctionEnd.WITHDRAWN);
        }
    }

    public void save(Consumer<Saved> out) {
        SavedAuction auction = new SavedAuction();
        SavedResponse saved = new SavedResponse();
        for (Flash flash : running.all()) {
            auction.auction = flash.number;
            auction.port = flash.order.port.number();
            auction.id.set(flash.order.id);
            auction.ends = flash.ends;
            out.accept(auction);
            for (Order response : flash.responses) {
                saved.auction = flash.number;
                saved.port = response.port.number();
                saved.id.set(response.id);
                out.accept(saved);
            }
        }
    }

    public void restore(SavedAuction saved) {
        running.add(state.savedOrder(saved.port, saved.id), saved.auction, saved.ends);
    }

    public void restore(SavedResponse saved) {
        Flash flash = running.find(saved.auction);
        if (flash == null) {
            throw new IllegalArgumentException("the state has no auction " + saved.auction);
        }
        flash.add(state.savedOrder(saved.port, saved.id));
    }

    /**
     * The book has nothing at the national best price, or the Flash would have ended early. So only responses trade.
     */
    private void onTimer(Flash flash) {
        Order exposed = flash.order;
        allocate(flash, bySize);
        end(flash, AuctionEnd.TIMER);
        balance.dispose(exposed);
        review(exposed.book.series);
    }

    /** Step 3. */
    private void allocate(Flash flash, Allocation allocation) {
        Order exposed = flash.order;
        for (int i = 0; i < flash.responses.size(); i++) {
            Order response = flash.responses.get(i);
            matching.place(response, priceAgainst(exposed, response));
        }
        matching.trade(exposed, exposed.capHere(), allocation);
    }

    private void end(Flash flash, AuctionEnd cause) {
        for (int i = 0; i < flash.responses.size(); i++) {
            Order response = flash.responses.get(i);
            if (response.open() > 0) {
                matching.lift(response);
                matching.cancelIncoming(response, CancelReason.AUCTION_ENDED);
            }
        }
        ended.auction = flash.number;
        ended.cause = cause;
        ended.order = flash.order.number;
        running.remove(flash);
        events.onEvent(ended);
    }

    /** Its own price, unless the market would give it a better one: it must not trade through either. */
    private static long priceAgainst(Order exposed, Order other) {
        long price = other.side.better(other.price, other.book.nationalBest(other.side));
        return price != Price.NONE
                ? price
                : exposed.side.better(exposed.book.nationalBest(exposed.side), exposed.cap());
    }
}
