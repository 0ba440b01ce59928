package org.breakwater.cluster;

/** Why a node cannot do its whole part. */
public enum Trouble {
    /** Its disk is under the reserve. */
    DISK,
    /** Another node's small packets reach it, and its large ones do not. */
    PACKETS,
    /** It has lately given up leading, since its log did not reach a majority. */
    STALLED,
    /** It has no log, and no leader to copy one from. */
    NO_VOTE,
    /** Another node's name does not resolve. */
    NAME
}
