package org.breakwater.replay;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.TextForm;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.Day;
import org.breakwater.journal.LogReader;
import org.breakwater.replay.review.Difference;
import org.breakwater.sequencer.Replay;

/** Replays a day from its opening snapshot, and compares every event and every later snapshot with the record. */
public final class Verifier {

    private final Day day;
    private final MessageDigest digest = sha256();
    private long inputs;
    private long events;
    private int snapshots;
    private long unrecorded;
    private final BiConsumer<Long, Restart> starts;

    private Verifier(Day day, BiConsumer<Long, Restart> starts) {
        this.starts = starts;
        this.day = day;
    }

    /**
     * Verifies one day.
     *
     * @param progress told now and then of the number of inputs done
     * @throws DamageException if the record itself is not whole
     */
    public static Verdict verify(Day day, LongConsumer progress) {
        return verify(day, progress, (sequence, start) -> {});
    }

    /** Verifies a day, and tells of each start of the exchange in an object that is reused. */
    public static Verdict verify(Day day, LongConsumer progress, BiConsumer<Long, Restart> starts) {
        Verifier verifier = new Verifier(day, starts);
        Optional<String> difference = verifier.firstDifference(progress);
        return new Verdict(
                verifier.inputs,
                verifier.events,
                verifier.snapshots,
                verifier.unrecorded,
                HexFormat.of().formatHex(verifier.digest.digest()),
                difference);
    }

    private Optional<String> firstDifference(LongConsumer progress) {
        long opening = day.openingSequence();
        Deque<Long> laterSnapshots = new ArrayDeque<>(day.snapshots().sequences());
        laterSnapshots.remove();
        try (Replay replay = new Replay(day, opening);
                LogReader recorded = day.events().readFrom(opening + 1)) {
            // Events first: on a live folder an input is always there before its events.
            while (recorded.next()) {
                if (!replay.next()) {
                    throw new DamageException(
                            replay.file(),
                            recorded.sequence(),
                            "an input is missing, though its events are recorded. Those before it are equal byte for byte");
                }
                if (!replay.matches(recorded)) {
                    return Optional.of(describe(replay, recorded));
                }
                count(recorded, replay.eventCount(), progress);
                if (replay.input() instanceof Restart start) {
                    starts.accept(replay.sequence(), start);
                }
                if (!laterSnapshots.isEmpty()
                        && laterSnapshots.element() == replay.sequence()
                        && !matchesSnapshot(replay.engine(), laterSnapshots.remove())) {
                    return Optional.of(day.snapshots().file(replay.sequence())
                            + " is not the state that the inputs before it give");
                }
            }
            if (!laterSnapshots.isEmpty()) {
                throw new DamageException(
                        recorded.file(),
                        recorded.sequence() + 1,
                        "the journal ends, though there is a snapshot at " + laterSnapshots.element());
            }
            while (replay.next()) {
                unrecorded++;
            }
        }
        day.requireOneWriter();
        return Optional.empty();
    }

    private void count(LogReader recorded, int eventCount, LongConsumer progress) {
        digest.update(recorded.bytes(), recorded.offset(), recorded.length());
        events += eventCount;
        if (++inputs % 16_384 == 0) {
            progress.accept(inputs);
        }
    }

    /** By their hashes, since a busy day's snapshot may be hundreds of megabytes. */
    private boolean matchesSnapshot(Engine engine, long sequence) {
        MessageDigest made = sha256();
        Encoder rest = new Encoder(part -> made.update(part.array(), 0, part.length()));
        engine.snapshot(rest);
        MessageDigest saved = sha256();
        day.snapshots().read(sequence, (bytes, length) -> {
            saved.update(bytes, 0, length);
            return length;
        });
        snapshots++;
        return Arrays.equals(made.digest(rest.toByteArray()), saved.digest());
    }

    private static String describe(Replay replay, LogReader recorded) {
        Directory names = replay.engine().reference();
        TextForm text = new TextForm();
        List<Difference.Told> was =
                told(new Decoder().wrap(recorded.bytes(), recorded.offset(), recorded.length()), names);
        List<Difference.Told> is = told(new Decoder().wrap(replay.events().toByteArray()), names);
        return "input " + replay.sequence() + ", at "
                + Times.formatTime(replay.engine().now()) + ", causes other events than were recorded"
                + Difference.between("recorded", was, "replayed", is)
                + Difference.column("input", List.of(text.yaml(replay.input(), names)))
                + Difference.column(
                        "recorded", was.stream().map(event -> event.yaml(text)).toList())
                + Difference.column(
                        "replayed", is.stream().map(event -> event.yaml(text)).toList());
    }

    private static List<Difference.Told> told(Decoder events, Directory names) {
        List<Difference.Told> told = new ArrayList<>();
        try {
            while (events.hasNext()) {
                told.add(Difference.Told.of(events.nextEvent(), names));
            }
        } catch (IllegalArgumentException e) {
            told.add(new Difference.Told("unreadable", Map.of("why", String.valueOf(e.getMessage()))));
        }
        return told;
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
