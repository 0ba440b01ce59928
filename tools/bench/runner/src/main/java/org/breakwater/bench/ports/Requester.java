package org.breakwater.bench.ports;

import java.io.IOException;

/** A member each of whose requests gets one answer. Its session lasts until the exchange closes. */
@FunctionalInterface
interface Requester {
    void request(long id) throws IOException;
}
