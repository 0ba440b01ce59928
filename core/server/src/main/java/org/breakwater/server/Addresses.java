package org.breakwater.server;

import java.net.InetSocketAddress;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Socket addresses as the exchange file writes them. */
public final class Addresses {
    private static final Pattern ADDRESS = Pattern.compile("(?:(.+):)?(\\d{1,5})");
    private static final int MAX_PORT = 65_535;

    private Addresses() {}

    /** {@code host:port}, or a port alone for loopback. Port 0 lets the system choose. */
    public static InetSocketAddress parse(String text) {
        return requireResolved(parseEvenIfUnknown(text));
    }

    /** For another node's address, whose name may not resolve while that node is down. */
    static InetSocketAddress parseEvenIfUnknown(String text) {
        Matcher parts = ADDRESS.matcher(text);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > MAX_PORT) {
            throw new IllegalArgumentException("'" + text + "' is not an address, such as 127.0.0.1:9001");
        }
        return new InetSocketAddress(
                parts.group(1) == null ? "127.0.0.1" : parts.group(1), Integer.parseInt(parts.group(2)));
    }

    static InetSocketAddress requireResolved(InetSocketAddress address) {
        if (address.isUnresolved()) {
            throw new IllegalArgumentException("the host '" + address.getHostString() + "' is not known");
        }
        return address;
    }

    public static String format(InetSocketAddress address) {
        return address.isUnresolved()
                ? formatAsGiven(address)
                : format(address.getAddress().getHostAddress(), address.getPort());
    }

    /** With the host's name if it was given one, which is what a certificate is for. */
    static String formatAsGiven(InetSocketAddress address) {
        return format(address.getHostString(), address.getPort());
    }

    private static String format(String host, int port) {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
