package org.breakwater.ports.gateway;

import java.net.InetSocketAddress;
import java.util.Optional;
import javax.net.ssl.SSLContext;

/** Where a protocol takes connections, and with what key if they are encrypted. */
public record Listen(InetSocketAddress address, Optional<SSLContext> tls) {
    public Listen(InetSocketAddress address) {
        this(address, Optional.empty());
    }
}
