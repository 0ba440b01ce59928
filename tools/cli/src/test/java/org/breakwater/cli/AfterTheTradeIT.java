package org.breakwater.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.breakwater.ports.fix.FixTrader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class AfterTheTradeIT {
    @TempDir
    Path folder;

    @Test
    void aClearingMembersDropCopyAndARulingOutlastTheirLeader() throws Exception {
        Path config = Jar.init(folder, "ops", "BFIX");
        Files.writeString(
                config,
                Files.readString(config)
                        .replace("{notifyReentry: true}", "{ports: {CDROP: {protocol: drop, venue: ISE}}}"));
        Jar.type("secret\n", "passwd", "CDROP", "--config", config).assertFine();
        try (Cluster cluster = new Cluster(config);
                FixTrader desk = new FixTrader("CDROP", "ISE", "secret");
                FixTrader bravo = new FixTrader("BFIX", "ISE", "secret")) {
            cluster.start(1, 2, 3);
            Jar.Running leader = cluster.awaitLeader();
            desk.logOn(leader.address("fix"));
            bravo.logOn(leader.address("fix")).order("s1", 2, 10, "1.00");
            bravo.order("b1", 1, 4, "1.00");
            desk.expect("150=0|11=s1");
            desk.expect("150=0|11=b1");
            desk.expect("150=2|17=T1B");
            desk.expect("150=1|17=T1S");
            desk.close();
            assertThat(leader.ctl("adjust --trade 1 --price 0.95 --reason typo")
                            .assertFine()
                            .out())
                    .contains("adjusted", "typo", "ops");

            cluster.kill(cluster.leader);
            leader = cluster.awaitLeader();
            leader.ctl("bust --trade 2 --reason typo").assertMistake("no such trade");
            leader.ctl("bust --trade 1 --reason agreed").assertFine();
            leader.ctl("bust --trade 1 --reason again").assertMistake("already been busted");

            desk.connect(leader.address("fix"), "108=30");
            List<String> rulings = new ArrayList<>();
            while (rulings.size() < 6) {
                Map<Integer, String> message = desk.next();
                if (message.containsKey(19) && !rulings.contains(message.get(20) + " " + message.get(19))) {
                    rulings.add(message.get(20) + " " + message.get(19));
                }
            }
            assertThat(rulings).containsExactly("1 T1B", "0 T1B", "1 T1S", "0 T1S", "1 T1B-A1", "1 T1S-A1");
            assertThat(Jar.run("explain", cluster.data(cluster.leader), "--trade", 1)
                            .assertFine()
                            .out())
                    .containsSubsequence("Traded 4", "stands", "Adjusted trade 1", "Busted trade 1");
        }
    }
}
