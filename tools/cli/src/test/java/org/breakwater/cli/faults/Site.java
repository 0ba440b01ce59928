package org.breakwater.cli.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.Day;
import org.breakwater.sequencer.Entries;
import org.breakwater.sequencer.SystemClock;

/** A cluster of the shipped jar, with members that trade on it without a pause. */
final class Site {
    static final Duration TIMEOUT = Duration.ofSeconds(1);

    /** For nodes to start, elect and catch up, on a busy machine. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    final Told told = new Told();
    final Network network;
    final List<Machine> machines = new ArrayList<>();
    final long midnight = Times.midnightAfter(SystemClock.today());

    private final List<Member> roaming;

    /** One for each node, so that a leader which has been cut off is still asked. */
    private final List<OttoMember> loyal;

    Site(int count, Path jar, Path folder) throws Exception {
        List<Integer> nodes = IntStream.rangeClosed(1, count).boxed().toList();
        network = new Network(nodes);
        Path config = write(folder, nodes);
        for (int node : nodes) {
            machines.add(new Machine(node, jar, config));
        }
        roaming = List.of(
                new OttoMember(told, nodes, "OTTO"), new FixMember(told, nodes, midnight), new Victims(told, nodes));
        loyal = nodes.stream()
                .map(node -> new OttoMember(told, List.of(node), "ONLY" + node))
                .toList();
        Stream.of(roaming, loyal, List.of(new Subscriber(told)))
                .flatMap(List::stream)
                .forEach(member -> {
                    Thread thread = new Thread(member);
                    thread.setUncaughtExceptionHandler((failed, cause) -> told.require(false, member + ": " + cause));
                    thread.setDaemon(true);
                    thread.start();
                });
    }

    Optional<Machine> leader() {
        return machines.stream().filter(each -> each.role().equals("leader")).findFirst();
    }

    /** The leader, and then the others. */
    List<Machine> cast() {
        await("a leader", () -> leader().isPresent());
        List<Machine> cast = new ArrayList<>(machines);
        leader().ifPresent(leader -> Collections.swap(cast, 0, cast.indexOf(leader)));
        return cast;
    }

    void sendBursts() {
        loyal.forEach(member -> member.burst = 300);
    }

    void hold(double timeouts) {
        try {
            Thread.sleep((long) (timeouts * TIMEOUT.toMillis()));
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    void awaitTrading() {
        long since = System.nanoTime() + 100 * Times.MILLISECOND;
        await("trading", () -> roaming.stream().allMatch(member -> member.lastAnswered > since));
    }

    /** Ends every fault. A majority that is left must trade before the others are started again. */
    void recover() {
        network.mend();
        machines.forEach(Machine::makeRoom);
        machines.forEach(Machine::resume);
        if (machines.stream().filter(Machine::isInDoubt).count() <= machines.size() / 2) {
            awaitTrading();
        }
        await("every node to follow", () -> {
            startThoseDown();
            return machines.stream()
                            .filter(each -> each.role().equals("follower"))
                            .count()
                    == machines.size() - 1;
        });
        awaitTrading();
        machines.stream().filter(each -> !each.role().equals("silent")).forEach(Machine::onRecovered);
    }

    /** Stops the cluster, and holds every node's journal to what the members were told. */
    String audit() {
        Stream.concat(roaming.stream(), loyal.stream()).forEach(member -> member.isTrading = false);
        hold(1);
        await(
                "the journals to be level",
                () -> machines.stream()
                                .map(each -> each.health().path("inputs").asLong(-each.node))
                                .distinct()
                                .count()
                        == 1);
        List<Machine> cast = cast();
        cast.forEach(each ->
                assertThat(each.terminate()).as("node %d's status", each.node).isZero());
        List<String> first = entriesOf(cast.get(0).data);
        for (Machine each : cast) {
            told.assertIsIn(each.data);
            List<String> entries = entriesOf(each.data);
            int common = Math.min(first.size(), entries.size());
            assertThat(entries.subList(0, common).equals(first.subList(0, common)))
                    .as("node %d's journal is the leader's", each.node)
                    .isTrue();
        }
        assertThat(told.kills).isNotEmpty();
        assertThat(told.repeats).hasPositiveValue();
        return "%,d orders and %,d kills acknowledged and kept, %,d messages sent again unchanged, %d days"
                .formatted(
                        told.orders.size(),
                        told.kills.size(),
                        told.repeats.get(),
                        Day.findIn(cast.get(0).data).size());
    }

    void await(String what, BooleanSupplier condition) {
        for (long limit = System.nanoTime() + PATIENCE.toNanos(); !condition.getAsBoolean(); hold(0.1)) {
            told.assertNoBreach();
            machines.forEach(Machine::isUp);
            if (System.nanoTime() - limit > 0) {
                machines.forEach(Machine::dumpThreads);
                throw new AssertionError("waited in vain for " + what + ", with "
                        + machines.stream().map(Machine::health).toList());
            }
        }
    }

    private void startThoseDown() {
        for (Machine machine : machines) {
            if (!machine.isUp()) {
                machine.start();
            }
        }
    }

    private static List<String> entriesOf(Path journal) {
        List<String> all = new ArrayList<>();
        for (Day day : Day.findIn(journal)) {
            try (Entries entry = new Entries(day, day.openingSequence() + 1)) {
                while (entry.next()) {
                    all.add(entry.sequence() + " " + entry.timeNanos() + " " + entry.inputCode() + " "
                            + entry.events().size());
                }
            }
        }
        return all;
    }

    private static Path write(Path folder, List<Integer> nodes) throws IOException, GeneralSecurityException {
        List<String> otto = Stream.concat(Stream.of("OTTO"), nodes.stream().map(node -> "ONLY" + node))
                .toList();
        List<String> victims =
                IntStream.range(0, Victims.COUNT).mapToObj(Victims::nameOf).toList();
        Path config = Files.writeString(folder.resolve("exchange.yaml"), """
                venues: {ISE: {rulebook: ise}}
                classes: {XYZ: {ticks: penny, series: [XYZ300118C00100000]}}
                members:
                  FLOW:
                    mnemonics: {FLOW: [ISE]}
                    ports:
                      FIX: {protocol: fix, venue: ISE, identifiers: [FLOW]}
                %s%susers: {ops: {role: operator}}
                diskReserve: 32MiB
                listen: {fix: '0.0.0.0:%d', otto: '0.0.0.0:%d', console: '0.0.0.0:%d'}
                feeds: {ISE: {top: {to: '%s:%d', requests: '0.0.0.0:9102'}}}
                cluster:
                  timeout: %dms
                  nodes:
                %s""".formatted(
                        lines(otto, "      %s: {protocol: otto, venue: ISE, identifiers: [FLOW]}"),
                        lines(
                                victims,
                                "  %1$s: {mnemonics: {%1$s: [ISE]}, ports: {%1$s: {protocol: otto, venue: ISE, identifiers: [%1$s]}}}"),
                        FixMember.PORT,
                        OttoMember.PORT,
                        Machine.CONSOLE,
                        Network.MEMBERS,
                        Subscriber.PORT,
                        TIMEOUT.toMillis(),
                        nodes.stream()
                                .map(node -> "    %d: {address: '%s:9500'}\n".formatted(node, Network.hostOf(node)))
                                .collect(Collectors.joining())));
        // One round of the hash, since there are so many logins.
        byte[] salt = "salt".getBytes(UTF_8);
        byte[] hash = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
                .generateSecret(new PBEKeySpec(Member.PASSWORD.toCharArray(), salt, 1, 256))
                .getEncoded();
        Files.writeString(
                folder.resolve("exchange.passwords"),
                lines(
                        Stream.of(List.of("FIX", "ops"), otto, victims)
                                .flatMap(List::stream)
                                .toList(),
                        "%s:pbkdf2-sha512:1:" + HexFormat.of().formatHex(salt) + ":"
                                + HexFormat.of().formatHex(hash)));
        return config;
    }

    private static String lines(List<String> names, String format) {
        return names.stream().map(name -> String.format(format, name) + "\n").collect(Collectors.joining());
    }
}
