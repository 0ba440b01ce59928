package org.breakwater.journal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A cursor over a log's entries. What it shows is valid until the next call of {@link #next}. For one thread. */
public final class LogReader implements AutoCloseable {
    private static final long OPEN_ENDED = Long.MAX_VALUE;

    private final Log log;
    private final Mark mark;
    private @Nullable SegmentReader segment;
    private long segmentStart;
    /** Where the following segment begins. */
    private long segmentEnd = OPEN_ENDED;

    private byte[] batch = {};
    private int batchBytes;
    private int position;
    private int entriesLeft;
    private long batchSequence;

    private long wanted;
    private boolean endedByDamage;
    private long time;
    private int offset;
    private int length;

    LogReader(Log log, long first, Mark mark) {
        this.mark = mark;
        this.log = log;
        this.wanted = first;
    }

    /**
     * Moves to the next entry.
     *
     * @return false at the end; a later call finds what has been written since
     * @throws DamageException if the next entry is unreadable, or is missing though later ones exist, unless the log is
     *     {@linkplain Day#lenient lenient}
     */
    public boolean next() {
        try {
            return !endedByDamage && advance();
        } catch (DamageException e) {
            log.report(e);
            endedByDamage = true;
            return false;
        }
    }

    private boolean advance() {
        do {
            if ((entriesLeft == 0 || wanted == segmentEnd) && !nextBatch()) {
                return false;
            }
            time += varint();
            long claimed = varint();
            if (claimed < 0 || claimed > batchBytes - position) {
                throw malformed();
            }
            length = (int) claimed;
            offset = position;
            position += length;
            entriesLeft--;
        } while (batchSequence++ < wanted);
        wanted++;
        return true;
    }

    /** The number of the current entry; before the first, one less than that. */
    public long sequence() {
        return wanted - 1;
    }

    public long timeNanos() {
        return time;
    }

    public byte[] bytes() {
        return batch;
    }

    public int offset() {
        return offset;
    }

    public int length() {
        return length;
    }

    boolean isLastOfRecord() {
        return entriesLeft == 0;
    }

    /** The file being read, for messages. */
    public Path file() {
        return segment == null ? log.folder() : segment.file();
    }

    @Override
    public void close() {
        if (segment != null) {
            segment.close();
        }
    }

    private boolean nextBatch() {
        entriesLeft = 0;
        while (true) {
            if (segment == null || wanted == segmentEnd || !segment.nextBatch(wanted)) {
                if (!changeSegment()) {
                    return false;
                }
            } else if (segment.firstSequence() + segment.count() > wanted) {
                batch = segment.batch();
                batchBytes = segment.batchBytes();
                position = 0;
                entriesLeft = segment.count();
                batchSequence = segment.firstSequence();
                time = segment.firstTime();
                return true;
            }
        }
    }

    /** Opens the segment that holds the wanted entry. False if there is nowhere else to look. */
    private boolean changeSegment() {
        long start = 0;
        long end = OPEN_ENDED;
        for (long first : log.segments()) {
            if (first <= wanted) {
                start = first;
            } else {
                end = Math.min(end, first);
            }
        }
        if (start == segmentStart && end == segmentEnd) {
            if (end == OPEN_ENDED) {
                return false;
            }
            throw new DamageException(file(), wanted, "entries " + wanted + " to " + (end - 1) + " are missing");
        }
        if (start != segmentStart) {
            close();
            segment = new SegmentReader(log.fileOf(start), start, mark.within(start, wanted));
            segmentStart = start;
        }
        segmentEnd = end;
        return true;
    }

    private DamageException malformed() {
        return new DamageException(file(), wanted, "a record does not hold the entries that it says it does");
    }

    private long varint() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            if (position == batchBytes) {
                throw malformed();
            }
            byte next = batch[position++];
            value |= (long) (next & 0x7f) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }
}
