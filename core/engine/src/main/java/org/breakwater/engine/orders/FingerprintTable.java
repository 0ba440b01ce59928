package org.breakwater.engine.orders;

/**
 * Numbered entries outside the heap, each with a fingerprint and 32 bits, and an index by fingerprint. The index splits
 * one bucket at a time (linear hashing), so no order waits for a table to double.
 *
 * <pre>
 * | fingerprint: 64 | bits: 32 | the next entry in its bucket, plus one: 32 |
 * </pre>
 */
final class FingerprintTable {
    static final int NONE = -1;

    private static final int LONGS = 2;
    private static final int INTS = 4;
    private static final int BITS_AT = 2;
    private static final int NEXT_AT = 3;

    private final OffHeapLongs entries = new OffHeapLongs();
    /** Each bucket's first entry, plus one. */
    private final OffHeapLongs heads = new OffHeapLongs();

    private int buckets;

    /** Makes room for this many entries, with a bucket for each. */
    void reserve(int count) {
        entries.reserve(count * LONGS);
        heads.reserve(count / 2 + 1);
        buckets = Math.max(1, buckets);
        while (buckets < count) {
            split();
        }
    }

    long fingerprint(int entry) {
        return entries.get(entry * LONGS);
    }

    int bits(int entry) {
        return entries.getInt(entry * INTS + BITS_AT);
    }

    void setBits(int entry, int bits) {
        entries.putInt(entry * INTS + BITS_AT, bits);
    }

    /** The first entry of the bucket in which this fingerprint belongs. */
    int first(long fingerprint) {
        return buckets == 0 ? NONE : heads.getInt(bucketOf(fingerprint)) - 1;
    }

    int next(int entry) {
        return entries.getInt(entry * INTS + NEXT_AT) - 1;
    }

    /** The entry must not be in use. */
    void add(int entry, long fingerprint, int bits) {
        entries.put(entry * LONGS, fingerprint);
        setBits(entry, bits);
        link(entry);
    }

    void remove(int entry) {
        int before = first(fingerprint(entry));
        if (before == entry) {
            heads.putInt(bucketOf(fingerprint(entry)), next(entry) + 1);
            return;
        }
        while (next(before) != entry) {
            before = next(before);
        }
        entries.putInt(before * INTS + NEXT_AT, next(entry) + 1);
    }

    private void link(int entry) {
        int bucket = bucketOf(fingerprint(entry));
        entries.putInt(entry * INTS + NEXT_AT, heads.getInt(bucket));
        heads.putInt(bucket, entry + 1);
    }

    private void split() {
        int old = buckets - Integer.highestOneBit(buckets);
        int entry = heads.getInt(old) - 1;
        heads.putInt(old, 0);
        buckets++;
        while (entry != NONE) {
            int next = next(entry);
            link(entry);
            entry = next;
        }
    }

    /** Its low bits, with one fewer if that bucket has yet to be split off. */
    private int bucketOf(long fingerprint) {
        int half = Integer.highestOneBit(buckets);
        int bucket = (int) fingerprint & (2 * half - 1);
        return bucket < buckets ? bucket : bucket - half;
    }
}
