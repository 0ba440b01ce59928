package org.breakwater.engine.book;

/**
 * A place in a level's queue. The queue is a ring through its orders and the level itself, so that joining and leaving
 * need no test for an end, which the processor would guess wrongly half the time.
 */
abstract class Link {
    Link ahead = this;
    Link behind = this;

    /** When an order took its place in the queue. Lower is older, and a level's own is the lowest. */
    long priority;
}
