package org.breakwater.console;

import java.util.function.Supplier;

/** A gauge of {@code /metrics} that the process around the console supplies, with one label. */
public record Reading(String name, String description, String label, String labelValue, Supplier<Number> value) {}
