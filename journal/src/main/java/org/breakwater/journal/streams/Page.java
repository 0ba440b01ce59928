package org.breakwater.journal.streams;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/**
 * A stream is a run of entries, cut into pages of one size. A page says which entry is the first to begin in it, so any
 * message is found by a binary search, and the file needs no index.
 */
final class Page {
    static final int BYTES = 16 << 10;
    static final int HEADER_BYTES = 16;

    private static final int CHECKSUM_AT = 0;
    private static final int ENTRY_AT = 4;
    private static final int MESSAGE_AT = 8;

    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Page() {}

    /** The offset is past the page's end if an earlier entry fills it. */
    static void begin(byte[] page, int offsetOfFirstEntry, long firstMessage) {
        INT.set(page, ENTRY_AT, offsetOfFirstEntry);
        LONG.set(page, MESSAGE_AT, firstMessage);
    }

    static int offsetOfFirstEntry(byte[] page) {
        return (int) INT.get(page, ENTRY_AT);
    }

    static long firstMessage(byte[] page) {
        return (long) LONG.get(page, MESSAGE_AT);
    }

    /** The salt is the page's own, so that a sound page in the wrong place is noticed too. */
    static void seal(byte[] page, int salt, CRC32C crc) {
        INT.set(page, CHECKSUM_AT, checksum(page, crc) ^ salt);
    }

    static boolean isSound(byte[] page, int salt, CRC32C crc) {
        return (int) INT.get(page, CHECKSUM_AT) == (checksum(page, crc) ^ salt);
    }

    private static int checksum(byte[] page, CRC32C crc) {
        crc.reset();
        crc.update(page, ENTRY_AT, BYTES - ENTRY_AT);
        return (int) crc.getValue();
    }
}
