package org.breakwater.sequencer;

/**
 * How hard the pipeline is working.
 *
 * @param waiting the ring's slots that the engine has yet to reach
 * @param syncs how often this process has forced the input journal
 * @param syncNanos how long that has taken in all
 */
public record Load(long waiting, long slots, long syncs, long syncNanos) {}
