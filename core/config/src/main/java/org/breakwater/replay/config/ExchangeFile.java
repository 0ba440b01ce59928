package org.breakwater.replay.config;

import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;
import org.breakwater.config.ListingReader;
import org.breakwater.config.text.Yaml;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.reference.ReferenceData;

/**
 * An exchange file whose reference data has been checked.
 *
 * @param definitions that data, as commands
 * @param reference what those commands list
 * @param root the file itself, for the sections that only a running exchange reads
 */
@API(status = STABLE)
public record ExchangeFile(List<Definition> definitions, ReferenceData reference, Yaml root) {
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
                "waitStrategy",
                "diskReserve",
                "listen",
                "users",
                "tls",
                "feeds",
                "links",
                "cluster");
        ListingReader listings = new ListingReader(root);
        return new ExchangeFile(listings.definitions(), listings.reference(), root);
    }
}
