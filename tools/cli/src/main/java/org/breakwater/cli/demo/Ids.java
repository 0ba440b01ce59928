package org.breakwater.cli.demo;

/** Order ids that a second demo on the same journal will not repeat. */
final class Ids {
    private long last;

    /** Every earlier id took an input, so none is as high as the journal's length. */
    Ids(long inputsSoFar) {
        last = inputsSoFar;
    }

    synchronized String next() {
        return "o" + ++last;
    }
}
