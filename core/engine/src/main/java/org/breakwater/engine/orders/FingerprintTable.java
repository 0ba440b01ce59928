package org.breakwater.engine.orders;

import org.agrona.collections.IntArrayList;

/**
 * Numbered entries outside the heap, each with a fingerprint and 32 bits, and an index by fingerprint. The index splits
 * a few buckets at a time (linear hashing), so no order waits for a table to double.
 *
 * <p>Nearly every search is for a new id, and nearly every read misses the cache. So a bucket has a Bloom filter of its
 * entries, which ends most searches before any entry is read.
 *
 * <pre>
 * entry:  | fingerprint: 64 | bits: 32 | the next entry in its bucket, plus one: 32 |
 * bucket: | filter: 32 | its first entry, plus one: 32 |
 * </pre>
 */
final class FingerprintTable {
    static final int NONE = -1;

    private static final int LONGS = 2;
    private static final int INTS = 4;
    private static final int BITS_AT = 2;
    private static final int NEXT_AT = 3;
    private static final int ENTRIES_OF_A_BUCKET = 2;
    private static final long FILTER = -1L << Integer.SIZE;

    private final OffHeapLongs entries = new OffHeapLongs();
    private final OffHeapLongs heads = new OffHeapLongs();
    private final IntArrayList loose = new IntArrayList();

    private int buckets;

    /** Makes room for this many entries. */
    void reserve(int count) {
        int wanted = count / ENTRIES_OF_A_BUCKET;
        entries.reserve(count * LONGS);
        heads.reserve(wanted);
        for (buckets = Math.max(1, buckets); buckets < wanted; buckets++) {
            empty(buckets - Integer.highestOneBit(buckets));
        }
        linkLooseExcept(NONE);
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

    /** The first of a chain of entries that holds every one with this fingerprint. */
    int first(long fingerprint) {
        long head = buckets == 0 ? 0 : heads.get(bucketOf(fingerprint));
        return (filterOf(fingerprint) & ~head) == 0 ? (int) head - 1 : NONE;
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
        empty(bucketOf(fingerprint(entry)));
        linkLooseExcept(entry);
    }

    private void empty(int bucket) {
        loosen((int) heads.get(bucket) - 1);
        heads.put(bucket, 0);
    }

    /** Follows all the chains side by side, so that the processor waits for many entries at once. */
    private void linkLooseExcept(int dropped) {
        for (int i = 0; i < loose.size(); i++) {
            int entry = loose.getInt(i);
            loosen(next(entry));
            if (entry != dropped) {
                link(entry);
            }
        }
        loose.clear();
    }

    private void loosen(int entry) {
        if (entry != NONE) {
            loose.addInt(entry);
        }
    }

    private void link(int entry) {
        long fingerprint = fingerprint(entry);
        int bucket = bucketOf(fingerprint);
        long head = heads.get(bucket);
        entries.putInt(entry * INTS + NEXT_AT, (int) head);
        heads.put(bucket, (head & FILTER) | filterOf(fingerprint) | (entry + 1));
    }

    /** Two bits, chosen by the end of the fingerprint that does not choose the bucket. */
    private static long filterOf(long fingerprint) {
        return (1L << (fingerprint >>> 59) | 1L << (fingerprint >>> 54 & 31)) << Integer.SIZE;
    }

    /** Its low bits, with one fewer if that bucket has yet to be split off. */
    private int bucketOf(long fingerprint) {
        int half = Integer.highestOneBit(buckets);
        int bucket = (int) fingerprint & (2 * half - 1);
        return bucket < buckets ? bucket : bucket - half;
    }
}
