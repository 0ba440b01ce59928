package org.breakwater.journal.copy;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import org.breakwater.journal.Archive;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.Day;
import org.breakwater.journal.JournalException;
import org.breakwater.journal.Log;
import org.breakwater.journal.LogReader;

/**
 * Sends what a journal holds beyond a {@link Tip}, and checks each record as it goes. An exchange may be writing the
 * journal. The order is inputs, then their events, then their snapshots, so a copy that is cut off anywhere can still
 * be started.
 */
public final class JournalSender {
    private final List<Day> days;
    private final Tip tip;

    /** Of the first day that the other journal does not have whole. */
    private final int firstDay;

    /**
     * Throws {@link JournalException} if this journal cannot be shown to go on from that tip; the message says why, of
     * "it"
     */
    public JournalSender(Path folder, Tip tip) {
        this.tip = tip;
        days = Day.findIn(folder);
        firstDay = (int)
                days.stream().filter(day -> day.name().compareTo(tip.day()) < 0).count();
        if (!tip.equals(Tip.NONE)) {
            requireSameJournal();
        }
    }

    /** Sends no input after the last one given. */
    public void send(long last, OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream, 1 << 16));
        try {
            for (int i = firstDay; i < days.size() && days.get(i).openingSequence() <= last; i++) {
                Day day = days.get(i);
                long end = i + 1 < days.size() ? days.get(i + 1).openingSequence() : Long.MAX_VALUE;
                long reached = day.isArchived() && !day.name().equals(tip.day()) && end <= last
                        ? sendArchived(day, out)
                        : send(day, last, out);
                if (end != Long.MAX_VALUE && reached != end && reached < last) {
                    throw new DamageException(
                            day.folder(),
                            reached + 1,
                            "the next day begins after " + end + "; a day, or the end of one, is missing");
                }
            }
            Part.END.write(out);
        } finally {
            out.flush();
        }
    }

    private void requireSameJournal() {
        if (firstDay == days.size()) {
            throw new JournalException("it goes on to " + tip.day() + ", which is later");
        }
        Day day = days.get(firstDay);
        if (!day.name().equals(tip.day())) {
            if (day.openingSequence() != tip.inputs() || tip.events() != tip.inputs()) {
                throw new JournalException("it ends at input " + tip.inputs() + " on " + tip.day() + ", and "
                        + day.name() + " begins after " + day.openingSequence());
            }
            return;
        }
        OptionalLong stamp = Tip.stampOf(day, tip.inputs());
        if (stamp.isEmpty() || stamp.getAsLong() != tip.stamp()) {
            throw new JournalException(
                    stamp.isEmpty()
                            ? "it has an input " + tip.inputs() + " on " + tip.day() + ", which the other lacks"
                            : "its input " + tip.inputs() + " is another");
        }
    }

    /** Returns the last input that the other journal then has. */
    private long send(Day day, long last, DataOutputStream out) throws IOException {
        List<Long> snapshots = day.snapshots().sequences();
        long opening = day.openingSequence();
        Tip held = day.name().equals(tip.day()) ? tip : new Tip("", opening, 0, opening, opening);
        if (held.day().isEmpty()) {
            Part.DAY.write(out);
            out.writeUTF(day.name());
            sendSnapshot(day, opening, out);
        }
        long inputs = sendInputs(day, held.inputs(), last, out);
        // A running exchange may not have forced them yet, and after a loss of power would give their numbers to
        // others.
        day.inputs().force();
        long events = sendEntries(Part.EVENTS, day.events(), held.events(), inputs, out);
        for (long sequence : snapshots) {
            if (sequence > held.snapshot() && sequence <= events) {
                Part.SNAPSHOT.write(out);
                sendSnapshot(day, sequence, out);
            }
        }
        return inputs;
    }

    /** What was acknowledged is measured first, so that a running exchange cannot seem to have lost it. */
    private static long sendInputs(Day day, long held, long last, DataOutputStream out) throws IOException {
        long acknowledged = Math.min(
                last,
                Math.max(
                        Collections.max(day.snapshots().sequences()),
                        day.events().end()));
        List<DamageException> damage = new ArrayList<>();
        long inputs = sendEntries(Part.INPUTS, day.lenient(0, damage::add).inputs(), held, last, out);
        if (inputs < acknowledged) {
            throw damage.isEmpty()
                    ? new DamageException(
                            day.inputs().folder(), inputs + 1, "inputs up to " + acknowledged + " are missing")
                    : damage.get(0);
        }
        return inputs;
    }

    private static long sendEntries(Part part, Log log, long held, long last, DataOutputStream out) throws IOException {
        part.write(out);
        out.writeLong(held + 1);
        try (LogReader entry = log.readFrom(held + 1)) {
            while (entry.sequence() < last && entry.next()) {
                out.writeInt(entry.length());
                out.writeLong(entry.timeNanos());
                out.write(entry.bytes(), entry.offset(), entry.length());
            }
            out.writeInt(-1);
            return entry.sequence();
        }
    }

    private static void sendSnapshot(Day day, long sequence, DataOutputStream out) throws IOException {
        out.writeLong(sequence);
        day.snapshots().read(sequence, (bytes, length) -> {
            try {
                sendPiece(bytes, length, out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return length;
        });
        out.writeInt(0);
    }

    /** It stays compressed, and the receiver checks it. */
    private static long sendArchived(Day day, DataOutputStream out) throws IOException {
        Part.ARCHIVED_DAY.write(out);
        out.writeUTF(day.name());
        byte[] piece = new byte[1 << 16];
        for (Path file : Archive.filesOf(day)) {
            out.writeUTF(day.folder().relativize(file).toString());
            try (InputStream in = Files.newInputStream(file)) {
                for (int length = in.read(piece); length > 0; length = in.read(piece)) {
                    sendPiece(piece, length, out);
                }
            }
            out.writeInt(0);
        }
        out.writeUTF("");
        return day.inputs().end();
    }

    private static void sendPiece(byte[] bytes, int length, DataOutputStream out) throws IOException {
        out.writeInt(length);
        out.write(bytes, 0, length);
    }
}
