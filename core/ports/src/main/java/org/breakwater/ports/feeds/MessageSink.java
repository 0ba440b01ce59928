package org.breakwater.ports.feeds;

import org.breakwater.ports.wire.MessageWriter;

/** Takes whole messages: a feed's stream, or a snapshot. */
@FunctionalInterface
interface MessageSink {
    MessageSink NONE = message -> {};

    void append(MessageWriter message);
}
