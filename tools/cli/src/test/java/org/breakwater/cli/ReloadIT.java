package org.breakwater.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.soup.RawSoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ReloadIT {
    private static final String NEWCOMER = """
            members:
              DELTA:
                mnemonics: {DLTA: [ISE]}
                ports:
                  DFIX: {protocol: fix, venue: ISE, identifiers: [DLTA]}
                  DOTTO: {protocol: otto, venue: ISE, identifiers: [DLTA]}
            """;

    @TempDir
    Path folder;

    @Test
    void membersUsersAndThousandsOfSeriesComeAndGoAndNoOtherSessionIsLost() throws Exception {
        Path config = Jar.init(folder, "BFIX", "ops");
        String original = Files.readString(config);
        Path log = folder.resolve("log");
        ProcessBuilder run = Jar.running(config, folder.resolve("data")).redirectError(log.toFile());
        // A build that runs under nohup hands down a SIGHUP that is ignored.
        run.command().addAll(0, List.of("env", "--default-signal=HUP"));
        try (Jar.Running exchange = Jar.start(run);
                FixTrader bravo = new FixTrader("BFIX", "ISE", "secret");
                FixTrader delta = new FixTrader("DFIX", "ISE", "secret")) {
            Files.writeString(config, grown(original).replace("BFIX: {protocol: fix", "BFIX: {protocol: otto"));
            exchange.ctl("reload").assertMistake("port BFIX: its protocol cannot change");
            Files.writeString(config, grown(original).replace("role: operator", "role: boss"));
            exchange.ctl("reload").assertMistake("nothing was changed");

            Files.writeString(config, grown(original).replace("durability: sync", "durability: os"));
            assertThat(exchange.ctl("reload --dry-run").assertFine().out())
                    .contains(
                            "add port DFIX",
                            "add user desk",
                            "Would apply: ",
                            "add 3,000 series",
                            "need a restart: durability.",
                            "DFIX has no password");
            assertThat(exchange.ctl("show trail").out()).doesNotContain("reload");
            for (String name : List.of("DFIX", "DOTTO", "desk")) {
                Jar.type("secret\n", "passwd", name, "--config", config).assertFine();
            }
            bravo.logOn(exchange.address("fix"));
            assertThat(exchange.ctl("reload").assertFine().out())
                    .contains("Applied: ", "add 3,000 series")
                    .doesNotContain("Warning");

            assertThat(asDesk(exchange).status()).isZero();
            new RawSoup(exchange.address("otto"))
                    .logIn("DOTTO", "secret", 1, "")
                    .close();
            delta.logOn(exchange.address("fix")).order("d1", 2, 1, "1.00", "55=NEW|202=3000");
            delta.expect("150=0");
            bravo.order("b1", 1, 2, "1.00", "55=NEW|202=3000");
            bravo.expect("150=0");
            bravo.expect("150=1");
            delta.expect("150=2");

            Files.writeString(config, original);
            exchange.signal("HUP");
            Jar.await(() -> Files.readString(log).contains("Not reloaded"));
            assertThat(exchange.ctl("reload --dry-run").assertFine().out())
                    .contains("This needs --confirm", "cancel 1 order of BRAVO");
            exchange.ctl("reload").assertMistake("withdraw 1 user (desk)");
            exchange.ctl("reload --confirm").assertFine();
            exchange.signal("HUP");
            bravo.expect("150=4|11=b1|58=withdrawn");
            delta.expect("35=5");
            Jar.await(() -> Files.readString(log).contains("SIGHUP reloaded"));
            asDesk(exchange).assertMistake("wrong name or password");
            assertThat(exchange.ctl("reload").out()).isEqualTo("There is nothing to apply.\n");
            bravo.order("b2", 1, 1, "1.00");
            bravo.expect("150=0|11=b2");
        }
        assertThat(Jar.run("verify", folder.resolve("data")).assertFine().out())
                .contains("Started at input 1 by " + Jar.run("--version").out().strip());
    }

    @Test
    void aReloadOutlastsItsLeaderThoughTheOtherNodesFilesAreOlder() throws Exception {
        Path config = Jar.init(folder, "ops");
        try (Cluster cluster = new Cluster(config);
                FixTrader delta = new FixTrader("DFIX", "ISE", "secret")) {
            String original = Files.readString(config);
            Files.writeString(config, grown(original));
            for (String name : List.of("DFIX", "desk")) {
                Jar.type("secret\n", "passwd", name, "--config", config).assertFine();
            }
            for (int node = 1; node <= 3; node++) {
                Files.writeString(folder.resolve(node + ".yaml"), original);
                Files.copy(folder.resolve("exchange.passwords"), folder.resolve(node + ".passwords"));
            }
            cluster.launcher = (node, run) -> {
                run.command(run.command().stream()
                        .map(word -> word.replace("exchange.yaml", node + ".yaml"))
                        .toList());
                return run;
            };
            cluster.start(1, 2, 3);
            Jar.Running leader = cluster.awaitLeader();
            for (int node : cluster.followers()) {
                cluster.awaitFollowing(node);
            }

            Files.writeString(folder.resolve(cluster.leader + ".yaml"), grown(original));
            leader.ctl("reload").assertFine();
            cluster.kill(cluster.leader);
            leader = cluster.awaitLeader();

            delta.logOn(leader.address("fix")).order("d1", 2, 1, "1.00", "55=NEW|202=3000");
            delta.expect("150=0");
            asDesk(leader).assertFine();
            assertThat(leader.ctl("reload --dry-run").out()).contains("withdraw port DFIX");
        }
    }

    private String grown(String original) throws IOException {
        Files.write(
                folder.resolve("new.csv"),
                IntStream.rangeClosed(1, 3_000)
                        .mapToObj(strike -> "NEW300118C%05d000".formatted(strike))
                        .toList());
        return original.replace("\nmembers:\n", "\n" + NEWCOMER)
                .replace("\nclasses:\n", "\nclasses:\n  NEW: {ticks: penny, seriesFile: new.csv}\n")
                .replace("  ops: {", "  desk: {role: operator}\n  ops: {");
    }

    private static Jar.Result asDesk(Jar.Running exchange) throws Exception {
        return Jar.type(
                "secret\n",
                "ctl",
                "--user",
                "desk",
                "--url",
                "127.0.0.1:" + exchange.address("console").getPort(),
                "show",
                "blocks");
    }
}
