package org.breakwater.sequencer;

import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventSink;
import org.jspecify.annotations.Nullable;

/** Gathers the events of the input in hand. */
final class Output implements EventSink {
    final Encoder encoder = new Encoder();
    int count;

    /** Set once recovery is over, so that it hears only what is new. */
    @Nullable
    Listener listener;

    private long sequence;
    private long timeNanos;

    void begin(long sequence, long timeNanos) {
        this.sequence = sequence;
        this.timeNanos = timeNanos;
        encoder.clear();
        count = 0;
    }

    @Override
    public void onEvent(Event event) {
        encoder.onEvent(event);
        count++;
        if (listener != null) {
            listener.onEvent(sequence, timeNanos, event);
        }
    }
}
