package org.breakwater.engine.book;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.agrona.collections.IntArrayList;
import org.breakwater.engine.fast.FastPaths;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.JobKind;
import org.breakwater.engine.messages.event.QuotesPurged;
import org.breakwater.engine.messages.saved.SavedJob;
import org.breakwater.engine.messages.saved.SavedPurge;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Venue;
import org.breakwater.engine.snapshot.Snapshot;
import org.breakwater.engine.work.Backlog;
import org.breakwater.engine.work.Budget;
import org.breakwater.engine.work.Job;

/**
 * Takes quotes off the books, many at a time. A purge is told of in its own input. The classes that do not fit in that
 * input follow at ticks, and until then each of their books is {@linkplain #catchUp caught up} before it is used (V12).
 */
public final class Purges {
    private static final Comparator<Book> BY_SERIES = Comparator.comparingInt(book -> book.series.number());

    /** For each series of a class, since how many of them are on a quoter's list is not in a snapshot. */
    private static final int LOOKS = 2;

    private final ReferenceData reference;
    private final Books books;
    private final Budget budget;
    private final Backlog backlog;
    private final LongSupplier lastOrder;
    private final BiConsumer<Identifier, Book> beforeWithdrawal;
    private final EngineListener events;
    private final List<Book> toReview = new ArrayList<>();

    private record Pulling(Purges purges, Quoter quoter) implements Job {
        @Override
        public boolean goOn() {
            while (!quoter.purged.isEmpty() && !purges.budget.isSpent()) {
                purges.pull(quoter, purges.reference.classes.get(quoter.purged.nextSetBit(0)));
            }
            return quoter.purged.isEmpty();
        }

        @Override
        public void describe(SavedJob saved) {
            saved.kind = JobKind.PURGE;
            saved.venue = quoter.venue.number();
            saved.identifier = quoter.badge.number();
        }
    }

    public Purges(
            ReferenceData reference,
            Books books,
            Budget budget,
            Backlog backlog,
            LongSupplier lastOrder,
            BiConsumer<Identifier, Book> beforeWithdrawal,
            EngineListener events) {
        this.beforeWithdrawal = beforeWithdrawal;
        this.reference = reference;
        this.books = books;
        this.budget = budget;
        this.backlog = backlog;
        this.lastOrder = lastOrder;
        this.events = events;
    }

    /**
     * Removes a badge's quotes in the chosen underlyings, with one event for each that had any. It may come in the
     * middle of a turn, and then takes the size in hand too.
     */
    public void purge(Identifier badge, Venue venue, Predicate<OptionClass> chosen, CancelReason reason) {
        Quoter quoter = books.quoter(badge, venue);
        List<Book> promised = books.withPromises();
        for (Book book : promised) {
            if (book.venue.equals(venue) && chosen.test(book.series.underlying())) {
                beforeWithdrawal.accept(badge, book);
            }
        }
        books.packing.reclaim(quoter, chosen);
        quoter.forEachClass(own -> {
            if (own.hasAny() && chosen.test(own.underlying)) {
                new ArrayList<>(own.waiting.values()).forEach(Order::leaveLine);
                quoter.count(own.underlying, -own.resting);
                own.purgedThrough = lastOrder.getAsLong();
                quoter.purged.set(own.underlying.number());
                if (budget.isSpent()) {
                    backlog.add(new Pulling(this, quoter));
                } else {
                    pull(quoter, own.underlying);
                }
                QuotesPurged purged = new QuotesPurged();
                purged.venue = venue.number();
                purged.identifier = badge.number();
                purged.underlying = own.underlying.number();
                purged.reason = reason;
                events.onEvent(purged);
            }
        });
        promised.forEach(this::catchUp);
    }

    /** Takes the quotes that have been purged out of one book. */
    public void catchUp(Book book) {
        for (int slot : book.strip.slotsByBadge) {
            if (book.strip.quoters[slot].purged.get(book.series.underlying().number())
                    && withdrawIfPurged(book, slot)) {
                book.touch();
            }
        }
    }

    public void joinTo(Snapshot snapshot) {
        snapshot.whole(out ->
                books.forEachQuoter(quoter -> quoter.purged.stream().forEach(underlying -> {
                    SavedPurge saved = new SavedPurge();
                    saved.venue = quoter.venue.number();
                    saved.identifier = quoter.badge.number();
                    saved.underlying = underlying;
                    saved.through = quoter.in(reference.classes.get(underlying)).purgedThrough;
                    out.accept(saved);
                })));
        snapshot.restores(SavedPurge.class, this::restore);
        backlog.restores(JobKind.PURGE, saved -> new Pulling(this, quoterOf(saved.identifier, saved.venue)));
    }

    /** It follows the quotes, which were all counted as resting. */
    private void restore(SavedPurge saved) {
        Quoter quoter = quoterOf(saved.identifier, saved.venue);
        Quoter.InClass own = quoter.in(reference.classes.get(saved.underlying));
        own.purgedThrough = saved.through;
        quoter.purged.set(saved.underlying);
        own.series.forEachInt(series -> {
            Book book = requireNonNull(books.find(quoter.venue, series));
            quoter.count(
                    own.underlying,
                    books.packing.at(book, book.strip.slotOf(quoter)).isPurged() ? -1 : 0);
        });
    }

    private Quoter quoterOf(int badge, int venue) {
        return books.quoter(reference.identifiers.get(badge), reference.venues.get(venue));
    }

    private void pull(Quoter quoter, OptionClass underlying) {
        Quoter.InClass own = quoter.in(underlying);
        if (own.hasAny()) {
            pullAmongNewer(quoter, own.series);
        } else {
            pullAll(quoter, own.series);
            own.series = new IntArrayList();
        }
        quoter.purged.clear(underlying.number());
        budget.look((long) LOOKS * underlying.series().size());
        // The order in which they were first quoted is not in a snapshot, so it must not decide any event.
        toReview.sort(BY_SERIES);
        toReview.forEach(Book::touch);
        toReview.clear();
    }

    private void pullAmongNewer(Quoter quoter, IntArrayList series) {
        series.forEachInt(number -> {
            Book book = books.find(quoter.venue, number);
            if (book != null && withdrawIfPurged(book, book.strip.slotOf(quoter))) {
                toReview.add(book);
            }
        });
    }

    /** It stays on its quoter's list. */
    private boolean withdrawIfPurged(Book book, int slot) {
        if (!books.packing.at(book, slot).isPurged()) {
            return false;
        }
        book.beforeChange();
        book.strip.beforeChange(slot);
        Display display = book.status.display;
        if (display != null) {
            display.beforeWithdrawal(books.packing.at(book, slot));
        }
        book.strip.clear(slot, book.place);
        events.onQuotesChanged(book.venue.number(), book.series.number(), book.series.number());
        return true;
    }

    private void pullAll(Quoter quoter, IntArrayList series) {
        for (int i = 0; i < series.size(); ) {
            int first = series.getInt(i++);
            int last = first;
            for (; FastPaths.areOn() && i < series.size() && series.getInt(i) == last + 1; i++) {
                last++;
            }
            withdraw(quoter, first, last);
        }
    }

    /** Takes a run of series out of the strips. Unless a book needs review, it reads nothing else. */
    private void withdraw(Quoter quoter, int first, int last) {
        for (int number = first / Strip.SERIES; number <= last / Strip.SERIES; number++) {
            books.slices.beforeChange(number);
            Strip strip = books.strip(quoter.venue.number(), number);
            int base = number * Strip.SERIES;
            if (strip != null) {
                withdraw(quoter, strip, Math.max(first - base, 0), Math.min(last - base, Strip.SERIES - 1));
            }
        }
    }

    private void withdraw(Quoter quoter, Strip strip, int firstPlace, int lastPlace) {
        int slot = strip.slotOf(quoter);
        Display display = books.status(quoter.venue).display;
        if (display != null) {
            PackedQuote quote = new PackedQuote(strip);
            for (int place = firstPlace; place <= lastPlace; place++) {
                display.beforeWithdrawal(quote.at(strip, place, slot));
            }
        }
        long had = strip.withdraw(slot, firstPlace, lastPlace);
        for (long rest = had; rest != 0; rest &= rest + Long.lowestOneBit(rest)) {
            int from = Long.numberOfTrailingZeros(rest);
            int series = strip.number * Strip.SERIES + from;
            events.onQuotesChanged(
                    quoter.venue.number(), series, series + Long.numberOfTrailingZeros(~(rest >>> from)) - 1);
        }
        for (long rest = FastPaths.areOn() ? had & strip.watched : had; rest != 0; rest &= rest - 1) {
            toReview.add(requireNonNull(strip.book(Long.numberOfTrailingZeros(rest))));
        }
    }
}
