package org.breakwater.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Objects;
import java.util.Optional;

/** Whether a person is at the other end. */
public final class Terminal {
    private Terminal() {}

    /** From a prompt that does not echo, or else the first line of standard input. */
    public static String readPassword(String prompt) throws IOException {
        Console console = find().orElse(null);
        if (console == null) {
            return Objects.requireNonNullElse(
                    new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine(), "");
        }
        return new String(Objects.requireNonNullElse(console.readPassword("%s", prompt), new char[0]));
    }

    /** Some versions of Java have a console even for a pipe, and those have a method to tell. */
    public static Optional<Console> find() {
        return Optional.ofNullable(System.console()).filter(console -> {
            try {
                return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
            } catch (ReflectiveOperationException olderJava) {
                return true;
            }
        });
    }
}
