package org.breakwater.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.config.text.Counts;
import org.breakwater.console.access.User;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Member;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Schedule;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.server.Addresses;
import org.breakwater.server.Roster;
import org.breakwater.server.RunSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Validate an exchange file, and print what it defines.",
        footer = "%nExample:%n  breakwater check my-exchange/exchange.yaml")
final class CheckCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The exchange file.")
    Path file = Path.of("");

    @Option(names = "--node", paramLabel = "N", description = "Check it as this node of its cluster would run it.")
    @Nullable
    Integer node;

    @Override
    public Integer call() throws IOException {
        ExchangeFile exchange = ExchangeFile.read(file);
        RunSettings settings = node == null
                ? RunSettings.of(exchange)
                : RunSettings.of(exchange).onNode(node);
        ReferenceData listed = exchange.reference();
        for (Venue venue : listed.venues.listed()) {
            row(
                    "venue",
                    venue,
                    venue.rulebook().label() + " rulebook, " + rangesOf(venue)
                            + (listed.reachOf(venue) == venue.bit() ? "" : ", cross-market") + hoursOf(venue));
        }
        listed.markets
                .listed()
                .forEach(market -> row(
                        "market",
                        market,
                        listed.venues.find(market.name()) == null ? "away" : "away, for the other venues"));
        Map<OptionClass, List<Series>> series =
                listed.series.listed().stream().collect(Collectors.groupingBy(Series::underlying));
        listed.classes
                .listed()
                .forEach(each -> row(
                        "class", each, each.ticks().label() + ", " + summaryOf(series.getOrDefault(each, List.of()))));
        listed.clearingMembers
                .listed()
                .forEach(each -> row(
                        "clearing", each, each.wantsReentryNotices() ? "gets re-entry notices" : "gets no notices"));
        for (Member member : listed.members.listed()) {
            row(
                    "member",
                    member,
                    namesOf(listed.identifiers.listed().stream()
                            .filter(each -> each.member().equals(member))
                            .toList()));
        }
        listed.groups.listed().forEach(group -> row("group", group, namesOf(group.identifiers())));
        listed.limits
                .listed()
                .forEach(limit -> row(
                        "limit",
                        limit,
                        "at most " + limit.max() + " " + limit.counts().label() + " in "
                                + Times.formatDuration(limit.window())));
        listed.quoteLimits
                .listed()
                .forEach(limit -> row(
                        "limit",
                        limit,
                        "on quotes, in "
                                + Times.formatDuration(limit.thresholds().window())));
        Passwords passwords = Passwords.beside(file, Roster.of(settings.users())::admits);
        for (Port port : listed.ports.listed()) {
            row(
                    "port",
                    port,
                    port.protocol().label() + " to " + port.venue() + " for "
                            + (port.identifiers().isEmpty()
                                    ? "all that " + port.member() + " may see"
                                    : namesOf(port.identifiers()))
                            + (passwords.has(port.name()) ? "" : "; no password yet"));
        }
        for (User user : settings.users().values()) {
            row(
                    "user",
                    user.name(),
                    user.role().label()
                            + (user.firm().isEmpty() ? "" : " of " + user.firm())
                            + (passwords.has(user.name()) ? "" : "; no password yet")
                            + passwords.tokens().labelsOf(user.name()).stream()
                                    .map(label -> "; token " + label)
                                    .collect(Collectors.joining()));
        }
        settings.listen()
                .forEach((service, address) -> row(
                        "listen",
                        service,
                        Addresses.format(address) + (settings.tls().containsKey(service) ? ", with TLS" : "")));
        settings.feeds()
                .forEach(feed -> row(
                        "feed",
                        feed.venue() + "." + feed.kind(),
                        "to " + feed.to().stream().map(Addresses::format).collect(Collectors.joining(", "))));
        settings.links()
                .forEach(link -> row(
                        "link",
                        link.market(),
                        "hears " + Addresses.format(link.feed()) + ", routes to " + Addresses.format(link.fix())));
        settings.cluster()
                .ifPresent(cluster -> cluster.settings()
                        .nodes()
                        .forEach((number, address) -> row(
                                "node",
                                number,
                                Addresses.format(address)
                                        + cluster.listenOf(number).entrySet().stream()
                                                .map(service -> ", " + service.getKey() + " "
                                                        + Addresses.format(service.getValue()))
                                                .collect(Collectors.joining()))));
        Stream.of(
                        Warnings.ofExpiredSeries(listed).stream().toList(),
                        Warnings.ofVenues(listed, settings),
                        Warnings.ofUnknownNodes(settings),
                        Warnings.ofRoots(listed),
                        Warnings.ofStrayRoots(listed))
                .flatMap(List::stream)
                .forEach(warning -> System.out.println("Warning: " + warning));
        System.out.println(
                "Valid, with durability " + settings.durability().name().toLowerCase(Locale.ROOT) + ".");
        return ExitStatus.FINE;
    }

    /** Enough to show a file that was misread: no puts, a stray root, or a strike that is a thousand times out. */
    private static String summaryOf(List<Series> series) {
        if (series.isEmpty()) {
            return "0 series";
        }
        List<Osi> options = series.stream().map(Series::osi).toList();
        List<String> roots = options.stream().map(Osi::root).distinct().sorted().toList();
        List<LocalDate> expiries =
                options.stream().map(Osi::expiry).distinct().sorted().toList();
        LongSummaryStatistics strikes = options.stream().mapToLong(Osi::strike).summaryStatistics();
        long calls = options.stream().filter(Osi::call).count();
        return "%s: %s and %s; %s %s; %s, %s; strikes %s"
                .formatted(
                        Counts.of(options.size(), "series"),
                        Counts.of(calls, "call"),
                        Counts.of(options.size() - calls, "put"),
                        roots.size() == 1 ? "root" : "roots",
                        String.join(", ", roots),
                        Counts.of(expiries.size(), "expiry"),
                        rangeOf(
                                expiries.get(0).toString(),
                                expiries.get(expiries.size() - 1).toString()),
                        rangeOf(Price.format(strikes.getMin()), Price.format(strikes.getMax())));
    }

    private static String rangeOf(String first, String last) {
        return first.equals(last) ? first : first + " to " + last;
    }

    private static String hoursOf(Venue venue) {
        Schedule hours = venue.schedule();
        return hours == null ? ", always open" : ", open " + hours.open() + " to " + hours.close() + " " + hours.zone();
    }

    private static String rangesOf(Venue venue) {
        String ranges = Stream.of(Ticks.values())
                .filter(ticks -> venue.tradeRange(ticks) != Price.NONE)
                .map(ticks -> Price.format(venue.tradeRange(ticks)) + " " + ticks.label())
                .collect(Collectors.joining(" / "));
        return ranges.isEmpty() ? "no trade range" : "trade range " + ranges;
    }

    private static String namesOf(List<Identifier> identifiers) {
        return identifiers.stream().map(Identifier::name).collect(Collectors.joining(", "));
    }

    private static void row(String kind, Object name, String details) {
        System.out.printf("%-9s %-12s %s%n", kind, name, details);
    }
}
