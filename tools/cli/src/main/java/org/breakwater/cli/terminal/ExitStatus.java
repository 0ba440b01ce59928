package org.breakwater.cli.terminal;

/** How a command ended. docs/operations.md lists these for operators. */
public final class ExitStatus {
    public static final int FINE = 0;
    /** A check found a difference or damage. */
    public static final int DIFFERENCE = 1;
    /** The input or the call was wrong. */
    public static final int MISTAKE = 2;
    /** A write failed, or an invariant broke. */
    public static final int FAILURE = 70;

    private ExitStatus() {}
}
