package org.breakwater.engine.book;

import static java.util.Objects.requireNonNull;

import java.util.function.Predicate;
import org.breakwater.engine.messages.AddLiquidity;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Stage;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.snapshot.Slices;
import org.jspecify.annotations.Nullable;

/**
 * Size that can trade, of any {@linkplain Kind kind}, so that each rule is written once for all of them. Instances are
 * reused, so nothing may hold one after it is done.
 *
 * <p>Its open size is always in one of three places: in hand, resting on the book, or out at away markets.
 */
public final class Order {
    public enum Kind {
        /** A member's order in one series. */
        SINGLE,
        /** A member's order in a strategy. It rests on the complex book, and its size and its price are net. */
        COMPLEX,
        /** The bid or the offer of a quote, for as long as that is unpacked. */
        QUOTE_SIDE,
        /** What a complex order trades in one series, in one step. It never rests. */
        LEG,
        /** All the orders on the smaller side of an opening, whose size is shared out at once. It never rests. */
        CROWD;

        /** Whether it is among the {@link LiveOrders} until it is done, where its member can name it. */
        public boolean isLive() {
            return this == SINGLE || this == COMPLEX;
        }
    }

    /** For one that never joins a queue. */
    private static final int NO_HANDLE = -1;

    /** Its name in {@link Levels} and in {@link Lists}. */
    final int handle;

    final ClientId id = new ClientId();
    Port port;
    Identifier identifier;
    Book book;
    long number;
    long priority;
    Side side = Side.BUY;
    long price;
    TimeInForce tif = TimeInForce.DAY;
    Capacity capacity = Capacity.CUSTOMER;
    int qty;
    int filled;
    int incoming;
    int resting;
    int hidden;
    int away;
    long reference;
    long rangeLimit;

    /** Only while it rests. */
    int level;

    /** The trade by which the turn in hand first hit it, if it must be seen to when that turn ends, or else 0. */
    long firstHit;

    boolean served;
    /** It is among its book's {@link Perishables}. */
    boolean isPerishable;

    /** Its place among the {@link Holdings}, while it is live. */
    int holding;

    /** These two say where it is in its {@link Line}, if it is there. */
    @Nullable
    Stage stage;

    long ticket;

    @Nullable
    Terms terms;

    @Nullable
    CancelReason cancelOnReturn;

    @Nullable
    LastReported reported;

    /** Where its venue's {@link Display} last noted it, so that it is found there without a search. */
    public int depthChange;

    long quoteTag;
    /** What it takes of the room for live orders, beyond its own place. */
    int extraPlaces;

    /** A complex order is made as a single one, and then given legs. */
    private final Kind madeAs;

    /** What it counts for among its member's contracts that are waiting. */
    private int waiting;

    private int instructions;
    private int auction;
    private @Nullable AuctionType auctionType;
    private @Nullable Terms spareTerms;

    Order(int handle, Port port, Identifier identifier, Book book, Kind kind) {
        this.handle = handle;
        this.madeAs = kind;
        this.port = port;
        this.identifier = identifier;
        this.book = book;
    }

    public static Order crowdOf(Order first, int qty) {
        Order all = new Order(NO_HANDLE, first.port, first.identifier, first.book, Kind.CROWD);
        all.side = first.side;
        all.incoming = qty;
        return all;
    }

    /** A side of a quote that is on no book, for the caller to {@link #begin}. */
    static Order sideOf(Port port, Identifier badge, Book book) {
        Order side = new Order(NO_HANDLE, port, badge, book, Kind.QUOTE_SIDE);
        side.id.set(badge.asId());
        return side;
    }

    public static Order legOf(Order complex, Book book, Side side, int ratio, int units, long price) {
        Order leg = new Order(NO_HANDLE, complex.port, complex.identifier, book, Kind.LEG);
        leg.id.set(complex.id);
        leg.begin(complex.number, side, complex.qty * ratio, price, TimeInForce.IOC, complex.capacity);
        leg.addTerms().legs = complex.legs();
        leg.incoming = units * ratio;
        return leg;
    }

    /** Where a market order waits for an opening: ahead of every price. */
    public static long atMarket(Side side) {
        return side == Side.BUY ? Price.MAX + Price.CENT : 0;
    }

    /**
     * Lets a snapshot that is under way save it first. Whatever finds an order by another way than
     * {@link LiveOrders#find} calls this before it changes it.
     */
    public void beforeChange() {
        Slices alone = book.books().levels.slices;
        if (alone.isUnderWay()) {
            instrument().beforeChange();
            if (kind().isLive()) {
                alone.beforeChange(handle);
            }
        }
    }

    /** Clears what an earlier use left behind. All of its size is then in hand. */
    public void begin(long number, Side side, int qty, long price, TimeInForce tif, Capacity capacity) {
        this.number = number;
        // Storing a reference costs a garbage collector's barrier.
        if (this.side != side || this.tif != tif || this.capacity != capacity) {
            this.side = side;
            this.tif = tif;
            this.capacity = capacity;
        }
        this.qty = qty;
        this.price = price;
        filled = 0;
        incoming = qty;
        priority = 0;
        instructions = 0;
        cancelOnReturn = null;
        terms = null;
        join(0, null);
        setRange(Price.NONE, Price.NONE);
    }

    public void instruct(Instruction instruction, boolean given) {
        instructions = given ? instructions | instruction.bit : instructions & ~instruction.bit;
    }

    /** Gives it terms, if it has none. What its earlier fills cost was not kept, so its limit stands in. */
    public Terms addTerms() {
        if (terms == null) {
            spareTerms = spareTerms != null ? spareTerms : new Terms();
            terms = spareTerms;
            terms.clear();
            terms.turnover = filled * Math.max(0, price);
        }
        return terms;
    }

    public void setRange(long reference, long rangeLimit) {
        this.reference = reference;
        this.rangeLimit = rangeLimit;
    }

    /** A new total. What it has open changes by {@link #holdOnly}, or on its {@link Ladder}. */
    public void replace(int qty, TimeInForce tif) {
        this.qty = qty;
        this.tif = tif;
    }

    /** Not while it rests. */
    public void reprice(long price) {
        this.price = price;
    }

    /** Makes this the size in hand. */
    public void holdOnly(int qty) {
        incoming = qty;
    }

    /** Gives it its place in time, for whichever queue it joins next. */
    public void takePriority(long priority) {
        this.priority = priority;
    }

    public void trigger() {
        requireNonNull(terms).stop = Price.NONE;
    }

    public void join(int auction, @Nullable AuctionType type) {
        this.auction = auction;
        this.auctionType = type;
    }

    /** Counts a fill, whose size the caller takes from wherever it is. */
    public void fill(long price, int qty) {
        filled += qty;
        if (terms != null) {
            terms.turnover += price * qty;
        }
    }

    /** Size in hand has traded, or has been cancelled. */
    public void release(int qty) {
        incoming -= qty;
    }

    public void sendAway(int qty) {
        incoming -= qty;
        away += qty;
    }

    /** Size is no longer out, and is in hand again. */
    public void takeBack(int qty) {
        beforeChange();
        sendAway(-qty);
    }

    /** Whatever is out now will be cancelled when it comes back, for the first reason given. */
    public void cancelOnReturn(CancelReason reason) {
        if (away > 0 && cancelOnReturn == null) {
            beforeChange();
            cancelOnReturn = reason;
        }
    }

    /** Puts what it has in hand at the end of the {@link Line}, unless it is there. A quote's side waits as a copy. */
    public void waitInLine(Stage stage) {
        waitInLine(stage, 0);
    }

    public void waitInLine(Stage stage, long ticket) {
        if (incoming == 0 || this.stage != null) {
            return;
        }
        beforeChange();
        Order waiting = isQuote() ? sideOf(port, identifier, book).takeOver(this) : this;
        instrument().line().add(waiting, stage, ticket);
        waiting.countWaiting(isQuote() ? 0 : incoming);
        if (isPromised()) {
            book.books().promised.add(book);
        }
        if (isQuote()) {
            book.books().quoter(identifier, book.venue).startWaiting(waiting);
        }
    }

    public void leaveLine() {
        if (stage != null) {
            beforeChange();
            if (isPromised()) {
                book.books().promised.remove(book);
            }
            instrument().line().remove(this, stage);
            countWaiting(0);
            if (isQuote()) {
                book.books().quoter(identifier, book.venue).stopWaiting(this);
            }
        }
    }

    /** The order that is to have its turn, which for a quote's side is not the copy that has waited. */
    public Order endWait() {
        leaveLine();
        return isQuote()
                ? book.books()
                        .unpack(book.books().quoter(identifier, book.venue), book)
                        .side(side)
                        .takeOver(this)
                : this;
    }

    /** Null unless it is waiting in line. */
    public @Nullable Stage stage() {
        return stage;
    }

    public long ticket() {
        return ticket;
    }

    /** One that must fill whole, or to a minimum, may not be left part of the way there. */
    public boolean mayPause() {
        return !mustFillWhole()
                && !isLeg()
                && auctionType != AuctionType.SOLICITATION
                && (terms == null || terms.minQty == 0);
    }

    /** It may not pause, and has had to. Nothing can take from it what it was found able to fill. */
    public boolean isPromised() {
        return (stage == Stage.ENTITLING || stage == Stage.TRADING) && !mayPause() && !isComplex();
    }

    /** What it must still trade, if it has traded at all. */
    public int owed() {
        return mustFillWhole() ? incoming : terms == null ? 0 : Math.max(0, terms.minQty - filled);
    }

    public Instrument instrument() {
        Legs legs = legs();
        return legs == null ? book : legs.instrument();
    }

    /** A quote's side has its badge for an id. */
    public ClientId id() {
        return id;
    }

    public Port port() {
        return port;
    }

    public Identifier identifier() {
        return identifier;
    }

    public Book book() {
        return book;
    }

    public long number() {
        return number;
    }

    public Side side() {
        return side;
    }

    /** {@link Price#NONE} for a market order. */
    public long price() {
        return price;
    }

    public TimeInForce tif() {
        return tif;
    }

    public Capacity capacity() {
        return capacity;
    }

    public @Nullable Terms terms() {
        return terms;
    }

    public int qty() {
        return qty;
    }

    public int filled() {
        return filled;
    }

    /** The size in hand: it is being worked, and is not on the book. */
    public int incoming() {
        return incoming;
    }

    public int resting() {
        return resting;
    }

    /** The part of its resting size that is reserve. */
    public int hidden() {
        return hidden;
    }

    public int away() {
        return away;
    }

    /** When it took its place in the queue. Lower is older. */
    public long priority() {
        return priority;
    }

    public @Nullable CancelReason cancelOnReturn() {
        return cancelOnReturn;
    }

    /** The auction that it is exposed in or responds to, or 0. */
    public int auction() {
        return auction;
    }

    /** The price that its trade range was worked out from. Both this and the limit are absent if it has none. */
    public long reference() {
        return reference;
    }

    public long rangeLimit() {
        return rangeLimit;
    }

    public @Nullable AuctionType auctionType() {
        return auctionType;
    }

    /** For a quote's side, its quote's {@linkplain PackedQuote#tag tag}. */
    public long quoteTag() {
        return quoteTag;
    }

    public int extraPlaces() {
        return extraPlaces;
    }

    public boolean mayFlash() {
        return has(Instruction.FLASH);
    }

    public boolean mayRoute() {
        return has(Instruction.ROUTE);
    }

    public boolean isSweep() {
        return has(Instruction.SWEEP);
    }

    public boolean isIso() {
        return has(Instruction.INTERMARKET_SWEEP);
    }

    public boolean allOrNone() {
        return has(Instruction.ALL_OR_NONE);
    }

    public boolean isOpeningSweep() {
        return has(Instruction.OPENING_SWEEP);
    }

    /** A response is never on the book, except while its auction is being allocated. */
    public boolean isResponse() {
        return has(Instruction.RESPONSE);
    }

    /** It trades all of its size at once, or none. */
    public boolean mustFillWhole() {
        return allOrNone() || tif == TimeInForce.FOK;
    }

    boolean isHeld() {
        return has(Instruction.HELD);
    }

    /** A limit order for the day, with no {@link Terms}. */
    public boolean isPlain() {
        return terms == null && tif == TimeInForce.DAY && price != Price.NONE;
    }

    public Kind kind() {
        return madeAs == Kind.SINGLE && legs() != null ? Kind.COMPLEX : madeAs;
    }

    public boolean isComplex() {
        return kind() == Kind.COMPLEX;
    }

    public boolean isQuote() {
        return madeAs == Kind.QUOTE_SIDE;
    }

    /** Null unless it is a complex order, or a leg of one. */
    public @Nullable Legs legs() {
        return terms == null ? null : terms.legs;
    }

    public boolean isLeg() {
        return madeAs == Kind.LEG;
    }

    /** Whether its book passes a test, or for a complex order, any leg's. */
    public boolean isIn(Predicate<Book> books) {
        Legs legs = legs();
        return legs == null ? books.test(book) : legs.anyIn(books);
    }

    public LastReported reported() {
        if (reported == null) {
            reported = new LastReported();
        }
        return reported;
    }

    public long bookPrice() {
        return price == Price.NONE ? atMarket(side) : price;
    }

    public int shown() {
        return resting - hidden;
    }

    /**
     * What its share of an incoming order is worked out from: its displayed size, and once that is gone its hidden
     * size.
     */
    public int shareSize() {
        return shown() > 0 ? shown() : resting;
    }

    /** Whether it has had its share of the incoming order in hand. */
    public boolean isServed() {
        return served;
    }

    /** Whether it is of a kind that the book displays, and is not waiting for a stop or in an auction. */
    public boolean isDisplayable() {
        return tif.rests() && price != Price.NONE && stop() == Price.NONE && auction == 0;
    }

    /** The price that it is waiting for, if it is a stop order that has not been triggered. */
    public long stop() {
        return terms == null ? Price.NONE : terms.stop;
    }

    public boolean isReserve() {
        return terms != null && terms.display > 0;
    }

    public @Nullable AddLiquidity addLiquidity() {
        return terms == null ? null : terms.addLiquidity;
    }

    /** Neither its member nor a protection can take it back. */
    public boolean isIrrevocable() {
        return isInPim() || isPromised();
    }

    /** A PIM cannot be withdrawn once it has begun, and nor can a response to it (K5, L13). */
    public boolean isInPim() {
        return auctionType == AuctionType.PIM;
    }

    /** An order in a Flash is an ordinary one, which was not sent for an auction. */
    public boolean isAuctionOrder() {
        return auctionType != null && auctionType != AuctionType.FLASH;
    }

    /** All that may yet trade. */
    public int open() {
        return incoming + resting + away;
    }

    /** The worst price at which it may trade or be routed: the tighter of its own limit and its range's. */
    public long cap() {
        return side.better(price, rangeLimit);
    }

    /**
     * The worst price at which it may trade here, which only an intermarket sweep lets be worse than the away markets'.
     */
    public long capHere() {
        return isIso() ? cap() : side.better(cap(), book.away().facing(side));
    }

    /** The next in line at this price. */
    public @Nullable Order behind() {
        return book.books().levels.behind(this);
    }

    /** For one that is done. It gives up the arrays that it would have used again. */
    void strip() {
        reported = null;
        terms = null;
        spareTerms = null;
    }

    void belongTo(Port port, Identifier identifier, Book book) {
        this.port = port;
        this.identifier = identifier;
        this.book = book;
    }

    int prefetchReported() {
        return reported == null ? 0 : reported.memo.array().length + reported.cancelRequestId.length();
    }

    private void countWaiting(int contracts) {
        book.books().backlog.countContracts(port.member().number(), (long) contracts - waiting);
        waiting = contracts;
    }

    /** Takes all that a quote's side has in hand. */
    private Order takeOver(Order other) {
        begin(other.number, other.side, other.qty, other.price, other.tif, other.capacity);
        setRange(other.reference, other.rangeLimit);

        filled = other.filled;
        priority = other.priority;
        incoming = other.incoming;
        other.incoming = 0;
        return this;
    }

    private boolean has(Instruction instruction) {
        return (instructions & instruction.bit) != 0;
    }
}
