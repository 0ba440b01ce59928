package org.breakwater.cli;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.replay.text.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "bench",
        description = "Measure Breakwater beside exchange-core. Needs a checkout, and Maven.",
        footer = "%nExample:%n  breakwater bench --quick")
final class BenchCommand implements Callable<Integer> {
    @Option(names = "--quick", description = "Only engine, journaled and scaling, in fewer and shorter rounds.")
    boolean quick;

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Option(
            names = "--lobster",
            paramLabel = "FILE",
            description = "A LOBSTER message file, to run beside exchange-core and Parity.")
    @Nullable
    Path lobster;

    @Option(names = "--only", split = ",", paramLabel = "PART", description = "Some of: ${COMPLETION-CANDIDATES}.")
    List<Part> only = new ArrayList<>();

    /** docs/performance.md says what each measures. */
    enum Part {
        DAY,
        MARKET,
        BROWSING,
        ENGINE,
        JOURNALED,
        SCALING,
        LOBSTER,
        PIPELINE,
        OPTIONS,
        PORTS,
        PROTECTIONS,
        STRATEGIES,
        RESTARTS,
        CLUSTER,
        REVIEW;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException, URISyntaxException {
        List<Part> parts = parts();
        Path jar = Path.of(Breakwater.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Path checkout = jar.resolve("../../../..").normalize();
        Path bench = checkout.resolve("tools/bench");
        if (!Files.isDirectory(bench)) {
            throw new InputException("the benchmarks are not in the jar; run ./breakwater bench in a checkout");
        }
        System.err.println("Building the benchmarks...");
        Process build = new ProcessBuilder(
                        "mvn",
                        "--batch-mode",
                        "--quiet",
                        "-Dstyle.color=never",
                        "-Dlauncher",
                        "-DskipTests",
                        "--projects",
                        "tools/bench/peer,tools/bench/runner",
                        "--also-make",
                        "package")
                .directory(checkout.toFile())
                .redirectErrorStream(true)
                .start();
        build.getInputStream().transferTo(System.err);
        if (build.waitFor() != 0) {
            return ExitStatus.FAILURE;
        }
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dsun.misc.unsafe.memory.access=allow",
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=error",
                "--enable-native-access=ALL-UNNAMED"));
        try (JarFile own = new JarFile(jar.toFile())) {
            Pattern.compile(" ")
                    .splitAsStream(own.getManifest().getMainAttributes().getValue("Add-Opens"))
                    .forEach(each -> command.add("--add-opens=" + each + "=ALL-UNNAMED"));
        }
        command.addAll(List.of(
                "-cp",
                classPath(bench.resolve("runner")),
                "org.breakwater.bench.Bench",
                checkout.toString(),
                quick ? "quick" : "full",
                json ? "json" : "table",
                Objects.toString(lobster, "")));
        parts.forEach(part -> command.add(part.toString()));
        return new ProcessBuilder(command).inheritIO().start().waitFor();
    }

    private List<Part> parts() {
        if (lobster == null ? only.contains(Part.LOBSTER) : !Files.isRegularFile(lobster)) {
            throw new InputException(
                    lobster == null ? "the lobster part needs --lobster FILE" : lobster + ": no such file");
        }
        Set<Part> usual = quick ? EnumSet.range(Part.ENGINE, Part.LOBSTER) : EnumSet.allOf(Part.class);
        return only.isEmpty()
                ? usual.stream()
                        .filter(part -> part != Part.LOBSTER || lobster != null)
                        .toList()
                : only;
    }

    private static String classPath(Path module) {
        Path built = module.resolve("target/launcher");
        return built.resolve("classes") + File.pathSeparator + built.resolve("dependency") + File.separator + "*";
    }
}
