package org.breakwater.engine.book;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Queue;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.saved.SavedAwayQuote;
import org.breakwater.engine.messages.saved.SavedBook;
import org.breakwater.engine.records.Top;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Numbered;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.engine.snapshot.Slices;
import org.breakwater.engine.snapshot.Snapshot;
import org.breakwater.engine.work.Backlog;
import org.jspecify.annotations.Nullable;

/** Every book, each made when it is first used. */
public final class Books {
    /** A snapshot takes the books of one strip, on every venue, at a time. */
    public final Slices slices;

    final Levels levels = new Levels();
    final Queue<Book> toReview = new ArrayDeque<>();

    final NavigableSet<Book> promised = new TreeSet<>(
            Comparator.<Book>comparingInt(book -> book.venue.number()).thenComparingInt(book -> book.series.number()));
    final SlotSlices slotSlices = new SlotSlices();
    final Packing packing;
    final Backlog backlog;

    private final ReferenceData reference;
    private final Numbered<AwayQuotes> away = new Numbered<>();
    private final ByNumber<Venue, Status> statuses = new ByNumber<>(Status::new);
    private final ByNumber<Identifier, ByNumber<Venue, Quoter>> quoters =
            new ByNumber<>(badge -> new ByNumber<>(venue -> addQuoter(badge, venue)));
    private final List<Quoter> everyQuoter = new ArrayList<>();
    /** By venue and then by number. */
    private final @Nullable Strip[][] strips = new Strip[Venue.MAX_VENUES + 1][0];

    private final SavedBook described = new SavedBook();
    private @Nullable PackedQuote cursor;

    public Books(ReferenceData reference, Backlog backlog) {
        this.backlog = backlog;
        this.reference = reference;
        slices = new Slices(() -> reference.series.size() / Strip.SERIES + 1);
        packing = new Packing(reference);
    }

    public Status status(Venue venue) {
        return statuses.of(venue);
    }

    public Quoter quoter(Identifier badge, Venue venue) {
        packing.packAfterReaders();
        return quoters.of(badge).of(venue);
    }

    public Book of(Venue venue, Series series) {
        slices.beforeChange(Strip.numberOf(series));
        Book book = find(venue, series.number());
        return book != null ? book : add(venue, series);
    }

    /** Null if it has never been used. Only for reading. */
    public @Nullable Book find(Venue venue, int series) {
        Strip strip = strip(venue.number(), series / Strip.SERIES);
        return strip == null ? null : strip.book(series % Strip.SERIES);
    }

    /** As members are told of it. It makes no book. */
    public Phase shownPhase(Venue venue, Series series) {
        Book book = find(venue, series.number());
        Status status = status(venue);
        return book != null ? book.shownPhase() : Book.shown(status.phaseOf(series), status.isHalted(series));
    }

    /** The one cursor, moved to a badge's quote. It packs the book, so no rule may be holding one of its quotes. */
    public PackedQuote quote(Quoter quoter, Book book) {
        if (book.unpacked != null) {
            packing.pack(book);
        }
        if (cursor == null) {
            cursor = new PackedQuote(book.strip);
        }
        return cursor.at(book.strip, book.place, book.strip.slotOf(quoter));
    }

    /** Unpacks one badge's quote, and leaves the book's others as they are. */
    public Quote unpack(Quoter quoter, Book book) {
        book.beforeChange();
        int slot = book.strip.slotOf(quoter);
        Quote quote = book.unpacked;
        while (quote != null && quote.slot != slot) {
            quote = quote.next;
        }
        return quote != null ? quote : book.unpack(slot);
    }

    /** What a book displays at its best prices. It reads nothing but the strip, unless orders rest there. */
    public void top(int venue, int series, Top bid, Top ask) {
        Strip strip = strip(venue, series / Strip.SERIES);
        if (strip == null) {
            bid.clear();
            ask.clear();
        } else {
            strip.top(series % Strip.SERIES, Side.BUY, bid);
            strip.top(series % Strip.SERIES, Side.SELL, ask);
        }
    }

    /** The first so many books in which a badge has a quote with a side on the book. Not for the middle of a turn. */
    public List<Book> quotedBy(Quoter quoter, int most) {
        packing.packAll();
        return reference
                .classes
                .all()
                .filter(quoter::restsIn)
                .flatMapToInt(underlying ->
                        IntStream.range(0, quoter.seriesIn(underlying).size()).map(quoter.seriesIn(underlying)::getInt))
                .mapToObj(series -> find(quoter.venue, series))
                .filter(Objects::nonNull)
                .filter(book ->
                        quote(quoter, book).rests() && !quote(quoter, book).isPurged())
                .limit(Math.min(most, quoter.resting()))
                .toList();
    }

    /** Shows each quote that rests packed in a book, on one cursor. */
    public void forEachQuote(Book book, Consumer<? super PackedQuote> action) {
        packing.packAfterReaders();
        for (int slot : book.strip.slotsByBadge) {
            PackedQuote quote = packing.at(book, slot);
            if (quote.rests()) {
                action.accept(quote);
            }
        }
    }

    /** Lets a rule read a book's queues in passing, so that the quotes of many are not all left unpacked. */
    public void inspect(Book book, Consumer<Book> reader) {
        reader.accept(book);
        packing.pack(book);
    }

    /** Every input finds all quotes packed, whoever has been reading the books. */
    public void beginInput() {
        packing.packAll();
        packing.inInput = true;
    }

    public void endInput() {
        packing.inInput = false;
    }

    /** How many quotes have a side on a book. */
    public long restingQuotes() {
        packing.packAfterReaders();
        long count = 0;
        for (int i = 0; i < everyQuoter.size(); i++) {
            count += everyQuoter.get(i).resting;
        }
        return count;
    }

    /** Those in which an order {@linkplain Order#isPromised is promised}. */
    public List<Book> withPromises() {
        return promised.isEmpty() ? List.of() : List.copyOf(promised);
    }

    /** The next book that has been {@linkplain Book#touch touched}. A turn is over, so all quotes are packed first. */
    public @Nullable Book nextToReview() {
        packing.packAll();
        if (toReview.isEmpty()) {
            return null;
        }
        Book book = toReview.remove();
        book.touched = false;
        return book;
    }

    public AwayQuotes away(Series series) {
        slices.beforeChange(Strip.numberOf(series));
        AwayQuotes quotes = away.get(series.number());
        if (quotes == null) {
            quotes = new AwayQuotes();
            setAway(series, quotes);
        }
        return quotes;
    }

    /**
     * Drops those of a series' books that would be made again just as they are, or that are empty if it has expired.
     * True if it has expired and nothing is left of it.
     */
    public boolean tidy(Series series, boolean hasExpired) {
        slices.beforeChange(Strip.numberOf(series));
        boolean isGone = hasExpired;
        for (int venue = 1; venue <= reference.venues.size(); venue++) {
            Book book = find(reference.venues.get(venue), series.number());
            if (book != null) {
                book.forgetClosedSales();
                isGone &= book.isIdle();
            }
        }
        for (int venue = 1; venue <= reference.venues.size(); venue++) {
            Book book = find(reference.venues.get(venue), series.number());
            if (book != null && (isGone || (book.isIdle() && !book.describe(described))) && book.strip.remove(book)) {
                strips[venue][book.slice()] = null;
            }
        }
        AwayQuotes quotes = away.get(series.number());
        if (quotes != null && (isGone || quotes.marketsQuoting() == 0)) {
            setAway(series, null);
        }
        return isGone;
    }

    /** Null if no market has quoted it. Only for reading. */
    public @Nullable AwayQuotes findAway(int series) {
        return away.get(series);
    }

    /** The series in which any market is quoting. */
    public Stream<Series> quotedAway() {
        return away.numbers()
                .filter(series -> requireNonNull(away.get(series)).marketsQuoting() > 0)
                .mapToObj(reference.series::get);
    }

    /** Every book that has been used, by venue and then by series. Only for reading. */
    public void forEach(Consumer<Book> action) {
        for (int venue = 1; venue <= reference.venues.size(); venue++) {
            for (int strip = 0; strip < strips[venue].length; strip++) {
                forEachIn(venue, strip, action);
            }
        }
    }

    /** The books of one slice, on one venue. */
    public void forEachIn(int venue, int slice, Consumer<Book> action) {
        packing.packAfterReaders();
        Strip strip = strip(venue, slice);
        for (int place = 0; strip != null && place < Strip.SERIES; place++) {
            Book book = strip.book(place);
            if (book != null) {
                action.accept(book);
            }
        }
    }

    public void joinTo(Snapshot snapshot) {
        snapshot.sliced(
                slices,
                reference.venues::size,
                (run, slice, out) -> forEachIn(run + 1, slice, book -> {
                    if (book.describe(described)) {
                        out.write(described);
                    }
                }));
        snapshot.restores(
                SavedBook.class,
                piece -> of(reference.venues.get(piece.venue), reference.series.get(piece.series))
                        .restore(piece));
        snapshot.sliced(slices, () -> 1, (run, slice, out) -> saveAway(slice, out));
        snapshot.restores(
                SavedAwayQuote.class,
                quote -> away(reference.series.get(quote.series))
                        .set(reference.markets.get(quote.market), quote.bid, quote.bidQty, quote.ask, quote.askQty));
    }

    @Nullable
    Strip strip(int venue, int number) {
        @Nullable Strip[] all = strips[venue];
        return number < all.length ? all[number] : null;
    }

    void forEachStrip(Consumer<Strip> action) {
        packing.packAfterReaders();
        Stream.of(strips).flatMap(Stream::of).filter(Objects::nonNull).forEach(action);
    }

    void forEachQuoter(Consumer<Quoter> action) {
        packing.packAfterReaders();
        quoters.forEach(badge -> badge.forEach(action));
    }

    private void setAway(Series series, @Nullable AwayQuotes quotes) {
        away.set(series.number(), quotes);
        for (int venue = 1; venue <= reference.venues.size(); venue++) {
            Book book = find(reference.venues.get(venue), series.number());
            if (book != null) {
                book.everyAwayQuote = requireNonNullElse(quotes, AwayQuotes.NONE);
            }
        }
    }

    private void saveAway(int slice, Encoder out) {
        SavedAwayQuote saved = new SavedAwayQuote();
        for (int series = slice * Strip.SERIES; series < (slice + 1) * Strip.SERIES; series++) {
            AwayQuotes quotes = away.get(series);
            if (quotes != null) {
                quotes.save(series, saved, out);
            }
        }
    }

    private Quoter addQuoter(Identifier badge, Venue venue) {
        Quoter quoter = new Quoter(badge, venue);
        everyQuoter.add(quoter);
        return quoter;
    }

    private Book add(Venue venue, Series series) {
        int number = Strip.numberOf(series);
        if (number >= strips[venue.number()].length) {
            strips[venue.number()] = Arrays.copyOf(strips[venue.number()], 2 * number + 1);
        }
        Strip strip =
                Objects.requireNonNullElseGet(strips[venue.number()][number], () -> new Strip(number, slotSlices));
        strips[venue.number()][number] = strip;
        Book book = new Book(
                this,
                strip,
                statuses.of(venue),
                series,
                requireNonNullElse(away.get(series.number()), AwayQuotes.NONE));
        strip.add(book);
        return book;
    }
}
