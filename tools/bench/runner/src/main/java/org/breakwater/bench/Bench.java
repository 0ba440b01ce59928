package org.breakwater.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * What {@code breakwater bench} runs. The arguments are the checkout, "quick" or "full", "json" or "table", and the
 * parts.
 */
public final class Bench {
    private Bench() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Forks forks = new Forks(Path.of(arguments[0]));
        Figures figures = new Figures();
        boolean quick = arguments[1].equals("quick");
        RealDay real = new RealDay(forks, figures);
        for (String part : List.of(arguments).subList(3, arguments.length)) {
            switch (part) {
                case "day" -> real.day();
                case "orders" -> real.orders(quick);
                case "market" -> real.market();
                case "stalls" -> real.stalls();
                case "browsing" -> real.browsing();
                case "cluster" -> real.cluster();
                case "journaled" -> new BesidePeer(forks, figures, quick).journaled();
                case "scaling" -> Scaling.addTo(figures);
                case "strategies" -> StrategyCost.addTo(figures);
                default -> throw new IllegalArgumentException("there is no part " + part);
            }
        }
        System.out.println(arguments[2].equals("json") ? figures.json() : figures.table());
    }
}
