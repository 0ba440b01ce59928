package org.breakwater.cli;

import java.io.Console;
import java.util.Optional;

/** Whether a person is at the other end. */
final class Terminal {
    private Terminal() {}

    /** Some versions of Java have a console even for a pipe, and those have a method to tell. */
    static Optional<Console> find() {
        return Optional.ofNullable(System.console()).filter(console -> {
            try {
                return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
            } catch (ReflectiveOperationException olderJava) {
                return true;
            }
        });
    }
}
