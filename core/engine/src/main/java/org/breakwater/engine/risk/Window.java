package org.breakwater.engine.risk;

import java.util.Arrays;
import java.util.function.Consumer;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.messages.saved.SavedCount;
import org.breakwater.engine.reference.Limit;

/** What one market-wide limit has counted, and when. */
final class Window {
    final Limit limit;
    boolean passed;

    /** A ring of pairs of a time and a count, oldest first, without the latest. */
    private long[] earlier = new long[8];

    private int oldest;
    private int end;

    /** A batch of inputs has one stamp, so under load there is an entry for each batch and not for each order. */
    private long latestTime;

    private long latestCount;

    /** Entries up to this time no longer count. They are dropped only when that could matter. */
    private long lapsedThrough = Long.MIN_VALUE;

    private long total;

    Window(Limit limit) {
        this.limit = limit;
    }

    /** True if it is then over its limit. */
    boolean count(long now, long count) {
        lapsedThrough = Math.max(lapsedThrough, now - limit.window());
        add(now, count);
        return total > limit.max() && total() > limit.max();
    }

    void add(long time, long count) {
        if (time != latestTime && latestCount > 0) {
            if (end - oldest == earlier.length) {
                makeRoom();
            }
            earlier[indexOf(end)] = latestTime;
            earlier[indexOf(end) + 1] = latestCount;
            end += 2;
            latestCount = 0;
        }
        latestTime = time;
        latestCount += count;
        total += count;
    }

    long total() {
        dropLapsed();
        return total;
    }

    void clear() {
        oldest = end;
        latestCount = 0;
        total = 0;
        passed = false;
    }

    void save(Consumer<Saved> out) {
        dropLapsed();
        SavedCount saved = new SavedCount();
        saved.limit = limit.number();
        for (int at = oldest; at != end; at += 2) {
            saved.time = earlier[indexOf(at)];
            saved.count = earlier[indexOf(at) + 1];
            out.accept(saved);
        }
        if (latestCount > 0) {
            saved.time = latestTime;
            saved.count = latestCount;
            out.accept(saved);
        }
    }

    private void dropLapsed() {
        for (; oldest != end && earlier[indexOf(oldest)] <= lapsedThrough; oldest += 2) {
            total -= earlier[indexOf(oldest) + 1];
        }
    }

    private void makeRoom() {
        dropLapsed();
        if (end - oldest == earlier.length) {
            // With a copy in each half, every entry is where the longer ring looks for it.
            long[] twice = Arrays.copyOf(earlier, 2 * earlier.length);
            System.arraycopy(earlier, 0, twice, earlier.length, earlier.length);
            earlier = twice;
        }
    }

    private int indexOf(int at) {
        return at & (earlier.length - 1);
    }
}
