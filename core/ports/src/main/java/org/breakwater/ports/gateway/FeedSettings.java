package org.breakwater.ports.gateway;

import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.util.List;
import java.util.Optional;

/**
 * Where one of a venue's feeds goes.
 *
 * @param kind top, depth, trade, order or spread
 * @param to unicast addresses or multicast groups
 * @param requests where its re-request server listens
 * @param via the interface for multicast
 * @param glimpse where its snapshots are served, which only top and depth have
 */
public record FeedSettings(
        String venue,
        String kind,
        List<InetSocketAddress> to,
        InetSocketAddress requests,
        Optional<NetworkInterface> via,
        Optional<InetSocketAddress> glimpse) {
    public static final List<String> KINDS = List.of("top", "trade", "order", "spread", "depth");

    public FeedSettings(
            String venue,
            String kind,
            List<InetSocketAddress> to,
            InetSocketAddress requests,
            Optional<NetworkInterface> via) {
        this(venue, kind, to, requests, via, Optional.empty());
    }
}
