package org.breakwater.cli;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.replay.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "bench",
        description = "Measure Breakwater, from outside and beside exchange-core. Needs a checkout, and Maven.",
        footer = "%nExample:%n  breakwater bench --quick")
final class BenchCommand implements Callable<Integer> {
    @Option(names = "--quick", description = "Only orders, journaled and scaling, in fewer and shorter rounds.")
    boolean quick;

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Option(names = "--only", split = ",", paramLabel = "PART", description = "Some of: ${COMPLETION-CANDIDATES}.")
    List<Part> only = new ArrayList<>();

    /** docs/performance.md says what each measures. */
    enum Part {
        DAY,
        ORDERS,
        MARKET,
        STALLS,
        BROWSING,
        CLUSTER,
        JOURNALED,
        SCALING,
        STRATEGIES;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException, URISyntaxException {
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
                json ? "json" : "table"));
        parts().forEach(part -> command.add(part.toString()));
        return new ProcessBuilder(command).inheritIO().start().waitFor();
    }

    private List<Part> parts() {
        List<Part> usual = quick ? List.of(Part.ORDERS, Part.JOURNALED, Part.SCALING) : List.of(Part.values());
        return only.isEmpty() ? usual : only;
    }

    private static String classPath(Path module) {
        Path built = module.resolve("target/launcher");
        return built.resolve("classes") + File.pathSeparator + built.resolve("dependency") + File.separator + "*";
    }
}
