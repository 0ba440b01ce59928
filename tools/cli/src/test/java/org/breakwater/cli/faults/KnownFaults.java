package org.breakwater.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;

/** Combinations on three nodes that chance would seldom find. */
record KnownFaults(Site site) {
    static final List<Consumer<KnownFaults>> ALL = List.of(
            KnownFaults::aWipedNodeMeetsOnlyAStaleFollower,
            KnownFaults::aFormerLeaderWithALongerLogIsHeardAndIsDeaf,
            KnownFaults::theLeaderAloneIsShortOfDisk,
            KnownFaults::aTunnelDropsLargePackets);

    /** The emptied node has forgotten what it confirmed, so it must not help a node that never had it to lead. */
    void aWipedNodeMeetsOnlyAStaleFollower() {
        List<Machine> cast = site.cast();
        Machine wiped = cast.get(1);
        isolate(cast.get(2));
        int kills = site.told.kills.size();
        site.await("a kill", () -> site.told.kills.size() > kills + 1);
        wiped.wipe();
        isolate(cast.get(0));
        wiped.start();
        site.await("the empty node", () -> !wiped.role().equals("silent"));
        site.hold(8);

        assertThat(site.leader().map(leader -> leader.node)).as("the leader").isEmpty();
        assertThat(wiped.health().path("troubles").path("no-vote").asText()).contains("no vote");
    }

    /** Aeron takes the length of the former leader's log for a copy of the new leader's. */
    void aFormerLeaderWithALongerLogIsHeardAndIsDeaf() {
        Machine former = site.cast().get(0);
        List<Machine> others =
                site.machines.stream().filter(each -> !each.equals(former)).toList();
        isolate(former);
        for (int i = 0; i < 6; i++) {
            site.sendBursts();
            site.hold(0.06);
        }
        site.network.firewall(former.node);
        site.await(
                "another leader",
                () -> others.stream().anyMatch(each -> each.role().equals("leader")));
        Machine leader = others.get(others.get(0).role().equals("leader") ? 0 : 1);
        site.awaitTrading();
        isolate(leader);
        site.hold(2);
        leader.kill();
        site.awaitTrading();
    }

    void theLeaderAloneIsShortOfDisk() {
        Machine low = site.cast().get(0);
        low.leaveFree(24);
        site.await("it to give way", () -> low.role().equals("follower"));
        site.awaitTrading();

        assertThat(low.health().path("troubles").path("disk").asText()).contains("MiB free");
    }

    void aTunnelDropsLargePackets() {
        site.network.dropOver(1_280);
        site.sendBursts();
        site.hold(1);
        site.awaitTrading();

        site.network.dropOver(1_000);
        site.await(
                "every node to say why",
                () -> site.machines.stream()
                        .allMatch(each -> each.health()
                                .path("troubles")
                                .path("packets")
                                .asText()
                                .contains("1276 bytes")));
        site.await("the leader to give way", () -> {
            site.sendBursts();
            return site.machines.stream()
                    .allMatch(each -> each.health().path("code").asInt() == 503);
        });
    }

    private void isolate(Machine machine) {
        site.network.partition((from, to) -> from == machine.node || to == machine.node);
    }
}
