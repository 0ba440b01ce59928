package org.breakwater.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What {@code breakwater bench} runs. The arguments are the checkout, "quick" or "full", "json" or "table", a LOBSTER
 * file or nothing, and the parts.
 */
public final class Bench {
    private Bench() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Forks forks = new Forks(Path.of(arguments[0]));
        Figures figures = new Figures();
        BesidePeers beside = new BesidePeers(forks, figures, arguments[1].equals("quick"));
        Alone alone = new Alone(forks, figures);
        for (String part : List.of(arguments).subList(4, arguments.length)) {
            switch (part) {
                case "day" -> new RealDay(forks, figures).day();
                case "market" -> new RealDay(forks, figures).market();
                case "browsing" -> new RealDay(forks, figures).browsing();
                case "engine" -> beside.engine();
                case "journaled" -> beside.journaled();
                case "lobster" -> beside.lobster(Path.of(arguments[3]));
                case "pipeline" -> alone.pipeline();
                case "options" -> alone.options();
                case "ports" -> alone.ports();
                case "protections" -> alone.protections();
                case "scaling" -> alone.scaling();
                case "strategies" -> alone.strategies();
                case "restarts" -> alone.restarts();
                case "cluster" -> alone.cluster();
                case "review" -> alone.review();
                default -> throw new IllegalArgumentException("there is no part " + part);
            }
        }
        System.out.println(arguments[2].equals("json") ? figures.json() : figures.table());
        Optional<String> chart = Chart.of(figures);
        if (chart.isPresent()) {
            System.err.println(
                    "The chart is " + Files.writeString(forks.output().resolve("performance.svg"), chart.get()));
        }
    }
}
