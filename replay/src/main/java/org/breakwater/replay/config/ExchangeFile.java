package org.breakwater.replay.config;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.journal.Durability;
import org.breakwater.replay.text.Yaml;

/**
 * An exchange file that has been checked.
 *
 * @param definitions its reference data, as commands
 * @param reference what those commands list
 * @param listen the address of each service that is to run
 */
public record ExchangeFile(
        List<Definition> definitions,
        ReferenceData reference,
        Durability durability,
        Map<String, InetSocketAddress> listen) {
    private static final List<String> SERVICES = List.of("fix");

    public static ExchangeFile read(Path file) {
        return of(Yaml.read(file));
    }

    public static ExchangeFile of(Yaml root) {
        root.only(
                "venues",
                "crossMarket",
                "awayMarkets",
                "classes",
                "clearingMembers",
                "members",
                "durability",
                "listen");
        ListingReader listings = new ListingReader(root);
        Durability durability = root.find("durability")
                .map(yaml -> yaml.as(ExchangeFile::durability))
                .orElse(Durability.SYNC);
        root.find("listen").ifPresent(listen -> listen.only(SERVICES));
        Map<String, InetSocketAddress> listen = new LinkedHashMap<>();
        root.mapAt("listen").forEach((service, yaml) -> {
            InetSocketAddress address = yaml.as(Addresses::parse);
            if (address.getPort() != 0 && listen.containsValue(address)) {
                throw yaml.error("another service already listens on " + yaml.text());
            }
            listen.put(service, address);
        });
        return new ExchangeFile(listings.definitions(), listings.reference(), durability, listen);
    }

    /** The same exchange, on whatever loopback ports the system has free. */
    public ExchangeFile onFreePorts() {
        Map<String, InetSocketAddress> free = new LinkedHashMap<>(listen);
        free.replaceAll((service, address) -> Addresses.parse("0"));
        return new ExchangeFile(definitions, reference, durability, free);
    }

    private static Durability durability(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "sync" -> Durability.SYNC;
            case "os" -> Durability.OS;
            default -> throw new IllegalArgumentException("'" + text + "' is not one of sync, os");
        };
    }
}
