package org.breakwater.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.breakwater.bench.workload.Trial;
import org.breakwater.bench.workload.Workload;

/**
 * Runs one trial of Breakwater. The arguments are the workload's size, a scratch folder, and "engine" or "journaled".
 */
public final class Ours {
    private Ours() {}

    public static void main(String[] arguments) throws Exception {
        Workload workload = Workload.ofSize(Integer.parseInt(arguments[0]));
        Flow flow = new Flow(workload);
        Callable<Trial> fresh = arguments[2].equals("engine")
                ? () -> new EngineTrial(flow)
                : () -> new PipelineTrial(flow, Files.createTempDirectory(Path.of(arguments[1]), "ours"));
        Trial.runAndPrint(workload, fresh);
    }
}
