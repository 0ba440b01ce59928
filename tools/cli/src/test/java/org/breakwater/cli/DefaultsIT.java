package org.breakwater.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.replay.config.ExchangeFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.io.TempDirFactory;

/** What a user gets who sets nothing, on a machine that is not set up for them. */
class DefaultsIT {
    private static final Path EXAMPLE =
            Path.of("../../replay/src/test/scenarios/trade-range/offer-improves-during-flash.yaml");

    @TempDir
    Path folder;

    @Test
    void everyVenueThatWeShipHasATradeRangeInEveryCategory() throws Exception {
        Path demo = InitCommand.copyResource("demo/exchange.yaml", folder.resolve("demo"));
        Files.writeString(demo, Files.readString(demo).replaceAll(", seriesFile: \\w+.csv", ""));
        for (Path file : List.of(InitCommand.copyResource("exchange.yaml", folder), demo)) {
            assertThat(ExchangeFile.read(file).reference().venues.listed())
                    .hasSize(3)
                    .allSatisfy(venue ->
                            assertThat(Ticks.values()).noneMatch(ticks -> venue.tradeRange(ticks) == Price.NONE));
        }
    }

    @Test
    @Tag("slow")
    void allThatIsMadeFromAJournalIsPrivateWhateverTheUmask() throws Exception {
        Path data = folder.resolve("data");
        Jar.finish(inShell("umask 0; exec \"$@\"", "scenario", EXAMPLE, "--data", data), "")
                .assertFine();
        Jar.windTo(data, Duration.ZERO);
        for (String command : List.of(
                "backup DIR/data --to DIR/copies/one",
                "archive DIR/data",
                "backup DIR/data --to DIR/copies/two",
                "export DIR/data --out DIR/queue",
                "report DIR/data --day 2030-01-07 --out DIR/report.html",
                "extract DIR/data --port AFIX --order b1 --out DIR/b1.yaml",
                "demo --for 1s --data DIR/demo")) {
            Jar.finish(
                            inShell("umask 0; exec \"$@\"", (Object[])
                                    command.replace("DIR", folder.toString()).split(" ")),
                            "")
                    .assertFine();
        }
        try (Stream<Path> all = Files.walk(folder)) {
            assertThat(all.toList())
                    .allSatisfy(path -> assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                            .as("%s", path)
                            .endsWith("------"));
        }
    }

    @Test
    @Tag("slow")
    void withNoLocaleAndNoTemporaryFolderItStartsQuietlyAndKeepsAccents() throws Exception {
        Path log = folder.resolve("log");
        Path nowhere = log.resolve("nowhere");
        ProcessBuilder run = Jar.running(
                        Jar.init(folder, "ops"),
                        folder.resolve("data"),
                        "-Djava.io.tmpdir=" + nowhere,
                        "-Duser.home=" + nowhere)
                .redirectError(log.toFile());
        run.environment().putAll(Map.of("LC_ALL", "C", "XDG_CACHE_HOME", nowhere.toString()));
        try (Jar.Running exchange = Jar.start(run)) {
            Object[] ctl = {
                "ctl",
                "--user",
                "ops",
                "--url",
                "127.0.0.1:" + exchange.address("console").getPort()
            };
            // The shell spells the bytes, so that this process's own locale does not matter.
            String kill =
                    "LC_ALL=C exec \"$@\" kill --member ALPHA --venue ISE --identifier ALFA --orders --caller $(printf 'Zo%s')";
            Jar.finish(inShell(kill.formatted("\\303\\253"), ctl), "secret\n").assertFine();
            assertThat(Jar.finish(inShell("LC_ALL=C exec \"$@\" show trail", ctl), "secret\n")
                            .out())
                    .contains("Zo\u00eb");
            Jar.finish(inShell(kill.formatted("\\353"), ctl), "").assertMistake("not text in this locale");
        }
        assertThat(log).content().doesNotContain("Exception");
    }

    /** A link into shared memory stands for a mounted disk, and an empty folder for its bare mount point. */
    @Test
    void aBackupWhoseDiskIsNotMountedIsRefused(@TempDir(factory = OnAnotherDisk.class) Path disk) throws Exception {
        assumeTrue(!Files.getFileStore(disk).equals(Files.getFileStore(folder)), "there is only one disk");
        Path data = folder.resolve("data");
        Jar.run("scenario", EXAMPLE, "--data", data).assertFine();
        Path mountPoint = Files.createSymbolicLink(folder.resolve("backup"), disk);
        Path backup = mountPoint.resolve("breakwater");
        assertThat(Jar.run("backup", data, "--to", backup).assertFine().err()).isEmpty();
        Path restored = folder.resolve("restored");
        Jar.run("backup", backup, "--to", restored).assertFine();

        Files.delete(mountPoint);
        Files.createDirectory(mountPoint);
        Jar.run("backup", data, "--to", backup).assertMistake("is not mounted");
        Jar.run("backup", restored, "--to", backup).assertMistake("is not mounted");
        assertThat(mountPoint).isEmptyDirectory();
        assertThat(Jar.run("backup", data, "--to", backup, "--afresh")
                        .assertFine()
                        .err())
                .contains("same disk");
        Jar.run("backup", data, "--to", backup).assertFine();
    }

    static final class OnAnotherDisk implements TempDirFactory {
        @Override
        public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext test) throws IOException {
            Path memory = Path.of("/dev/shm");
            return Files.isDirectory(memory)
                    ? Files.createTempDirectory(memory, "backup")
                    : Files.createTempDirectory("backup");
        }
    }

    /** The script is given the jar's command as its arguments. */
    private static ProcessBuilder inShell(String script, Object... arguments) {
        ProcessBuilder command = Jar.command(arguments);
        return command.command(Stream.concat(Stream.of("sh", "-c", script, "sh"), command.command().stream())
                .toList());
    }
}
