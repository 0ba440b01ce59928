package org.breakwater.ports.gateway;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.util.List;
import java.util.Optional;

/**
 * How to reach an away market.
 *
 * @param feed where its Top of Market feed arrives: a local address, or a multicast group
 * @param requests its re-request server
 * @param from the hosts that its feed and its answers come from
 * @param port our SenderCompID there
 * @param venue its TargetCompID
 */
public record LinkSettings(
        String market,
        InetSocketAddress feed,
        InetSocketAddress requests,
        List<InetAddress> from,
        Optional<NetworkInterface> via,
        InetSocketAddress fix,
        String port,
        String venue,
        String password) {
    @Override
    public String toString() {
        return "the link to " + market;
    }
}
