package org.breakwater.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Print a script that makes Tab complete commands and flags, in bash and zsh.",
        footer = "%nExample:%n  source <(breakwater completion)")
final class CompletionCommand implements Runnable {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Override
    public void run() {
        System.out.print(AutoComplete.bash("breakwater", command.root().commandLine()));
    }
}
