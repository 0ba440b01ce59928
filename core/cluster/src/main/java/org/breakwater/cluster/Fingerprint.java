package org.breakwater.cluster;

/**
 * A checksum of the events of one batch's inputs, from the first to the last. The leader puts its own in the log, for
 * the others to compare. It makes one only of inputs that are confirmed, so it also tells them that.
 */
record Fingerprint(long first, long last, int crc) {}
