package org.breakwater.sequencer.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.journal.JournalException;
import org.breakwater.journal.Mark;
import org.breakwater.journal.SnapshotWriter;
import org.breakwater.journal.streams.MessageStream;

/**
 * What a start needs beside a snapshot to carry on without reading the day: where the journal's logs and the streams
 * had got to, each publisher's state, and the engine's reporting state. Both logs are on disk as far as a checkpoint.
 *
 * @param snapshotChecksum ties it to its snapshot
 * @param reportingState frames, to the end of the file
 */
public record Checkpoint(
        int snapshotChecksum,
        Mark inputs,
        Mark events,
        List<MessageStream.Saved> streams,
        Map<String, byte[]> publishers,
        Decoder reportingState) {
    /**
     * Raise this whenever a checkpoint's or a stream's layout changes. They are only a cache, so one of another version
     * is made again and never migrated.
     */
    private static final int VERSION = 8;

    /** For one that is to be written, before its snapshot is. The reporting state follows it in the file. */
    public static Checkpoint of(Mark inputs, Mark events, Output output) {
        return new Checkpoint(0, inputs, events, output.streams().save(), output.save(), new Decoder());
    }

    /** Fails with a {@link JournalException} if it is of another version. */
    public static Checkpoint read(byte[] bytes) {
        Decoder in = new Decoder().wrap(bytes);
        if (in.begin() != VERSION) {
            throw new JournalException("another release wrote it");
        }
        int checksum = in.takeInt();
        Mark inputs = new Mark(in.take(), in.take(), in.take());
        Mark events = new Mark(in.take(), in.take(), in.take());
        List<MessageStream.Saved> streams = new ArrayList<>();
        for (int left = in.takeInt(); left > 0; left--) {
            streams.add(new MessageStream.Saved(
                    in.text("", ""),
                    in.take(),
                    in.take(),
                    in.takeBytes(),
                    in.takeBytes(),
                    new MessageStream.Run(in.text("", ""), in.take(), in.take(), in.take())));
        }
        Map<String, byte[]> publishers = new LinkedHashMap<>();
        for (int left = in.takeInt(); left > 0; left--) {
            publishers.put(in.text("", ""), in.takeBytes());
        }
        return new Checkpoint(checksum, inputs, events, streams, publishers, in);
    }

    public void writeTo(SnapshotWriter file, int checksumOfSnapshot) {
        Encoder out = new Encoder();
        out.begin(VERSION);
        out.put(checksumOfSnapshot);
        for (Mark mark : List.of(inputs, events)) {
            out.put(mark.segment()).put(mark.sequence()).put(mark.index());
        }
        out.put(streams.size());
        for (MessageStream.Saved stream : streams) {
            out.text("", stream.name());
            out.put(stream.size()).put(stream.pages()).bytes("", stream.lastPage());
            out.bytes("", stream.lastMessages());
            MessageStream.Run run = stream.lastRun();
            out.text("", run.source());
            out.expect(3).put(run.firstThere()).put(run.firstHere()).put(run.count());
        }
        out.put(publishers.size());
        publishers.forEach((name, state) -> {
            out.text("", name);
            out.bytes("", state);
        });
        out.end();
        file.write(out.array(), 0, out.length());
    }
}
