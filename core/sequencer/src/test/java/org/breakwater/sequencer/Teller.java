package org.breakwater.sequencer;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.journal.Day;
import org.breakwater.journal.streams.Cursor;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.sequencer.output.OutputContext;
import org.breakwater.sequencer.output.Publisher;

/** A protocol for tests. Each input gets one long message, which depends on all the day's inputs before it. */
final class Teller implements Publisher {
    static final Recovery.Settings RECOVERY =
            new Recovery.Settings(context -> List.of(new Teller(context)), ProgressMeter.NONE, false);
    private static final int BYTES = 600;

    final MessageStream stream;
    private final OutputContext context;
    private long hash;

    Teller(OutputContext context) {
        this.context = context;
        stream = context.streams().open("teller");
    }

    /** What a day's stream must hold, from its recorded inputs alone. */
    static List<String> expectedOf(Day day) {
        List<String> messages = new ArrayList<>();
        long[] hash = {0};
        try (DayReader reader = new DayReader(day)) {
            while (reader.next()) {
                hash[0] = mix(hash[0], reader.input());
                messages.add(message(reader.sequence(), hash[0]));
            }
        }
        return messages;
    }

    /** Those that cannot be read are left out. */
    List<String> messages() {
        List<String> messages = new ArrayList<>();
        Cursor cursor = stream.newCursor();
        for (long number = 0; number < stream.committed(); number++) {
            if (cursor.moveTo(number)) {
                messages.add(new String(cursor.bytes(), cursor.offset(), cursor.length(), US_ASCII));
            }
        }
        return messages;
    }

    @Override
    public String name() {
        return "teller";
    }

    @Override
    public boolean serves(Protocol protocol) {
        return true;
    }

    @Override
    public void afterInput() {
        hash = mix(hash, context.input());
        stream.append(message(context.sequence(), hash).getBytes(US_ASCII), 0, BYTES);
    }

    @Override
    public void save(Encoder out) {
        out.begin(0);
        out.put(hash).end();
    }

    @Override
    public void restore(Decoder saved) {
        saved.begin();
        hash = saved.take();
    }

    private static long mix(long hash, Input input) {
        return 31 * hash + Arrays.hashCode(Encoder.encode(input));
    }

    private static String message(long sequence, long hash) {
        return (sequence + " " + hash + ".".repeat(BYTES)).substring(0, BYTES);
    }
}
