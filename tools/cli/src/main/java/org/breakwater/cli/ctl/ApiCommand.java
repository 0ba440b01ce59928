package org.breakwater.cli.ctl;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.engine.codec.Row;
import picocli.CommandLine.ParentCommand;

/** One command of {@code ctl}, which is one call of the console's API. */
abstract class ApiCommand implements Callable<Integer> {
    static final String EXAMPLE = "%nExample:%n  breakwater ctl --user ops ";

    @ParentCommand
    ConsoleOptions console = new ConsoleOptions();

    abstract void run() throws IOException, InterruptedException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        run();
        return ExitStatus.FINE;
    }

    final void send(String command, Row fields) throws IOException, InterruptedException {
        print(console.client().command(command, fields.map()).path("events"), "Done.");
    }

    static void print(JsonNode rows, String ifNone) {
        rows.forEach(System.out::println);
        if (rows.isEmpty()) {
            System.err.println(ifNone);
        }
    }
}
