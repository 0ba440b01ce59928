package org.breakwater.engine.market;

/**
 * Shares out a bounded room among members. A member may take more while it holds less than four times what is free. So
 * one alone can fill four fifths, and the largest holders are refused first. A further twentieth is kept in equal
 * parts, so that no number of others can lock a member out.
 */
public final class Room {
    private Room() {}

    /**
     * Whether a member may take one more place.
     *
     * @param taken by all the members together
     * @param held by this one
     */
    public static boolean admits(long places, int taken, int held, int members) {
        return held < 4 * (places - taken) || (long) held * members < places / 20;
    }
}
