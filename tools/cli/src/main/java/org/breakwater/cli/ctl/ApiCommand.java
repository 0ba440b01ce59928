package org.breakwater.cli.ctl;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.concurrent.Callable;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.engine.codec.Row;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/**
 * One command of {@code ctl}, which is one call of the console's API. The route has the command's name, and each option
 * is sent under the name of its field.
 */
abstract class ApiCommand implements Callable<Integer> {
    static final String EXAMPLE = "%nExample:%n  breakwater ctl --user ops ";

    @ParentCommand
    ConsoleOptions console = new ConsoleOptions();

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public final Integer call() throws IOException, InterruptedException {
        run();
        return ExitStatus.FINE;
    }

    void run() throws IOException, InterruptedException {
        print(console.client().command(spec.name(), fields().map()).path("events"), "Done.");
    }

    Row fields() {
        Row fields = new Row();
        for (OptionSpec option : spec.options()) {
            if (!option.inherited() && option.userObject() instanceof Field field && !option.usageHelp()) {
                fields.with(field.getName(), option.getValue());
            }
        }
        return fields;
    }

    static void print(JsonNode rows, String ifNone) {
        rows.forEach(System.out::println);
        if (rows.isEmpty()) {
            System.err.println(ifNone);
        }
    }
}
