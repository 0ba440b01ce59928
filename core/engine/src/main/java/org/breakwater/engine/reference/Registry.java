package org.breakwater.engine.reference;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.jspecify.annotations.Nullable;

/** The listings of one kind, by number and by name. One thread adds; any thread may look up. */
public sealed class Registry<T extends Listing> permits SeriesRegistry {
    final Numbered<T> byNumber = new Numbered<>();

    private final NameKind kind;
    private final Map<String, T> byName = new ConcurrentHashMap<>();

    private volatile int highest;

    private final AtomicInteger listings = new AtomicInteger();

    Registry(NameKind kind) {
        this.kind = kind;
    }

    /** What has this number, listed or withdrawn. */
    public @Nullable T find(int number) {
        return byNumber.get(number);
    }

    /** What has this name, listed or withdrawn. */
    public @Nullable T find(String name) {
        return byName.get(name);
    }

    /** For a number that the engine itself gave out. */
    public T get(int number) {
        return requireNonNull(find(number), "a number that was never given out");
    }

    public @Nullable T listed(int number) {
        T listing = find(number);
        return listing != null && listing.isListed() ? listing : null;
    }

    /** Whether a request names something, and that is not listed. */
    public boolean isUnknown(int number) {
        return number != Directory.NONE && listed(number) == null;
    }

    /** The highest number that has been given out. */
    public int size() {
        return highest;
    }

    /** Goes up whenever something is listed, or listed again. */
    public int listings() {
        return listings.get();
    }

    /** Everything that is listed, in order of number. */
    public List<T> listed() {
        return all().filter(Listing::isListed).toList();
    }

    /** Everything that is listed or has been withdrawn, in order of number. */
    public Stream<T> all() {
        return byNumber.stream();
    }

    T require(String name) throws BadDefinitionException {
        T listing = find(name);
        if (listing == null || !listing.isListed()) {
            throw new BadDefinitionException("there is no " + kind.noun() + " '" + name + "'");
        }
        return listing;
    }

    List<T> require(List<String> names) throws BadDefinitionException {
        Set<T> listings = new LinkedHashSet<>();
        for (String name : names) {
            if (!listings.add(require(name))) {
                throw new BadDefinitionException(kind.noun() + " '" + name + "' is named twice");
            }
        }
        return List.copyOf(listings);
    }

    /** What has this name, or else a new listing that is not yet {@linkplain #list listed}. */
    T findOr(String name, IntFunction<T> create) {
        T listing = find(name);
        return listing != null ? listing : create.apply(highest + 1);
    }

    void list(T listing) {
        listing.withdrawn(false);
        if (find(listing.number()) == null) {
            byNumber.set(listing.number(), listing);
            index(listing);
            skipTo(listing.number());
        }
        listings.incrementAndGet();
    }

    /** Counts the numbers up to this one as given out. */
    void skipTo(int number) {
        if (number > highest) {
            highest = number;
        }
    }

    void index(T listing) {
        byName.put(listing.name(), listing);
    }
}
