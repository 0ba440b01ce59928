package org.breakwater.console;

import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import org.breakwater.console.access.User;

/** Where the console listens, who may log in, and its TLS key if it has one. None of it is journaled. */
public record ConsoleSettings(
        InetSocketAddress address,
        Map<String, User> users,
        Optional<SSLContext> tls,
        Optional<Supplier<Standing>> node) {
    public ConsoleSettings(InetSocketAddress address, Map<String, User> users, Optional<SSLContext> tls) {
        this(address, users, tls, Optional.empty());
    }

    /** The same, on a node of a cluster. */
    public ConsoleSettings on(Supplier<Standing> standing) {
        return new ConsoleSettings(address, users, tls, Optional.of(standing));
    }
}
