package org.breakwater.engine.reference;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Osi;
import org.jspecify.annotations.Nullable;

/** The series, which are nearly all of what is listed. So they have no strings, and are found by their terms. */
public final class SeriesRegistry extends Registry<Series> {
    /** The series of one root, in a table with open addressing. */
    private static final class Root {
        final String name;

        @SuppressWarnings("VolatileArrayElement")
        volatile @Nullable Series[] table = new Series[4];

        int count;

        Root(String name) {
            this.name = name;
        }

        void add(Series series) {
            if (2 * ++count > table.length) {
                rebuild(each -> true, 2 * table.length);
            }
            table = put(table, series);
        }

        void rebuild(Predicate<Series> stays, int length) {
            @Nullable Series[] next = new Series[length];
            for (Series series : table) {
                if (series != null && stays.test(series)) {
                    put(next, series);
                }
            }
            table = next;
        }

        private static @Nullable Series[] put(@Nullable Series[] table, Series series) {
            table[placeOf(table, series.expiryDay(), series.isCall(), series.strike())] = series;
            return table;
        }
    }

    private final Map<String, Root> roots = new ConcurrentHashMap<>();

    SeriesRegistry() {
        super(NameKind.SERIES);
    }

    /** Only by its unpadded symbol. */
    @Override
    public @Nullable Series find(String name) {
        try {
            return name.contains(" ") ? null : find(Osi.parse(name));
        } catch (IllegalArgumentException notASymbol) {
            return null;
        }
    }

    public @Nullable Series find(Osi option) {
        Root root = roots.get(option.root());
        if (root == null) {
            return null;
        }
        @Nullable Series[] table = root.table;
        long expiryDay = option.expiry().toEpochDay();
        Series found = table[placeOf(table, expiryDay, option.call(), option.strike())];
        // Another may have taken the place since it was seen to be free.
        return found != null && found.has(expiryDay, option.call(), option.strike()) ? found : null;
    }

    /** How many have not been forgotten. */
    public int count() {
        return byNumber.size();
    }

    /** The lowest number above this one that has not been forgotten, or 0. */
    public int after(int number) {
        return byNumber.after(number);
    }

    Series add(int number, String root, int expiryDay, boolean call, long strike, OptionClass underlying) {
        Series series =
                new Series(number, roots.computeIfAbsent(root, Root::new).name, expiryDay, call, strike, underlying);
        underlying.series.add(series);
        list(series);
        return series;
    }

    /** Those of a class that pass a test. Their numbers are never given out again. */
    void forget(OptionClass underlying, Predicate<Series> which) {
        Set<Root> changed = new HashSet<>();
        underlying.series.removeIf(series -> {
            boolean goes = which.test(series);
            if (goes) {
                Root root = requireNonNull(roots.get(series.root()));
                root.count--;
                changed.add(root);
                series.withdrawn(true);
                byNumber.set(series.number(), null);
            }
            return goes;
        });
        for (Root root : changed) {
            root.rebuild(series -> find(series.number()) != null, 4 * Integer.highestOneBit(root.count + 1));
            roots.compute(root.name, (name, same) -> root.count == 0 ? null : root);
        }
    }

    @Override
    void index(Series series) {
        requireNonNull(roots.get(series.root())).add(series);
    }

    /** Where it is, or else the free place where it would go. */
    private static int placeOf(@Nullable Series[] table, long expiryDay, boolean call, long strike) {
        long key = (strike << 17 | expiryDay << 1 | (call ? 1 : 0)) * 0x9e37_79b9_7f4a_7c15L;
        int place = (int) (key >>> Long.numberOfLeadingZeros(table.length - 1L));
        for (Series there = table[place]; there != null && !there.has(expiryDay, call, strike); there = table[place]) {
            place = (place + 1) & (table.length - 1);
        }
        return place;
    }
}
