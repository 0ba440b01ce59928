package org.breakwater.console;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/**
 * Where a node of a cluster stands, as {@code /health} and {@code /metrics} show it.
 *
 * @param role leader, follower or electing
 * @param leader absent during an election
 * @param leadersConsole absent too if the leader has none
 * @param troubles a sentence for each cause
 */
public record NodeStatus(
        int node,
        String role,
        OptionalInt leader,
        Optional<URI> leadersConsole,
        Vitals vitals,
        long lagBytes,
        Map<String, String> troubles) {
    private static final List<String> ROLES = List.of("leader", "follower", "electing");
    private static final List<String> CAUSES = List.of("disk", "packets", "stalled", "no-vote", "name");

    /** Whether a node that does not lead is taking the log. */
    boolean isFollowing() {
        return role.equals("follower") && !troubles.containsKey("packets");
    }

    void addTo(Map<String, Object> health) {
        health.put("node", node);
        health.put("role", role);
        leader.ifPresent(number -> health.put("leader", number));
        leadersConsole.ifPresent(url -> health.put("leaderUrl", url.toString()));
        health.put("lagBytes", lagBytes);
        if (!troubles.isEmpty()) {
            health.put("troubles", troubles);
        }
    }

    static void addTo(Meters meters, Supplier<NodeStatus> status) {
        for (String role : ROLES) {
            meters.gauge(
                    "cluster.role",
                    "1 for the role that this node has",
                    () -> status.get().role.equals(role) ? 1 : 0,
                    "role",
                    role);
        }
        for (String cause : CAUSES) {
            meters.gauge(
                    "cluster.trouble",
                    "1 while this keeps the node from doing its whole part",
                    () -> status.get().troubles.containsKey(cause) ? 1 : 0,
                    "cause",
                    cause);
        }
        meters.gauge("cluster.lag.bytes", "Committed log that this node has yet to apply", () -> status.get().lagBytes);
    }
}
