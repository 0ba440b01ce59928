package org.breakwater.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** Keeps text whole under a locale such as C, in which Java takes arguments and output to be ASCII. */
public final class Utf8 {
    /** What Java puts for a byte that the locale does not have. */
    private static final String LOST = "\ufffd";

    private Utf8() {}

    public static void useForOutput() {
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
    }

    /**
     * The arguments as they were typed. Those that Java has spoiled are read again from the system.
     *
     * @throws IOException if they are not UTF-8 either, or the system does not keep them
     */
    public static String[] arguments(String[] given) throws IOException {
        if (Stream.of(given).noneMatch(argument -> argument.contains(LOST))) {
            return given;
        }
        // The program's own arguments come last, and each ends with a zero.
        String[] all = Files.readString(Path.of("/proc/self/cmdline")).split("\0", -1);
        if (all.length <= given.length) {
            throw new IOException("the arguments came from a file");
        }
        return Arrays.copyOfRange(all, all.length - 1 - given.length, all.length - 1);
    }
}
