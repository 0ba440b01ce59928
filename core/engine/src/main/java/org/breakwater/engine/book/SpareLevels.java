package org.breakwater.engine.book;

import java.util.ArrayDeque;
import java.util.Deque;
import org.breakwater.engine.messages.Price;

/** Levels that have emptied, for any ladder to use again. The last one given back is still in the processor's cache. */
final class SpareLevels {
    private final Deque<Level> levels = new ArrayDeque<>();

    Level take(Ladder ladder, long price) {
        Level level = levels.isEmpty() ? new Level() : levels.pop();
        level.ladder = ladder;
        level.price = price;
        return level;
    }

    void giveBack(Level level) {
        level.price = Price.NONE;
        levels.push(level);
    }
}
