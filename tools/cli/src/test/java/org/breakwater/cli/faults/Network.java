package org.breakwater.cli.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/**
 * A network namespace for each node, on a bridge. The members are on the bridge itself, and no fault comes between them
 * and a node, so a leader that has been cut off can still mislead them. It must run in namespaces of its own.
 */
final class Network {
    static final String MEMBERS = "10.77.0.100";

    private final List<Integer> nodes;
    private BiPredicate<Integer, Integer> isCut = (from, to) -> false;
    private int lossPercent;
    private String cutPorts = "0-65535";
    private int largestPacket = 1_500;

    Network(List<Integer> nodes) {
        this.nodes = nodes;
        run("mount -t tmpfs none /run", "");
        run("ip -batch -", """
                link set lo up
                link add hub type bridge
                address add %s/24 dev hub
                link set hub up
                """.formatted(MEMBERS));
        for (int node : nodes) {
            run("ip -batch -", """
                    netns add node%1$d
                    link add to%1$d type veth peer name eth netns node%1$d
                    link set to%1$d master hub up
                    """.formatted(node));
            run("ip -n node" + node + " -batch -", """
                    link set lo up
                    address add %s/24 dev eth
                    link set eth up
                    """.formatted(hostOf(node)));
        }
    }

    static String hostOf(int node) {
        return "10.77.0." + node;
    }

    /** In place of any earlier partition. */
    void partition(BiPredicate<Integer, Integer> isCut) {
        this.isCut = isCut;
        cutPorts = "0-65535";
        apply();
    }

    /** Only its own ports are shut. Aeron's acknowledgements still reach it, so it can go on speaking for ever. */
    void firewall(int node) {
        isCut = (from, to) -> to == node;
        cutPorts = "9500-9503";
        apply();
    }

    void lose(int percent) {
        lossPercent = percent;
        apply();
    }

    void dropOver(int bytes) {
        largestPacket = bytes;
        apply();
    }

    void mend() {
        lossPercent = 0;
        largestPacket = 1_500;
        partition((from, to) -> false);
    }

    /** One change to the bridge's rules, so that nothing slips through between two partitions. */
    private void apply() {
        String cuts = nodes.stream()
                .flatMap(from -> nodes.stream()
                        .filter(to -> isCut.test(from, to))
                        .map(to -> "ip saddr %s ip daddr %s udp dport %s drop\n"
                                .formatted(hostOf(from), hostOf(to), cutPorts)))
                .collect(Collectors.joining());
        run("nft -f -", """
                flush ruleset
                table bridge faults {
                chain between {
                type filter hook forward priority 0
                %s
                meta protocol ip numgen random mod 101 < %d drop
                ip length > %d drop
                }
                }
                """.formatted(cuts, lossPercent, largestPacket));
    }

    static void run(String command, String input) {
        try {
            Process process = new ProcessBuilder(command.split(" "))
                    .redirectErrorStream(true)
                    .start();
            try (OutputStream in = process.getOutputStream()) {
                in.write(input.getBytes(UTF_8));
            }
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.onExit().join().exitValue())
                    .as("%s: %s", command, output)
                    .isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
