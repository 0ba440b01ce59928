package org.breakwater.cluster;

/**
 * An entry of Aeron's log, as it waits to be confirmed.
 *
 * @param position where it ends
 * @param message a {@link Batch}, or empty for the opening of a leader's session
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record LogEntry(long position, long stamp, byte[] message) {}
