package org.breakwater.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** For a command that may print a great deal, to a reader that may not want it all. */
public final class StandardOutput {
    /** What prints. */
    @FunctionalInterface
    public interface Printing {
        void to(Writer out) throws IOException;
    }

    private StandardOutput() {}

    /** False if the reader went away first, as {@code head} does. */
    public static boolean print(Printing printing) throws IOException {
        // Not System.out, which would swallow the error that says the reader has gone.
        Writer out =
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16);
        try (out) {
            printing.to(out);
            return true;
        } catch (IOException | UncheckedIOException e) {
            if (!String.valueOf(e.getMessage()).contains("Broken pipe")) {
                throw e;
            }
            return false;
        }
    }
}
