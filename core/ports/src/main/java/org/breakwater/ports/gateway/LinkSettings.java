package org.breakwater.ports.gateway;

import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.util.Optional;

/**
 * How to reach an away market.
 *
 * @param feed where its Top of Market feed arrives: a local address, or a multicast group
 * @param requests its re-request server
 * @param port our SenderCompID there
 * @param venue its TargetCompID
 */
public record LinkSettings(
        String market,
        InetSocketAddress feed,
        InetSocketAddress requests,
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
