package org.breakwater.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import org.breakwater.bench.workload.Trial;
import org.breakwater.bench.workload.Workload;

/** Runs one trial of Breakwater. The arguments are the workload's size, a scratch folder, and what to run. */
public final class Ours {
    private Ours() {}

    public static void main(String[] arguments) throws Exception {
        Workload workload = Workload.ofSize(Integer.parseInt(arguments[0]));
        Flow flow = new Flow(workload);
        Trial.runAndPrint(workload, () -> {
            Path data = Files.createTempDirectory(Path.of(arguments[1]), "ours");
            return switch (arguments[2]) {
                case "engine" -> new EngineTrial(flow);
                case "console" -> new ConsoleTrial(flow, data, 0);
                case "pages" -> new ConsoleTrial(flow, data, 50);
                default -> new PipelineTrial(flow, data);
            };
        });
    }
}
