package org.breakwater.cluster;

import io.aeron.driver.DefaultNameResolver;
import io.aeron.driver.NameResolver;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where each node is now. A name may not resolve while its node is down, and may come back with another address. Names
 * are looked up in the background, so that a slow name server holds up no election.
 */
final class Hosts implements NameResolver, AutoCloseable {
    private final ClusterSettings cluster;
    private final InetAddress own;
    private final List<String> names;
    private final Map<String, InetAddress> known = new ConcurrentHashMap<>();
    private final ScheduledExecutorService lookups =
            Executors.newSingleThreadScheduledExecutor(task -> Threads.daemon(task, "breakwater-names"));

    Hosts(ClusterSettings cluster, int node) {
        this.cluster = cluster;
        own = cluster.address(node).getAddress();
        names = cluster.nodes().keySet().stream().map(this::nameOf).toList();
        cluster.nodes().values().stream()
                .filter(address -> !address.isUnresolved())
                .forEach(address -> known.put(address.getHostString(), address.getAddress()));
        ScheduledFuture<?> unused = lookups.scheduleWithFixedDelay(
                () -> names.stream().filter(name -> !name.equals(nameOf(node))).forEach(this::lookUp),
                1,
                1,
                TimeUnit.SECONDS);
    }

    boolean isKnown(int node) {
        return known.containsKey(nameOf(node));
    }

    boolean isANode(InetAddress address) {
        return known.containsValue(address) || (address.isLoopbackAddress() && own.isLoopbackAddress());
    }

    @Override
    public @Nullable InetAddress resolve(String name, String parameter, boolean again) {
        return names.contains(name) ? known.get(name) : DefaultNameResolver.INSTANCE.resolve(name, parameter, again);
    }

    @Override
    public void close() {
        lookups.shutdownNow();
    }

    private String nameOf(int node) {
        return cluster.address(node).getHostString();
    }

    private void lookUp(String name) {
        try {
            List<InetAddress> found = Stream.of(InetAddress.getAllByName(name))
                    .filter(own.getClass()::isInstance)
                    .toList();
            if (!found.isEmpty()) {
                known.compute(name, (unused, last) -> last != null && found.contains(last) ? last : found.get(0));
            }
        } catch (UnknownHostException notNow) {
            // Its last address, if it has had one, is still the best guess.
        }
    }
}
