package org.breakwater.journal.copy;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.breakwater.journal.Archive;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.Day;
import org.breakwater.journal.Log;
import org.breakwater.journal.LogReader;
import org.breakwater.journal.LogWriter;
import org.breakwater.journal.PrivateFiles;
import org.breakwater.journal.SnapshotWriter;

/**
 * Adds what a {@link JournalSender} sends to a data directory. It writes new files only, and forces each part before
 * the next.
 */
public final class JournalReceiver {
    /** How much was added. */
    public record Added(int days, long inputs) {}

    private interface Pieces {
        void accept(byte[] bytes, int offset, int length) throws IOException;
    }

    private final DataDirectory data;
    private final DataInputStream in;
    private byte[] buffer = new byte[1 << 16];
    private int days;
    private long inputs;

    private JournalReceiver(DataDirectory data, InputStream stream) {
        this.data = data;
        in = new DataInputStream(new BufferedInputStream(stream, 1 << 16));
    }

    /** Throws {@link EOFException} if the stream is cut off, and keeps what came before. */
    public static Added receive(InputStream stream, DataDirectory data) throws IOException {
        JournalReceiver receiver = new JournalReceiver(data, stream);
        try {
            for (Part part = Part.read(receiver.in); part != Part.END; part = Part.read(receiver.in)) {
                receiver.receive(part);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return new Added(receiver.days, receiver.inputs);
    }

    private void receive(Part part) throws IOException {
        switch (part) {
            case DAY, ARCHIVED_DAY -> {
                data.enter(data.addDay(
                        LocalDate.parse(in.readUTF()),
                        part == Part.DAY ? this::receiveSnapshot : this::receiveArchive));
                days++;
            }
            case INPUTS -> inputs += receiveEntries(today().inputs());
            case EVENTS -> receiveEntries(today().events());
            default -> receiveSnapshot(today());
        }
    }

    private Day today() {
        return data.latestDay().orElseThrow();
    }

    private long receiveEntries(Log log) throws IOException {
        long first = in.readLong();
        int length = in.readInt();
        if (length < 0) {
            return 0;
        }
        try (LogWriter writer = log.writeFrom(first)) {
            try {
                for (; length >= 0; length = in.readInt()) {
                    long stamp = in.readLong();
                    writer.append(stamp, read(length), 0, length);
                }
            } finally {
                writer.flush();
                writer.force();
            }
            return writer.nextSequence() - first;
        }
    }

    private void receiveSnapshot(Day day) {
        try (SnapshotWriter snapshot = day.snapshots().create(in.readLong())) {
            receiveBytes(snapshot::write);
            snapshot.commit();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void receiveArchive(Day day) {
        try {
            for (String name = in.readUTF(); !name.isEmpty(); name = in.readUTF()) {
                if (!Archive.isFileName(name)) {
                    throw new IOException("an archived day has no file '" + name + "'");
                }
                Path file = day.folder().resolve(name);
                Path folder = PrivateFiles.createFolders(requireNonNull(file.getParent()));
                try (OutputStream out = PrivateFiles.newOutputStream(file)) {
                    receiveBytes(out::write);
                }
                for (Path made : List.of(file, folder, requireNonNull(folder.getParent()))) {
                    day.disk().force(made);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        day.snapshots().sequences().forEach(day.snapshots()::check);
        for (Log log : List.of(day.inputs(), day.events())) {
            try (LogReader entry = log.readFrom(day.openingSequence() + 1)) {
                while (entry.next()) {}
            }
        }
    }

    private void receiveBytes(Pieces pieces) throws IOException {
        for (int length = in.readInt(); length > 0; length = in.readInt()) {
            pieces.accept(read(length), 0, length);
        }
    }

    private byte[] read(int length) throws IOException {
        buffer = length > buffer.length ? new byte[length] : buffer;
        in.readFully(buffer, 0, length);
        return buffer;
    }
}
