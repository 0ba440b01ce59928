package org.breakwater.engine.orders;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.stream.Stream;
import org.breakwater.engine.auctions.Auctions;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Instruction;
import org.breakwater.engine.book.Level;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.Tally;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.protections.TradeRange;
import org.breakwater.engine.records.Fault;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.risk.MarketWideLimits;
import org.jspecify.annotations.Nullable;

/** Two-sided orders: the three auctions that have a counter-side, and the two crosses that trade at once. */
public record CrossEntry(
        Market market,
        UsedIds usedIds,
        Matching matching,
        Auctions auctions,
        MarketWideLimits limits,
        Turn turn,
        Reports reports) {
    private static final int SMALL_PIM = 50;

    /**
     * Causes one {@code rejected} for both sides, or else an {@code accepted} for each, and then {@code auctionStarted}
     * or the events of a cross that has no auction.
     */
    public void enter(Port port, Cross request) {
        Identifier identifier = port.actingFor(request.identifier);
        Series series = market.reference.series.listed(request.series);
        Objection objection = Objection.ifAny(EntryChecks.sender(market, usedIds, port, identifier, series));
        objection = objection != null
                ? objection
                : check(port, market.books.of(port.venue(), requireNonNull(series)), request);
        if (objection != null) {
            objection.tell(reports, request);
            return;
        }
        Book book = market.books.of(port.venue(), requireNonNull(series));
        usedIds.claim(port, request.id);
        usedIds.claim(port, request.counterId);
        Order agency = accept(
                market.live.add(port, requireNonNull(identifier), book, request.id),
                request.side,
                request.capacity,
                request);
        Order counter = accept(
                market.live.add(port, identifier, book, request.counterId),
                request.side.opposite(),
                counterCapacity(request),
                request);
        AuctionType type = auctionOf(request);
        if (type != null) {
            auctions.start(type, agency, counter, request);
        } else if (hasCustomer(book.side(Side.BUY).at(request.price))
                || hasCustomer(book.side(Side.SELL).at(request.price))) {
            matching.cancelIncoming(agency, CancelReason.CUSTOMER_PRIORITY);
            matching.cancelIncoming(counter, CancelReason.CUSTOMER_PRIORITY);
        } else {
            matching.cross(agency, counter, request.price, request.qty, Share.CROSS);
        }
    }

    private static boolean hasCustomer(@Nullable Level level) {
        return level != null && level.total(Tally.CUSTOMER_SIZE) > 0;
    }

    private Order accept(Order order, Side side, Capacity capacity, Cross request) {
        order.begin(market.numbers.nextOrder(), side, request.qty, request.price, TimeInForce.IOC, capacity);
        order.instruct(Instruction.INTERMARKET_SWEEP, request.iso);
        reports.accepted(order);
        limits.onOrder(order);
        return order;
    }

    private @Nullable Objection check(Port port, Book book, Cross request) {
        turn.isFree(book);
        if (!book.venue.rules().auctions()) {
            return Objection.byVenue(book.venue, "auctions or crosses").at(Fault.CROSS_TYPE);
        }
        if (port.protocol() == Protocol.SQF || (port.protocol() == Protocol.OTTO && request.type() == InputType.QCC)) {
            return Objection.byPort(port, "this cross").at(Fault.CROSS_TYPE);
        }
        if (!book.isTrading()) {
            return Objection.byPhase(book, "crosses");
        }
        AuctionType type = auctionOf(request);
        Objection objection = Objection.ifAny(
                type == null
                        ? EntryChecks.limitTerms(book, request.qty, request.price)
                        : EntryChecks.auctionTerms(book, type, request.qty, request.price));
        objection = objection != null ? objection : ofTerms(request, type);
        objection = objection != null ? objection : ofPrice(book, request);
        if (objection == null && type == AuctionType.PIM && auctions.hasPim(book)) {
            return new Objection(RejectReason.AUCTION_RUNNING, "a series has one PIM at a time");
        }
        return objection != null ? objection : ofIds(port, request);
    }

    private static @Nullable Objection ofTerms(Cross request, @Nullable AuctionType type) {
        int least =
                switch (request.type()) {
                    case FACILITATION -> 50;
                    case SOLICITATION -> 500;
                    case QCC -> 1_000;
                    default -> 1;
                };
        boolean guaranteed = type == AuctionType.PIM || type == AuctionType.FACILITATION;
        if (request.qty < least) {
            return new Objection(RejectReason.BAD_QTY, "it is for " + least + " contracts or more");
        }
        if (request.type() == InputType.CUSTOMER_CROSS && !hasTwoCustomers(request)) {
            return Objection.badInstructions("a customer cross has a customer on each side")
                    .at(Fault.CAPACITY);
        }
        if (request.waive < 0
                || request.waive > AuctionType.GUARANTEED_PERCENT
                || (!guaranteed && (request.autoMatch || request.waive != 0))) {
            return Objection.badInstructions("only a PIM or a Facilitation has auto-match, and a share of 0 to 40%")
                    .at(request.autoMatch && !guaranteed ? Fault.PRICE : Fault.CROSS_TYPE);
        }
        boolean limitFits = request.autoMatchLimit == Price.NONE
                || (request.autoMatch
                        && request.autoMatchLimit > 0
                        && request.side.takes(/* price= */ request.autoMatchLimit, /* limit= */ request.price));
        return limitFits
                ? null
                : Objection.badInstructions(
                                "an auto-match limit needs auto-match, and is no worse for the agency order than its price")
                        .at(Fault.PRICE);
    }

    private static @Nullable Objection ofPrice(Book book, Cross request) {
        Side side = request.side;
        long offer = request.iso ? book.bestPrice(side.opposite()) : book.nationalBest(side);
        long bid = request.iso ? book.bestPrice(side) : book.nationalBest(side.opposite());
        if (!side.takes(request.price, offer) || !side.opposite().takes(request.price, bid)) {
            return new Objection(RejectReason.BAD_PRICE, "the price is outside the national best bid and offer");
        }
        if (!isWithinRange(book, request)) {
            return new Objection(RejectReason.BAD_PRICE, "the price is beyond the trade range of one side");
        }
        boolean pennyWide = offer != Price.NONE && bid != Price.NONE && side.rank(offer - bid) == Price.CENT;
        if (request.type() == InputType.PIM
                && (request.price == book.bestPrice(side)
                        || (request.qty < SMALL_PIM && pennyWide && request.price == offer))) {
            return new Objection(
                    RejectReason.BAD_PRICE,
                    "a PIM betters this book's price on its own side, and a small one in a penny-wide market the other side too");
        }
        return null;
    }

    /** Only an intermarket sweep can fail this. A Solicitation is all or none, and so is exempt (R4). */
    private static boolean isWithinRange(Book book, Cross request) {
        return request.type() == InputType.SOLICITATION
                || !book.venue.follows(RuleChange.CROSS_HAS_A_RANGE)
                || Stream.of(Side.values())
                        .allMatch(side -> side.takes(
                                request.price,
                                TradeRange.limitFrom(TradeRange.referenceOnReceipt(book, side), book, side)));
    }

    private @Nullable Objection ofIds(Port port, Cross request) {
        if (request.id.isEmpty() || request.counterId.isEmpty()) {
            return Objection.of(RejectReason.BAD_ID);
        }
        boolean used = request.id.is(request.counterId)
                || usedIds.contains(port, request.id)
                || usedIds.contains(port, request.counterId);
        return used
                ? new Objection(RejectReason.DUPLICATE_ID, "each side needs an id that the port has not used today")
                : null;
    }

    /** Null for a cross. A Solicitation between two customers is one. */
    public static @Nullable AuctionType auctionOf(Cross request) {
        return switch (request.type()) {
            case PIM -> AuctionType.PIM;
            case FACILITATION -> AuctionType.FACILITATION;
            case SOLICITATION -> hasTwoCustomers(request) ? null : AuctionType.SOLICITATION;
            default -> null;
        };
    }

    private static boolean hasTwoCustomers(Cross request) {
        return request.capacity == Capacity.CUSTOMER && counterCapacity(request) == Capacity.CUSTOMER;
    }

    private static Capacity counterCapacity(Cross request) {
        return Objects.requireNonNullElse(
                request.counterCapacity,
                request.type() == InputType.CUSTOMER_CROSS ? Capacity.CUSTOMER : Capacity.FIRM);
    }
}
