package org.breakwater.journal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import net.openhft.chronicle.bytes.SyncMode;
import net.openhft.chronicle.queue.RollCycles;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueue;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueueBuilder;
import net.openhft.chronicle.wire.Wires;

/** The one place that opens a Chronicle queue, with every setting that order or durability depends on. */
public final class Queues {
    /** With the clock held at zero a queue never rolls, so this one file is all there is to force. */
    static final String FILE = "19700101F.cq4";

    static final String METADATA = "metadata.cq4t";

    private static final long BLOCK_BYTES = 16 << 20;

    static {
        JdkOpener.open();
        System.setProperty("chronicle.analytics.disable", "true");
        System.setProperty("chronicle.announcer.disable", "true");
    }

    private Queues() {}

    /**
     * Whether a file's first document is whole. If it is not, Chronicle waits for a writer to finish it, for many
     * seconds.
     */
    static boolean hasHeader(Path file) throws IOException {
        if (!Files.exists(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] first = in.readNBytes(Integer.BYTES);
            int word = first.length < Integer.BYTES
                    ? 0
                    : ByteBuffer.wrap(first).order(RecordFormat.ORDER).getInt();
            return Wires.isReady(word);
        }
    }

    public static SingleChronicleQueue create(Path folder) {
        return builder(folder).build();
    }

    static SingleChronicleQueue openReadOnly(Path folder) {
        return builder(folder).readOnly(true).build();
    }

    private static SingleChronicleQueueBuilder builder(Path folder) {
        return SingleChronicleQueueBuilder.binary(folder)
                .rollCycle(RollCycles.FAST_DAILY)
                .timeProvider(() -> 0)
                .blockSize(BLOCK_BYTES)
                // Chronicle's own sync logs a failure and carries on. LogWriter forces the file itself.
                .syncMode(SyncMode.NONE);
    }
}
