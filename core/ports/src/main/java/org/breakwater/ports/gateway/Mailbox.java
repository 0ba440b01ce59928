package org.breakwater.ports.gateway;

import org.agrona.collections.IntArrayList;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.ReusedBytes;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.event.Event;
import org.jspecify.annotations.Nullable;

/**
 * Carries news from the engine's thread to a gateway's, in order: how far each port's stream has grown, logins and
 * logoffs, and messages that are not kept. The engine never waits for it, and writes nothing while no gateway reads.
 */
public final class Mailbox {
    /** The gateway's side. */
    public interface Reader {
        /** The stream now has this many messages, and has grown by this many bytes. */
        void onGrown(int port, long messages, long bytes);

        default void onEvent(int port, Event event) {}

        default void onMessage(int port, ReusedBytes message) {}

        /** What a signal means is the protocol's own affair. */
        void onSignal(int port, int signal);

        /** The gateway fell so far behind that messages, and news of growth, were dropped. */
        void onOverrun();
    }

    /** Beyond this, only what a connection of the gateway's own has caused is added, and that is bounded too. */
    private static final int MAX_BYTES = 32 << 20;

    private static final int GROWN = 1;
    private static final int EVENT = 2;
    private static final int MESSAGE = 3;
    private static final int SIGNAL = 4;
    private static final int OVERRUN = 5;

    private final Encoder batch = new Encoder();
    private final Decoder decoder = new Decoder();
    private final ReusedBytes message = new ReusedBytes();
    private Encoder posted = new Encoder();
    private Encoder reading = new Encoder();
    private volatile int postedBytes;
    private volatile @Nullable Runnable wake;
    private boolean overrun;

    /** Sets how the gateway is woken, or that there is none. */
    public synchronized void readBy(@Nullable Runnable wake) {
        this.wake = wake;
        posted.clear();
        postedBytes = 0;
    }

    public boolean isRead() {
        return wake != null;
    }

    boolean isBehind() {
        return postedBytes > MAX_BYTES / 16;
    }

    public void grown(int port, long messages, long bytes) {
        if (hasRoom()) {
            begin(GROWN, port).put(messages).put(bytes).end();
        }
    }

    public void message(int port, byte[] bytes, int length) {
        if (hasRoom()) {
            begin(MESSAGE, port).put(bytes, length).end();
        }
    }

    /** Posts one message to several ports, at the cost of posting it to one. */
    public void message(IntArrayList ports, byte[] bytes, int length) {
        if (!ports.isEmpty() && hasRoom()) {
            begin(MESSAGE, ports.getInt(0)).put(bytes, length).expect(ports.size());
            for (int i = 1; i < ports.size(); i++) {
                batch.put(ports.getInt(i));
            }
            batch.end();
        }
    }

    public void event(int port, Event event) {
        if (isRead()) {
            begin(EVENT, port).end();
            batch.write(event);
        }
    }

    public void signal(int port, int signal) {
        if (isRead()) {
            begin(SIGNAL, port).put(signal).end();
        }
    }

    /** Hands over what the batch has written. */
    public void post() {
        if (batch.length() > 0) {
            synchronized (this) {
                posted.append(batch.array(), 0, batch.length());
                postedBytes = posted.length();
            }
            batch.clear();
            wake();
        }
    }

    public void wake() {
        Runnable gateway = wake;
        if (gateway != null) {
            gateway.run();
        }
    }

    /** For the gateway's thread. */
    public void deliverTo(Reader reader) {
        if (postedBytes == 0) {
            return;
        }
        reading.clear();
        synchronized (this) {
            Encoder emptied = reading;
            reading = posted;
            posted = emptied;
            postedBytes = 0;
        }
        for (decoder.wrap(reading.array(), 0, reading.length()); decoder.hasNext(); ) {
            deliver(decoder.begin(), decoder.takeInt(), reader);
        }
    }

    private void deliver(int kind, int port, Reader reader) {
        switch (kind) {
            case GROWN -> reader.onGrown(port, decoder.take(), decoder.take());
            case EVENT -> reader.onEvent(port, decoder.nextEvent());
            case SIGNAL -> reader.onSignal(port, decoder.takeInt());
            case MESSAGE -> {
                decoder.take(message);
                for (int each = port; each != Directory.NONE; each = decoder.takeInt()) {
                    reader.onMessage(each, message);
                }
            }
            default -> reader.onOverrun();
        }
    }

    private boolean hasRoom() {
        boolean full = postedBytes + batch.length() > MAX_BYTES;
        if (full && !overrun) {
            begin(OVERRUN, Directory.NONE).end();
        }
        overrun = full;
        return !full && isRead();
    }

    private Encoder begin(int kind, int port) {
        batch.begin(kind);
        return batch.put(port);
    }
}
