package org.breakwater.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.config.text.Counts;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.ports.gateway.LinkSettings;
import org.breakwater.sequencer.SystemClock;
import org.breakwater.server.RunSettings;

/** What is valid in an exchange file, but is probably not what its author meant. */
final class Warnings {
    private static final int OTTO_ROOT = 5;

    private Warnings() {}

    static Optional<String> ofExpiredSeries(ReferenceData listed) {
        LocalDate yesterday = SystemClock.today().minusDays(1);
        List<Series> expired = listed.series.listed().stream()
                .filter(series -> series.expiresBy(yesterday))
                .toList();
        if (expired.isEmpty()) {
            return Optional.empty();
        }
        Series first = expired.get(0);
        String others = expired.size() == 1
                ? ""
                : ", and " + Counts.of(expired.size() - 1, "series") + " more expired before today";
        return Optional.of(first + " expired on " + first.osi().expiry() + others
                + ". An expired series takes no orders or quotes.");
    }

    static List<String> ofUnknownNodes(RunSettings settings) {
        return settings.cluster().stream()
                .flatMap(cluster -> cluster.settings().nodes().entrySet().stream())
                .filter(node -> node.getValue().isUnresolved())
                .map(node -> "The host '" + node.getValue().getHostString() + "' of node " + node.getKey()
                        + " is not known. The other nodes go on without it until it is.")
                .toList();
    }

    /** OTTO's directory has five bytes for a root. */
    static List<String> ofRoots(ReferenceData listed) {
        if (listed.ports.listed().stream().noneMatch(port -> port.protocol() == Protocol.OTTO)) {
            return List.of();
        }
        Map<String, Set<String>> roots = listed.series.listed().stream()
                .map(series -> series.osi().root())
                .collect(Collectors.groupingBy(
                        root -> root.substring(0, Math.min(root.length(), OTTO_ROOT)),
                        TreeMap::new,
                        Collectors.toCollection(TreeSet::new)));
        return roots.entrySet().stream()
                .filter(alike -> alike.getValue().size() > 1)
                .map(alike -> "OTTO's directory shows " + String.join(" and ", alike.getValue()) + " alike, as "
                        + alike.getKey() + ". Its members must tell those series apart by instrument id.")
                .toList();
    }

    /** A root is usually its class's name, with perhaps a digit or a letter added, as in XYZ1 or SPXW. */
    static List<String> ofStrayRoots(ReferenceData listed) {
        record Use(OptionClass underlying, String root) {}
        Map<String, OptionClass> byName = listed.classes.listed().stream()
                .collect(Collectors.toMap(
                        each -> each.name().toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", ""),
                        each -> each,
                        (one, other) -> one));
        List<String> warnings = new ArrayList<>();
        listed.series.listed().stream()
                .map(series -> new Use(series.underlying(), series.osi().root()))
                .distinct()
                .forEach(use -> Stream.of(
                                use.root(), use.root().substring(0, use.root().length() - 1))
                        .map(byName::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .filter(owner -> !owner.equals(use.underlying()))
                        .ifPresent(owner -> warnings.add("Class " + use.underlying() + " lists series with the root "
                                + use.root() + ", which looks like class " + owner
                                + "'s. See that each class has its own series file.")));
        return warnings;
    }

    /** Every class is listed on every venue, and a venue sees another's prices only through a link. */
    static List<String> ofVenues(ReferenceData listed, RunSettings settings) {
        List<String> warnings = new ArrayList<>();
        List<Venue> venues = listed.venues.listed();
        List<OptionClass> classes = listed.classes.listed();
        for (Venue venue : venues.size() > 1 && !classes.isEmpty() ? venues : List.<Venue>of()) {
            String others = venues.stream()
                    .filter(other -> !other.equals(venue))
                    .map(Venue::name)
                    .collect(Collectors.joining(" and "));
            if (venue.asAwayMarket() == null) {
                warnings.add(venue + " lists " + classes.get(0) + (classes.size() > 1 ? " and more" : "")
                        + " too, and is not linked as an away market, so " + others + " can trade through its prices.");
            } else if (settings.links().stream().noneMatch(link -> link.market().equals(venue.name()))) {
                warnings.add(venue + " is in awayMarkets, but " + others
                        + " will hear no quotes from it until it is under links as well.");
            }
        }
        for (LinkSettings link : settings.links()) {
            if (link.fix().equals(settings.listen().get("fix"))
                    && !link.market().equals(link.venue())) {
                warnings.add("The link " + link.market() + " leads to this exchange's own " + link.venue()
                        + ", which will take its own quotes for another market's. Name the away market " + link.venue()
                        + ".");
            }
        }
        return warnings;
    }
}
