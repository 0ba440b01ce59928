package org.breakwater.engine.complex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.market.Room;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.Member;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.engine.snapshot.Slices;
import org.jspecify.annotations.Nullable;

/** The day's strategies on every venue. Each is listed when it is first used. */
public final class Strategies {
    /** Each takes memory until midnight, and a line in every member's directory. */
    private static final int PLACES = 150_000;

    private static final int MOST_UNSHARED = 500_000;

    static final int MOST_OF_A_MEMBER = 100_000;

    private static final int SLICE = 64;

    private final List<Strategy> all = new ArrayList<>();
    final Slices slices = new Slices(() -> sliceOf(all.size()) + 1);
    final Triggers triggers;

    private final Map<NormalForm, Strategy> byForm = new HashMap<>();
    private final ByNumber<Member, int[]> listedBy = new ByNumber<>(member -> new int[1]);

    public Strategies(Market market) {
        triggers = new Triggers(market);
    }

    /** The complex orders that have a leg in a book. */
    public static Stream<Order> ordersIn(Book book) {
        return strategiesIn(book).flatMap(Strategy::everyOrder).map(each -> each.order);
    }

    /** About how much it would take to go through those. */
    public static long ordersBeside(Book book) {
        return strategiesIn(book)
                .mapToLong(strategy -> 1L + strategy.liveOrders())
                .sum();
    }

    /** Those that it is a leg of, by number. */
    public static Stream<Strategy> strategiesIn(Book book) {
        return book.watcher() instanceof LegWatch watch ? watch.strategies.stream() : Stream.empty();
    }

    /** By number. */
    public List<Strategy> all() {
        return Collections.unmodifiableList(all);
    }

    public Strategy get(int number) {
        return all.get(number - 1);
    }

    /** Null unless this venue has it. */
    public @Nullable Strategy find(Venue venue, int number) {
        return number > 0 && number <= all.size() && get(number).venue().equals(venue) ? get(number) : null;
    }

    /** Away prices have changed, which may free an order that they held back (C31). */
    public void onAwayQuote(Series series, Market market) {
        for (int venue = 1; !all.isEmpty() && venue <= market.reference.venues.size(); venue++) {
            Book book = market.books.find(market.reference.venues.get(venue), series.number());
            if (book != null && book.watcher() instanceof LegWatch watch) {
                watch.onChange();
            }
        }
    }

    /** Only those with an order are carried into the next day, where they are numbered afresh. */
    public void roll() {
        slices.beforeChangingAll();
        List<Strategy> carried = all.stream()
                .filter(strategy -> !strategy.isEmpty() || strategy.isBusy())
                .toList();
        triggers.unwatch(all);
        all.clear();
        byForm.clear();
        listedBy.forEach(count -> count[0] = 0);
        carried.forEach(this::add);
    }

    static int sliceOf(int number) {
        return number / SLICE;
    }

    List<Strategy> inSlice(int slice) {
        return all.subList(Math.max(0, slice * SLICE - 1), Math.min(all.size(), (slice + 1) * SLICE - 1));
    }

    @Nullable
    Strategy find(NormalForm form) {
        return byForm.get(form);
    }

    boolean hasRoomFor(Member member, ReferenceData reference) {
        int held = listedBy.of(member)[0];
        return held < MOST_OF_A_MEMBER
                && (reference.sharesMemory()
                        ? Room.admits(PLACES, all.size(), held, reference.members.size())
                        : all.size() < MOST_UNSHARED);
    }

    /** One that may be checked, and then added or forgotten. */
    Strategy draft(NormalForm form, Member member) {
        return new Strategy(form, member, slices);
    }

    void add(Strategy strategy) {
        strategy.number = all.size() + 1;
        strategy.beforeChange();
        all.add(strategy);
        byForm.put(new NormalForm(strategy.legs), strategy);
        listedBy.of(strategy.member)[0]++;
        triggers.watch(strategy);
    }
}
