package org.breakwater.engine.auctions;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.EngineListener;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.AuctionEnd;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Stage;
import org.breakwater.engine.messages.event.AuctionEnded;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.routing.Balance;
import org.breakwater.engine.snapshot.Snapshot;
import org.breakwater.engine.timers.Clock;
import org.jspecify.annotations.Nullable;

/**
 * The one mechanism: an order is exposed, responses gather unseen, and at the end they are put on the book for a moment
 * to be traded with. Each type differs only in what it makes of that moment.
 */
public final class Auctions {
    private final Market market;
    private final Clock clock;
    private final Matching matching;
    private final Balance balance;
    private final Turn turn;
    private final EngineListener events;
    private final RunningAuctions running;
    private final Flashes flashes;
    private final Guarantees guarantees;
    private final AllAtOnce allAtOnce;
    private final AuctionStarted started = new AuctionStarted();
    private final AuctionEnded ended = new AuctionEnded();

    public Auctions(Market market, Clock clock, Matching matching, Balance balance, Turn turn, EngineListener events) {
        this.market = market;
        this.clock = clock;
        this.matching = matching;
        this.balance = balance;
        this.turn = turn;
        this.events = events;
        running = new RunningAuctions(clock, this::onTimer);
        flashes = new Flashes(matching, market.numbers);
        guarantees = new Guarantees(matching);
        allAtOnce = new AllAtOnce(matching);
    }

    public @Nullable Auction find(int auction) {
        return running.find(auction);
    }

    /** Oldest first. */
    public Collection<Auction> all() {
        return running.all();
    }

    /** Every order that is in an auction, responses included. */
    public Stream<Order> orders() {
        return all().stream()
                .flatMap(auction -> Stream.concat(
                        Stream.of(auction.order, auction.counter).filter(Objects::nonNull),
                        auction.responses.stream()));
    }

    public boolean isRunningIn(Series series) {
        return running.anyIn(series);
    }

    public boolean hasPim(Book book) {
        return pimIn(book) != null;
    }

    /** R7: exposes the order's balance at the national best price. */
    public void startFlash(Order order) {
        announce(begin(order, AuctionType.FLASH, order.book().away().facing(order.side())), null);
    }

    public void startBlock(Order order, NewOrder request) {
        announce(begin(order, AuctionType.BLOCK, order.price()), request);
    }

    public void start(AuctionType type, Order agency, Order counter, Cross request) {
        Auction auction = begin(agency, type, agency.price());
        auction.guarantee(counter, request.autoMatch, request.autoMatchLimit, request.waive);
        announce(auction, null);
    }

    /** Ends early each Flash and PIM that an incoming order disturbs. It takes part only if it may trade in parts. */
    public void meet(Order incoming, boolean takesPart) {
        Book book = incoming.book();
        for (int after = 0; running.anyIn(book.series) && turn.isFree(book); ) {

            Auction met = nextMet(after, incoming, takesPart);
            if (met == null || turn.mustPause(book)) {
                return;
            }
            after = met.number;
            if (met.type == AuctionType.PIM) {
                if (takesPart) {
                    guarantees.tradeAtMidpoint(met, incoming);
                }
                allocate(met, Stage.ENDING_EARLY);
            } else {
                flashes.allocateWith(met, incoming);
                // If it has paused, the incoming order meets it again.
                if (!hasPaused(met)) {
                    finish(met, AuctionEnd.MET);
                }
            }
        }
    }

    /** Ends a PIM before an order rests that would leave its price outside the book. */
    public void makeWayFor(Order resting) {
        Auction pim = pimIn(resting.book());
        if (pim != null && Guarantees.isEndedBy(pim, resting, /* rests= */ true)) {
            if (turn.isFree(resting.book()) && pim.equals(pimIn(resting.book()))) {
                allocate(pim, Stage.ENDING_EARLY);
            }
        }
    }

    /** Ends early each Flash in the series whose order can now trade here at the national best price. */
    public void review(Series series) {
        for (Auction flash = nextExecutable(series); flash != null; flash = nextExecutable(series)) {
            Book book = flash.order.book();
            if (turn.isFree(book) && flash.equals(nextExecutable(series))) {
                allocate(flash, Stage.ENDING_EARLY);
            }
        }
    }

    /** Goes on with the end of the auction that exposes this order, whose book is free. */
    public void resume(Order exposed, Stage stage) {
        allocate(
                requireNonNull(running.find(exposed.auction())),
                stage == Stage.AUCTION_DUE ? Stage.ENDING_ON_TIME : stage);
        review(exposed.book().series);
    }

    /** Takes a response out of its auction. Any other order's going ends its auction with no trade. */
    public void withdraw(Order order) {
        Auction auction = requireNonNull(running.find(order.auction()), "the order is in no auction");
        if (order.isResponse()) {
            auction.responses.remove(order);
            order.join(0, null);
        } else {
            end(auction, AuctionEnd.WITHDRAWN);
        }
    }

    /**
     * Ends a book's auctions with no trade, once it has stopped trading. An order that was in a Flash waits on the
     * book.
     */
    public void abandon(Book book) {
        for (BookAuctions left = running.in(book); left != null && !turn.mustPause(book); left = running.in(book)) {
            finish(left.byNumber.firstEntry().getValue(), AuctionEnd.HALTED);
        }
    }

    /** After a restart, when nobody who was bidding can be assumed to be there. All of their size is cancelled. */
    public void endAll() {
        for (Auction auction : List.copyOf(running.all())) {
            end(auction, AuctionEnd.RESTART);
        }
    }

    public void joinTo(Snapshot snapshot) {
        new SavedAuctions(market, running).joinTo(snapshot);
    }

    private Auction begin(Order order, AuctionType type, long price) {
        return running.add(
                order,
                market.numbers.nextAuction(),
                type,
                price,
                clock.now() + order.book().venue.durationOf(type));
    }

    private void announce(Auction auction, @Nullable NewOrder block) {
        Order order = auction.order;
        started.auction = auction.number;
        started.auctionType = auction.type;
        started.ends = auction.ends;
        started.port = order.port().number();
        started.id.set(order.id());
        started.order = order.number();
        started.venue = order.book().venue.number();
        started.series = order.book().series.number();
        started.side = order.side();
        started.price = auction.price;
        started.qty = order.incoming();
        started.capacity = order.capacity();
        started.reference = order.reference();
        started.rangeLimit = order.rangeLimit();
        started.hidePrice = block != null && block.hidePrice;
        started.hideQty = block != null && block.hideQty;
        started.hideSide = block != null && block.hideSide;
        started.allOrNone = order.mustFillWhole() || auction.type == AuctionType.SOLICITATION;
        events.onOrderEvent(started, order);
    }

    private @Nullable Auction pimIn(Book book) {
        BookAuctions auctions = running.in(book);
        return auctions == null ? null : auctions.pim;
    }

    private @Nullable Auction nextMet(int after, Order incoming, boolean takesPart) {
        BookAuctions auctions = running.in(incoming.book());
        if (auctions == null || incoming.incoming() == 0) {
            return null;
        }
        Auction pim = auctions.pim;
        return Auction.older(
                takesPart ? auctions.oldestFlash(after, flash -> counted(Flashes.isMetBy(flash, incoming))) : null,
                pim != null && pim.number > after && Guarantees.isEndedBy(pim, incoming, /* rests= */ false)
                        ? pim
                        : null);
    }

    private @Nullable Auction nextExecutable(Series series) {
        Auction oldest = null;
        if (running.anyIn(series)) {
            for (BookAuctions auctions : running.in(series)) {
                oldest = auctions.book.isBusy()
                        ? oldest
                        : Auction.older(oldest, auctions.oldestFlash(0, flash -> counted(Flashes.isExecutable(flash))));
            }
        }
        return oldest;
    }

    /** Each limit that passes is one more to look past. */
    private boolean counted(boolean passes) {
        market.budget.search(passes ? 1 : 0);
        return passes;
    }

    private void onTimer(Auction auction) {
        boolean isFree = turn.isFree(auction.order.book());
        if (running.find(auction.number) == null) {
            return;
        }
        if (isFree) {
            resume(auction.order, Stage.AUCTION_DUE);
        } else {
            auction.order.waitInLine(Stage.AUCTION_DUE);
        }
    }

    private void allocate(Auction auction, Stage stage) {
        boolean isEarly = stage == Stage.ENDING_EARLY;
        switch (auction.type) {
            case FLASH -> flashes.allocate(auction, isEarly);
            case PIM, FACILITATION -> guarantees.allocate(auction);
            case SOLICITATION -> allAtOnce.solicitation(auction);
            case BLOCK -> allAtOnce.block(auction);
        }
        if (hasPaused(auction)) {
            auction.order.leaveLine();
            auction.order.waitInLine(stage);
            clock.stop(auction);
        } else {
            finish(
                    auction,
                    !isEarly
                            ? AuctionEnd.TIMER
                            : auction.type == AuctionType.FLASH ? AuctionEnd.EXECUTABLE : AuctionEnd.MET);
        }
    }

    /** Its responses then leave the book again, where nobody may see them. */
    private boolean hasPaused(Auction auction) {
        boolean hasPaused = auction.order.book().isBusy() && auction.order.incoming() > 0 && auction.order.mayPause();
        for (int i = 0; hasPaused && i < auction.responses.size(); i++) {
            matching.lift(auction.responses.get(i));
        }
        if (hasPaused) {
            auction.responses.removeIf(response -> response.open() == 0);
        }
        return hasPaused;
    }

    /** Only a Flash's order goes on. A limit that is passed meanwhile may end other auctions. */
    private void finish(Auction auction, AuctionEnd cause) {
        Order exposed = auction.order;
        boolean goesOn = auction.type == AuctionType.FLASH;
        end(auction, cause);
        if (goesOn) {
            balance.dispose(exposed);
        }
        turn.end();
    }

    private void end(Auction auction, AuctionEnd cause) {
        auction.order.beforeChange();
        CancelReason reason = cause == AuctionEnd.HALTED ? CancelReason.HALTED : CancelReason.AUCTION_ENDED;
        for (int i = 0; i < auction.responses.size(); i++) {
            matching.cancelHere(auction.responses.get(i), reason);
        }
        if (auction.counter != null) {
            matching.cancelHere(auction.counter, reason);
        }
        if (auction.type != AuctionType.FLASH || cause == AuctionEnd.RESTART) {
            matching.cancelHere(auction.order, reason);
        }
        market.budget.step();
        ended.auction = auction.number;
        ended.cause = cause;
        ended.order = auction.order.number();
        running.remove(auction);
        events.onOrderEvent(ended, auction.order);
    }
}
