package org.breakwater.server;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.breakwater.console.api.Reloading;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.sequencer.ProgressMeter;
import org.jspecify.annotations.Nullable;

/** An exchange, and the file that a test edits under it. */
final class RunningFile implements AutoCloseable {
    static final String FILE = """
        venues:
          ISE: {rulebook: ise}
          GEMX: {rulebook: ise}
        classes:
          ABC: {ticks: penny, series: [ABC990116C00100000]}
          XYZ: {ticks: penny, series: [XYZ990116C00100000, XYZ990116C00110000, XYZ990116C00120000]}
        members:
          ALPHA:
            mnemonics: {ALFA: [ISE], ALF2: [ISE]}
            ports:
              AFIX: {protocol: fix, venue: ISE, identifiers: [ALFA, ALF2]}
              SPARE: {protocol: fix, venue: ISE, identifiers: [ALFA]}
          BRAVO: {mnemonics: {BRVO: [ISE]}}
          CHARLIE: {mnemonics: {CHLY: [ISE]}}
          MAKER:
            badges: {123A: [ISE]}
            ports: {MSQF: {protocol: sqf, venue: ISE, identifiers: [123A], underlyings: [ABC, XYZ]}}
        listen: {console: 0}
        users:
          ops: {role: operator}
          risk: {role: member, of: ALPHA}
        """;

    final Path config;
    final Path data;
    private @Nullable Server server;

    RunningFile(Path folder) throws IOException {
        config = Files.writeString(folder.resolve("exchange.yaml"), FILE);
        data = folder.resolve("data");
    }

    /** The first file, with each match of a pattern replaced. */
    void edit(String pattern, String replacement) throws IOException {
        Files.writeString(config, FILE.replaceAll(pattern, replacement));
    }

    void restart(boolean confirmed) throws IOException {
        close();
        ExchangeFile file = ExchangeFile.read(config);
        server = Server.start(
                new Invocation(config, data, false, confirmed, ProgressMeter.NONE), file, RunSettings.of(file));
    }

    Server server() {
        return requireNonNull(server);
    }

    Reloading.Differences reload(boolean dryRun, boolean confirmed) {
        return server().reloading().reload("ops", dryRun, confirmed);
    }

    @Override
    public void close() {
        if (server != null) {
            server.close();
            server = null;
        }
    }
}
