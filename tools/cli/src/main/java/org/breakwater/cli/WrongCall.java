package org.breakwater.cli;

import java.util.Set;
import org.breakwater.config.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Words a call that does not parse. Picocli's own suggestions miss a slip in the first two letters. */
final class WrongCall {
    private WrongCall() {}

    /** An unknown word comes first, since it is often why something that is required seems to be missing. */
    static String describe(ParameterException mistake) {
        for (CommandLine command = mistake.getCommandLine(); command != null; command = command.getParent()) {
            if (!command.getUnmatchedArguments().isEmpty()) {
                return unknown(command.getUnmatchedArguments().get(0), command);
            }
        }
        return mistake.getMessage() + "; " + help(mistake.getCommandLine());
    }

    private static String unknown(String word, CommandLine command) {
        if (word.startsWith("-")) {
            return noSuch(
                    "flag",
                    word.replaceFirst("=.*", ""),
                    command.getCommandSpec().optionsMap().keySet(),
                    command);
        }
        return command.getSubcommands().isEmpty()
                ? "'" + word + "' is one word too many; " + help(command)
                : noSuch("command", word, command.getSubcommands().keySet(), command);
    }

    private static String noSuch(String kind, String word, Set<String> choices, CommandLine command) {
        return "there is no " + kind + " '" + word + "'; "
                + Spelling.suggestion(word, choices).orElse(help(command));
    }

    private static String help(CommandLine command) {
        return "see '" + command.getCommandSpec().qualifiedName() + " --help'";
    }
}
