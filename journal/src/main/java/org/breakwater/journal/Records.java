package org.breakwater.journal;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.function.Consumer;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.queue.ExcerptTailer;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueue;
import net.openhft.chronicle.wire.DocumentContext;

/** The records of one segment, as they lie in its file, and as yet unchecked. */
interface Records extends Closeable {
    /** Shows the next record to the reader. False if there is none yet. */
    boolean next(Consumer<Bytes<?>> reader) throws IOException;

    /** Those of an archived segment. */
    final class Compressed implements Records {
        private final InputStream in;
        private final byte[] record = new byte[RecordFormat.HEADER_BYTES + RecordFormat.MAX_PAYLOAD_BYTES];
        private final Bytes<?> view = Bytes.wrapForRead(record);

        Compressed(Path file) throws IOException {
            in = CompressedFile.open(file);
        }

        @Override
        public boolean next(Consumer<Bytes<?>> reader) throws IOException {
            int bytes = in.readNBytes(record, 0, RecordFormat.HEADER_BYTES);
            if (bytes == 0) {
                return false;
            }
            int claimed = ByteBuffer.wrap(record).order(RecordFormat.ORDER).getInt(RecordFormat.LENGTH_AT);
            bytes += in.readNBytes(record, bytes, Math.max(0, Math.min(claimed, RecordFormat.MAX_PAYLOAD_BYTES)));
            reader.accept(view.readPositionRemaining(0, bytes));
            return true;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }

    /** Those of a Chronicle queue. */
    final class Queued implements Records {
        private final SingleChronicleQueue queue;
        private final ExcerptTailer tailer;

        Queued(Path folder) {
            queue = Queues.openReadOnly(folder);
            try {
                tailer = queue.createTailer();
            } catch (RuntimeException e) {
                queue.close();
                throw e;
            }
            tailer.singleThreadedCheckDisabled(true);
        }

        /** Finds the last batch that begins by this entry, by a binary search of Chronicle's index. */
        Mark markBefore(long segment, long entry) {
            try {
                long index = lastIndexBy(queue.firstIndex(), entry);
                long batch = sequenceAt(index);
                if (batch <= segment || batch > entry) {
                    return Mark.NONE;
                }
                // A long batch is several records.
                while (sequenceAt(index - 1) == batch) {
                    index--;
                }
                return new Mark(segment, batch, index);
            } catch (RuntimeException damagedIndex) {
                return Mark.NONE;
            }
        }

        /** Chronicle's index has no checksum, so it is believed only if it leads to the very record. */
        boolean skipTo(Mark mark) {
            boolean found = !mark.equals(Mark.NONE)
                    && sequenceAt(mark.index()) == mark.sequence()
                    && tailer.moveToIndex(mark.index());
            if (!found) {
                tailer.toStart();
            }
            return found;
        }

        @Override
        public boolean next(Consumer<Bytes<?>> reader) {
            try (DocumentContext document = tailer.readingDocument()) {
                if (document.isPresent()) {
                    reader.accept(requireNonNull(document.wire()).bytes());
                }
                return document.isPresent();
            }
        }

        @Override
        public void close() {
            queue.close();
        }

        private long lastIndexBy(long first, long entry) {
            long stride = 1;
            long last = first;
            for (; sequenceAt(last + stride) <= entry; stride *= 2) {
                last += stride;
            }
            for (stride /= 2; stride > 0; stride /= 2) {
                last += sequenceAt(last + stride) <= entry ? stride : 0;
            }
            return last;
        }

        /** The first entry of a record, or more than any if there is no such record. */
        private long sequenceAt(long index) {
            ByteBuffer header = ByteBuffer.allocate(RecordFormat.HEADER_BYTES).order(RecordFormat.ORDER);
            byte[] bytes = header.array();
            return tailer.moveToIndex(index) && next(record -> record.read(bytes))
                    ? header.getLong(RecordFormat.SEQUENCE_AT)
                    : Long.MAX_VALUE;
        }
    }
}
