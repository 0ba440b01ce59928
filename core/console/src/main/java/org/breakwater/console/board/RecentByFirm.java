package org.breakwater.console.board;

import java.util.function.IntFunction;
import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.reference.Listing;

/** The last few of something, for each member or clearing member. */
final class RecentByFirm {
    private final Int2ObjectHashMap<Recent> lists = new Int2ObjectHashMap<>();
    private final IntFunction<Recent> newList;

    RecentByFirm(int limit) {
        newList = firm -> new Recent(limit);
    }

    Recent of(Listing firm) {
        return lists.computeIfAbsent(firm.number(), newList);
    }

    void save(Encoder out) {
        out.begin(0);
        out.put(lists.size()).end();
        lists.forEach((firm, list) -> {
            out.begin(0);
            out.put(firm).end();
            list.save(out);
        });
    }

    void restore(Decoder saved) {
        saved.begin();
        for (int left = saved.takeInt(); left > 0; left--) {
            saved.begin();
            lists.computeIfAbsent(saved.takeInt(), newList).restore(saved);
        }
    }
}
