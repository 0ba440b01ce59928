package org.breakwater.engine.sessions;

import java.util.Arrays;
import org.breakwater.engine.reference.Port;
import org.jspecify.annotations.Nullable;

/** Which ports are logged in, and when each last spoke. Every message comes here, so it is two flat arrays. */
final class LastHeard {
    private @Nullable Port[] live = {};
    private long[] times = {};

    @Nullable
    Port portIfLive(int number) {
        return number >= 0 && number < live.length ? live[number] : null;
    }

    long of(int number) {
        return number < times.length ? times[number] : 0;
    }

    void hear(int number, long now) {
        times[number] = now;
    }

    void set(Port port, boolean isLive, long time) {
        if (port.number() >= live.length) {
            live = Arrays.copyOf(live, 2 * port.number());
            times = Arrays.copyOf(times, live.length);
        }
        live[port.number()] = isLive ? port : null;
        times[port.number()] = time;
    }
}
