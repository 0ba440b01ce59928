package org.breakwater.console.board;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.Memo;

/** The last few of something, each as a frame or two in a buffer that is used again. The journal has the rest. */
final class Recent {
    private final List<Memo> items = new ArrayList<>();
    private final int limit;
    private int count;
    private int next;

    Recent(int limit) {
        this.limit = limit;
    }

    void add(Encoder frames) {
        nextItem().clear().append(frames.array(), 0, frames.length());
    }

    /** Copies, which another thread may read. */
    List<Decoder> newestFirst() {
        return IntStream.rangeClosed(1, count)
                .mapToObj(age -> new Decoder().wrap(item(age).toByteArray()))
                .toList();
    }

    void save(Encoder out) {
        out.begin(0);
        out.put(count);
        for (int age = count; age > 0; age--) {
            out.put(item(age));
        }
        out.end();
    }

    void restore(Decoder saved) {
        saved.begin();
        for (int left = saved.takeInt(); left > 0; left--) {
            saved.take(nextItem());
        }
    }

    private Memo item(int age) {
        return items.get(Math.floorMod(next - age, limit));
    }

    private Memo nextItem() {
        if (next == items.size()) {
            items.add(new Memo());
        }
        Memo item = items.get(next);
        next = (next + 1) % limit;
        count = Math.min(count + 1, limit);
        return item;
    }
}
