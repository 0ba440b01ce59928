package org.breakwater.bench.day;

import java.nio.ByteBuffer;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;

/** One member's requests as raw bytes, in the order that they are to be sent. Series count from 0. */
interface OrderPort {
    int QTY = 5;

    byte[] logIn(String password);

    byte[] enter(String id, int series, Side side, int cents, TimeInForce tif);

    /** Of a bid, as is a cancel. */
    byte[] replace(String id, String newId, int series, int cents);

    byte[] cancel(String id, String newId, int series);

    /**
     * Takes the whole messages out of a buffer, and counts the IOC orders that they cancel.
     *
     * @throws IllegalStateException if one refuses a request
     */
    int read(ByteBuffer answers);
}
