package org.breakwater.engine.book;

import org.jspecify.annotations.Nullable;

/** A cursor on the queue at one price. It is good until a {@link Ladder} is next asked for a level. */
public final class Level {
    private final Levels levels;
    private int level;
    private long price;

    Level(Levels levels) {
        this.levels = levels;
    }

    Level at(int level, long price) {
        this.level = level;
        this.price = price;
        return this;
    }

    public long price() {
        return price;
    }

    public long qty() {
        return levels.qty(level);
    }

    public long shown() {
        return levels.shown(level);
    }

    public @Nullable Order oldest() {
        return levels.oldest(level);
    }
}
