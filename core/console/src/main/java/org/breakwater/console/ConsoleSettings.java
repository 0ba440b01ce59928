package org.breakwater.console;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import org.breakwater.console.access.User;
import org.breakwater.console.api.Reloading;

/**
 * Where the console listens, who may log in, and what the process around it lends it.
 *
 * @param users as they are now, since a reload may change them
 */
public record ConsoleSettings(
        InetSocketAddress address,
        Supplier<Map<String, User>> users,
        Optional<SSLContext> tls,
        Optional<Supplier<NodeStatus>> node,
        List<Reading> readings,
        Reloading reloading) {
    public ConsoleSettings(InetSocketAddress address, Map<String, User> users, Optional<SSLContext> tls) {
        this(address, () -> users, tls, Optional.empty(), List.of(), Reloading.NO_FILE);
    }

    /** These settings, on a node of a cluster. */
    public ConsoleSettings on(Supplier<NodeStatus> status) {
        return new ConsoleSettings(address, users, tls, Optional.of(status), readings, reloading);
    }

    /** These settings, in a process that has ports and an exchange file. */
    public ConsoleSettings with(Supplier<Map<String, User>> currentUsers, List<Reading> ofPorts, Reloading ofFile) {
        return new ConsoleSettings(address, currentUsers, tls, node, ofPorts, ofFile);
    }
}
