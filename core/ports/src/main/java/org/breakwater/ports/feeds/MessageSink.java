package org.breakwater.ports.feeds;

/** Takes whole messages: a feed's stream, or a snapshot. */
@FunctionalInterface
interface MessageSink {
    void append(byte[] message, int offset, int length);
}
