package org.breakwater.console;

import java.util.function.Supplier;

/** A gauge of {@code /metrics} that the process around the console supplies, with one label. */
public record Reading(String name, String description, String label, String labelValue, Supplier<Number> value) {
    /** While one of these is 0, {@code /health} names the feed. */
    public static final String FEED_UP = "feed.up";
}
