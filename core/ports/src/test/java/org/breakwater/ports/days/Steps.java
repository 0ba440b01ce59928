package org.breakwater.ports.days;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Counts a day's steps. A FIX port journals what it has delivered by the wall clock, which shifts the numbers of later
 * inputs. So where a message has an input's number, the number of its step takes that place.
 */
final class Steps {
    private static final Pattern EXEC_ID = Pattern.compile("(?<=\\|1[79]=)\\d+(?=-)");
    /** The id of a response or a sweep from SQF begins with the number of whichever input was the last. */
    private static final Pattern SQF_ID = Pattern.compile("(?<=\\|11=)[0-9a-z]+(?=-\\d+\\|)");

    /** Where SQF's messages have a Sequence, counting the packet's type. */
    private static final Map<String, Integer> SEQUENCE_AT = Map.of("Pr", 24, "NU", 37, "ND", 28, "QS", 29, "Qs", 29);

    private final Map<Long, Long> stepOfInput = new HashMap<>();
    /** Apart from the number of any input that was there before the first step. */
    private long step = 1_000_000;

    void onInput(long number) {
        stepOfInput.put(number, step);
    }

    void next() {
        step++;
    }

    Sent renumber(Sent message) {
        if (!message.isFix()) {
            return renumberSqf(message);
        }
        String text = EXEC_ID.matcher(message.text())
                .replaceAll(input -> Long.toString(stepOf(Long.parseLong(input.group()))));
        return new Sent(message.stream(), SQF_ID.matcher(text).replaceAll("input"));
    }

    /** A Sequence is an input's number and then one byte. The reply to a block has one for each quote. */
    private Sent renumberSqf(Sent message) {
        ByteBuffer bytes = ByteBuffer.wrap(HexFormat.of().parseHex(message.text()));
        SEQUENCE_AT.forEach((type, first) -> {
            int stride = type.equals("QS") ? 9 : type.equals("Qs") ? 25 : bytes.limit();
            for (int at = first; message.has(1, type) && at < bytes.limit(); at += stride) {
                bytes.putLong(at, stepOf(bytes.getLong(at) >>> Byte.SIZE) << Byte.SIZE | (bytes.getLong(at) & 0xff));
            }
        });
        return Sent.binary(message.stream(), bytes.array());
    }

    private long stepOf(long input) {
        return stepOfInput.getOrDefault(input, input);
    }
}
