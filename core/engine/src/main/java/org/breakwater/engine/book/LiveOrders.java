package org.breakwater.engine.book;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.agrona.collections.IntArrayList;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Member;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Venue;
import org.breakwater.engine.snapshot.Slices;
import org.breakwater.engine.snapshot.Snapshot;
import org.breakwater.engine.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Every order that is not done, by its id, and in lists by port, identifier, class and instrument. The lists make a
 * removal cost only as much as it removes. Quotes are kept elsewhere.
 */
public final class LiveOrders {
    private static final int FIRST_BUCKETS = 1 << 12;
    private static final int DEEP_PART = 256;

    /** A snapshot takes each order by itself, unless it has taken it with its instrument. */
    private final Slices slices;

    private final Levels levels;
    private final Budget budget;
    private final ByNumber<Member, int[]> ofMember = new ByNumber<>(member -> new int[1]);
    private final ByNumber<Member, int[]> extraOfMember = new ByNumber<>(member -> new int[1]);
    private final ByNumber<Identifier, int[]> ofIdentifierByVenue =
            new ByNumber<>(identifier -> new int[Venue.MAX_VENUES + 1]);

    /** These are newest first. */
    private final Lists byPort = new Lists();

    private final Lists byIdentifier = new Lists();
    private final Lists byClass = new Lists();
    private final Holdings holdings = new Holdings();
    /** The number of each port's list for each class. */
    private final ByNumber<Port, ByNumber<OptionClass, int[]>> classLists =
            new ByNumber<>(port -> new ByNumber<>(underlying -> newClassList()));

    private final IntArrayList spare = new IntArrayList();
    /** Spare orders that hold more memory than one place stands for. */
    private final IntArrayList bulky = new IntArrayList();

    /** It gains two buckets at a time (linear hashing), so that no order waits for it to double. */
    private final Lists byHash = new Lists();

    private int buckets = FIRST_BUCKETS;
    private int handles;
    private int ports;
    private int classListsMade;
    private int size;
    private int extraPlaces;

    public LiveOrders(Books books, Budget budget) {
        this.budget = budget;
        slices = books.levels.slices;
        levels = books.levels;
        byHash.reserve(buckets, 0);
    }

    public int size() {
        return size;
    }

    public int countOf(Member member) {
        return ofMember.of(member)[0];
    }

    /** Each order takes one, and a large one takes more. */
    public int places() {
        return size + extraPlaces;
    }

    public int placesOf(Member member) {
        return countOf(member) + extraOfMember.of(member)[0];
    }

    /** An order keeps the most that it has needed, until it is done. */
    public void reserve(Order order, int extra) {
        if (extra > order.extraPlaces) {
            addPlaces(order, extra - order.extraPlaces);
        }
    }

    /** For between inputs, when nobody is reading an order that is done. */
    public void stripSpares() {
        while (!bulky.isEmpty()) {
            Order order = requireNonNull(levels.order(bulky.popInt()));
            if (!order.equals(find(order.port, order.id))) {
                order.strip();
            }
        }
    }

    public int countOf(Identifier identifier, Venue venue) {
        return ofIdentifierByVenue.of(identifier)[venue.number()];
    }

    /** A live order with these names, for the caller to {@link Order#begin}. */
    public Order add(Port port, Identifier identifier, Book book, ClientId id) {
        return add(port, identifier, book, book, id);
    }

    /** A complex order has its first leg's book. */
    public Order add(Port port, Identifier identifier, Book book, Instrument instrument, ClientId id) {
        while (size >= buckets / 2) {
            split();
        }
        Order order = spare.isEmpty() ? newOrder(port, identifier, book) : requireNonNull(levels.order(spare.popInt()));
        slices.skip(order.handle);
        order.belongTo(port, identifier, book);
        order.id.set(id);
        ports = Math.max(ports, port.number() + 1);
        byPort.reserve(ports, handles);
        byIdentifier.reserve(identifier.number() + 1, handles);
        index(order);
        list(order, instrument);
        count(order, 1);
        return order;
    }

    public @Nullable Order find(Port port, ClientId id) {
        Order order = levels.order(byHash.first(bucketOf(port, id)));
        while (order != null && !(order.id.is(id) && order.port.equals(port))) {
            order = levels.order(byHash.behind(order.handle));
        }
        if (order != null) {
            order.beforeChange();
        }
        return order;
    }

    public void rename(Order order, ClientId id) {
        byHash.remove(order.handle);
        order.id.set(id);
        index(order);
    }

    /** The order's fields stay as they are until the next {@link #add}. */
    public void remove(Order order) {
        order.leaveLine();
        byHash.remove(order.handle);
        unlist(order);
        count(order, -1);
        spare.pushInt(order.handle);
        if (order.extraPlaces > 0) {
            addPlaces(order, -order.extraPlaces);
            // OTTO's fields are short, and its single orders must not allocate.
            if (order.port.protocol() != Protocol.OTTO || order.isComplex()) {
                bulky.addInt(order.handle);
            }
        }
    }

    public OrderList listOf(Port port) {
        return new OrderList(levels, byPort, port.number());
    }

    public OrderList listOf(Identifier identifier) {
        return new OrderList(levels, byIdentifier, identifier.number());
    }

    public OrderList listOf(Port port, OptionClass underlying) {
        return new OrderList(levels, byClass, classLists.of(port).of(underlying)[0]);
    }

    /** One list, or none. */
    public List<OrderList> holdingIn(Instrument instrument, Port port, Identifier identifier) {
        int holding = holdings.find(instrument, port, identifier);
        return holding == Holdings.NONE ? List.of() : List.of(new OrderList(levels, holdings.orders, holding));
    }

    /**
     * A list for each port and identifier of which any order passes a test. They are in no order that may be relied on.
     */
    public List<OrderList> holdingsIn(Instrument instrument, Predicate<Order> owners) {
        List<OrderList> lists = new ArrayList<>();
        for (int holding = instrument.firstHolding; holding != Holdings.NONE; holding = holdings.next(holding)) {
            if (owners.test(requireNonNull(levels.order(holdings.orders.first(holding))))) {
                lists.add(new OrderList(levels, holdings.orders, holding));
            }
        }
        return lists;
    }

    public void forEachOf(Identifier identifier, Consumer<Order> action) {
        forEachIn(byIdentifier, identifier.number(), action);
    }

    /** In no order that may be relied on. */
    public void forEach(Consumer<Order> action) {
        for (int port = 1; port < ports; port++) {
            forEachIn(byPort, port, action);
        }
    }

    /** Newest first. Only for reading. */
    public Stream<Order> of(Identifier identifier) {
        byIdentifier.reserve(identifier.number() + 1, 0);
        return IntStream.iterate(byIdentifier.first(identifier.number()), handle -> handle >= 0, byIdentifier::behind)
                .mapToObj(handle -> requireNonNull(levels.order(handle)));
    }

    /** A snapshot has them book by book, so this puts the lists in order after a restore. */
    public void endRestore() {
        List<Order> all = new ArrayList<>(size);
        forEach(all::add);
        all.stream()
                .filter(order -> order.firstHit != 0)
                .sorted(Comparator.comparingLong(order -> order.firstHit))
                .forEach(levels::restoreHit);
        all.sort(Comparator.comparingLong(Order::number));
        for (Order order : all) {
            unlist(order);
            list(order, order.instrument());
        }
    }

    /** Whether it has more orders than one slice of a snapshot may. Each of them is then saved by itself. */
    public boolean isDeep(Instrument instrument) {
        return budget.isBeyondBound((long) DEEP_PART * instrument.orders);
    }

    /** A snapshot that is under way has taken it with its instrument. */
    public void onSaved(Order order) {
        if (!order.isQuote()) {
            slices.skip(order.handle);
        }
    }

    /** Adds the sections for the orders of one kind that are not saved with their instruments, oldest first. */
    public void joinTo(Snapshot snapshot, Order.Kind kind, Predicate<Order> isAlone, Function<Order, Saved> describe) {
        IntToLongFunction numbers = handle -> {
            Order order = requireNonNull(levels.order(handle));
            return order.kind() == kind && order.open() > 0 ? order.number : Snapshot.ABSENT;
        };
        snapshot.numbered(
                slices,
                numbers,
                handle -> isAlone.test(requireNonNull(levels.order(handle))),
                (run, handle, out) -> out.write(describe.apply(requireNonNull(levels.order(handle)))),
                (run, handle, out) -> ReportingState.saveReported(requireNonNull(levels.order(handle)), out));
    }

    private Order newOrder(Port port, Identifier identifier, Book book) {
        Order order = levels.newOrder(port, identifier, book, Order.Kind.SINGLE);
        handles = order.handle + 1;
        byHash.reserve(buckets, handles);
        return order;
    }

    private void forEachIn(Lists lists, int list, Consumer<Order> action) {
        lists.reserve(list + 1, 0);
        for (int handle = lists.first(list); handle >= 0; handle = lists.behind(handle)) {
            action.accept(requireNonNull(levels.order(handle)));
        }
    }

    /** The handle of its first order. */
    int firstIn(int bucket) {
        return byHash.first(bucket);
    }

    int bucketOf(Port port, ClientId id) {
        int half = Integer.highestOneBit(buckets);
        int bucket = Hash.quick(id.high() | (long) port.number() << 32, id.middle(), id.low()) & (2 * half - 1);
        return bucket < buckets ? bucket : bucket - half;
    }

    private void index(Order order) {
        byHash.addFirst(bucketOf(order.port, order.id), order.handle);
    }

    private void split() {
        int old = buckets - Integer.highestOneBit(buckets);
        byHash.reserve(++buckets, handles);
        for (int handle = byHash.first(old); handle >= 0; ) {
            Order order = requireNonNull(levels.order(handle));
            handle = byHash.behind(handle);
            byHash.remove(order.handle);
            index(order);
        }
    }

    private int[] newClassList() {
        return new int[] {classListsMade++};
    }

    private void list(Order order, Instrument instrument) {
        int ofClass = classLists.of(order.port).of(order.book.series.underlying())[0];
        byClass.reserve(classListsMade, handles);
        byClass.addFirst(ofClass, order.handle);
        holdings.add(order, instrument);
        byPort.addFirst(order.port.number(), order.handle);
        byIdentifier.addFirst(order.identifier.number(), order.handle);
    }

    private void unlist(Order order) {
        byPort.remove(order.handle);
        byIdentifier.remove(order.handle);
        byClass.remove(order.handle);
        holdings.remove(order);
    }

    private void addPlaces(Order order, int more) {
        order.extraPlaces += more;
        extraPlaces += more;
        extraOfMember.of(order.port.member())[0] += more;
    }

    private void count(Order order, int more) {
        size += more;
        ofMember.of(order.port.member())[0] += more;
        ofIdentifierByVenue.of(order.identifier)[order.book.venue.number()] += more;
    }
}
