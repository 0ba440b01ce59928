package org.breakwater.bench.day;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.breakwater.cluster.ClusterSettings;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.messages.Protocol;

/** The day's exchange file, with a password for each of its ports. */
record DayFile(Path config, Map<String, String> passwords) {
    static final String OPERATOR = "ops";

    /**
     * @param postTrade whether there is a depth feed too, and a drop copy for each maker
     * @param orderPorts the protocol of each further member, which is named by {@link #orderPortOf}
     */
    static DayFile write(
            Path folder, Chain chain, int feedPort, AwayMarket away, boolean postTrade, Protocol... orderPorts)
            throws IOException {
        StringBuilder yaml = new StringBuilder("""
                venues: {ISE: {rulebook: ise, tradeRange: {penny: 0.15}}}
                awayMarkets: [AWAY]
                listen: {fix: 0, otto: 0, sqf: 0, console: 0}
                users: {ops: {role: operator}}
                feeds: {ISE: {top: {to: ['%1$d'], requests: '0'}, trade: {to: ['%1$d'], requests: '0'}%5$s}}
                links: {AWAY: {feed: '%2$d', requests: '%3$d', fix: '%4$d', port: LINK, venue: AWAY, passwordFile: link.secret}}
                members:
                  FLOW: {mnemonics: {FLOW: [ISE]}, ports: {FLOW: {protocol: otto, venue: ISE, identifiers: [FLOW]}}}
                """.formatted(
                        feedPort,
                        away.feed.getPort(),
                        away.requests.getLocalPort(),
                        away.fix.getLocalPort(),
                        postTrade ? ", depth: {to: ['" + feedPort + "'], requests: '0'}" : ""));
        List<String> names = new ArrayList<>(List.of(OPERATOR, Customer.NAME));
        for (int maker = 0; maker < Makers.COUNT; maker++) {
            names.add(Makers.nameOf(maker));
            yaml.append(
                    "  %1$s: {badges: {%1$s: [ISE]}, ports: {%1$s: {protocol: sqf, venue: ISE, identifiers: [%1$s]}%2$s}}\n"
                            .formatted(
                                    Makers.nameOf(maker),
                                    postTrade ? ", " + dropOf(maker) + ": {protocol: drop, venue: ISE}" : ""));
            if (postTrade) {
                names.add(dropOf(maker));
            }
        }
        for (int number = 0; number < orderPorts.length; number++) {
            names.add(orderPortOf(number));
            yaml.append(
                    "  %1$s: {mnemonics: {%1$s: [ISE]}, ports: {%1$s: {protocol: %2$s, venue: ISE, identifiers: [%1$s]}}}\n"
                            .formatted(orderPortOf(number), orderPorts[number].label()));
        }
        yaml.append("classes:\n");
        for (int first = 0; first < chain.series; first += Chain.SERIES_IN_A_CLASS) {
            String root = Chain.option(first).root();
            Files.write(
                    folder.resolve(root + ".csv"),
                    IntStream.range(first, first + Chain.SERIES_IN_A_CLASS)
                            .mapToObj(index -> Chain.option(index).symbol())
                            .toList());
            yaml.append("  %1$s: {ticks: penny, seriesFile: %1$s.csv}\n".formatted(root));
        }
        Files.writeString(folder.resolve("link.secret"), "unchecked");
        Path config = Files.writeString(folder.resolve("exchange.yaml"), yaml);
        Map<String, String> passwords = new HashMap<>();
        for (String name : names) {
            passwords.put(name, Passwords.beside(config).generate(name));
        }
        return new DayFile(config, passwords);
    }

    static String orderPortOf(int number) {
        return "F" + (100 + number);
    }

    static String dropOf(int maker) {
        return Makers.nameOf(maker) + "D";
    }

    DayFile forNodes(int count) throws IOException {
        String nodes = ClusterSettings.onLoopback(count, ClusterSettings.USUAL_TIMEOUT).nodes().entrySet().stream()
                .map(node -> node.getKey() + ": {address: " + node.getValue().getPort() + "}")
                .collect(Collectors.joining(", ", "cluster: {nodes: {", "}}\n"));
        Files.writeString(config, nodes, StandardOpenOption.APPEND);
        return this;
    }

    String passwordOf(String name) {
        return requireNonNull(passwords.get(name));
    }
}
