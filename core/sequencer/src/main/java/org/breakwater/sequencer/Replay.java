package org.breakwater.sequencer;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Roll;
import org.breakwater.journal.Day;
import org.breakwater.journal.JournalException;
import org.breakwater.journal.LogReader;
import org.breakwater.journal.Mark;
import org.breakwater.sequencer.output.Output;
import org.jspecify.annotations.Nullable;

/** Runs a day's recorded inputs through an engine, from one of its snapshots. Changes no file. */
public final class Replay implements AutoCloseable {
    private final Output output = new Output();
    private final Decoder decoder = new Decoder();
    private final Engine engine;
    private final LogReader inputs;
    final int snapshotChecksum;
    /** The bytes of all the inputs and events so far. */
    long work;

    private @Nullable Input input;

    public Replay(Day day, long snapshot) {
        this(day, snapshot, Mark.NONE);
    }

    Replay(Day day, long snapshot, Mark mark) {
        engine = new Engine(output);
        snapshotChecksum = readSnapshot(day, snapshot, engine::restore);
        engine.endRestore();
        inputs = day.inputs().readFrom(snapshot + 1, mark);
    }

    /** The reader is given its frames, some at a time. Returns the snapshot's checksum. */
    public static int readSnapshot(Day day, long snapshot, Consumer<Decoder> reader) {
        Decoder pieces = new Decoder();
        try {
            return day.snapshots().read(snapshot, (bytes, length) -> {
                int whole = Decoder.wholeFramesIn(bytes, length);
                reader.accept(pieces.wrap(bytes, 0, whole));
                return whole;
            });
        } catch (IllegalArgumentException e) {
            throw new JournalException(day.snapshots().file(snapshot) + ": " + e.getMessage());
        }
    }

    /** The listener hears each event from here on, as it is made again. */
    public void tell(Listener listener) {
        output.tap(listener::onEvent);
    }

    /** Applies the next input. False at the end of the journal. */
    public boolean next() {
        if (!inputs.next()) {
            return false;
        }
        try {
            input = decoder.wrap(inputs.bytes(), inputs.offset(), inputs.length())
                    .nextInput();
            output.apply(engine, inputs.sequence(), inputs.timeNanos(), input);
            work += inputs.length() + events().length();
        } catch (IllegalArgumentException e) {
            throw unreadable(inputs, e);
        }
        return true;
    }

    /** Whether the last input applied was its day's last. */
    public boolean isAtRoll() {
        return input instanceof Roll;
    }

    public long sequence() {
        return inputs.sequence();
    }

    /** The file that the inputs are being read from, for messages. */
    public Path file() {
        return inputs.file();
    }

    public Input input() {
        return requireNonNull(input, "no input has been read");
    }

    public Engine engine() {
        return engine;
    }

    /** The events that the last input has just caused. */
    public Encoder events() {
        return output.events();
    }

    public int eventCount() {
        return output.eventCount();
    }

    /** Whether an entry of the event journal holds the very same bytes, and the same stamp. */
    public boolean matches(LogReader recorded) {
        Encoder events = events();
        return recorded.timeNanos() == engine.now()
                && Arrays.equals(
                        events.array(),
                        0,
                        events.length(),
                        recorded.bytes(),
                        recorded.offset(),
                        recorded.offset() + recorded.length());
    }

    Output output() {
        return output;
    }

    static JournalException unreadable(LogReader reader, IllegalArgumentException cause) {
        return new JournalException(reader.file() + ": at sequence " + reader.sequence() + ": " + cause.getMessage());
    }

    @Override
    public void close() {
        inputs.close();
    }
}
