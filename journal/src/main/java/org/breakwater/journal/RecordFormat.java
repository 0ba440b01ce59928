package org.breakwater.journal;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/** The layout of one record, which is one Chronicle document. docs/journal-format.md describes it for readers. */
final class RecordFormat {
    static final int VERSION = 1;
    static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

    static final int CHECKSUM_AT = 0;
    static final int VERSION_AT = 4;
    static final int FLAGS_AT = 6;
    static final int LENGTH_AT = 8;
    static final int COUNT_AT = 12;
    static final int SEQUENCE_AT = 16;
    static final int TIME_AT = 24;
    static final int HEADER_BYTES = 32;

    /** The batch goes on in the next record. */
    static final short CONTINUED = 1;

    /** Well inside the quarter of a block that Chronicle allows a document. */
    static final int MAX_PAYLOAD_BYTES = 1 << 20;

    private RecordFormat() {}

    static int checksum(CRC32C crc, byte[] header, byte[] payload, int offset, int length) {
        crc.reset();
        crc.update(header, VERSION_AT, HEADER_BYTES - VERSION_AT);
        crc.update(payload, offset, length);
        return (int) crc.getValue();
    }

    static JournalException newerFormat(Path file, int version) {
        return new JournalException(file + " is in format " + version + ", and this release reads format " + VERSION
                + "; upgrade Breakwater");
    }
}
