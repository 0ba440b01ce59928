package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.breakwater.engine.Auditor;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.reference.ReferenceData;
import org.junit.jupiter.api.Test;
import quickfix.Message;
import quickfix.SessionID;

/** The quick way in must never take a message that QuickFIX/J would find fault with, or read one differently. */
class PlainMessageTest {
    private static final String HEAD = "|34=7|49=AFIX|50=ALFA|52=20300107-15:00:00.123|56=ISE|11=a1|";
    private static final String TERMS = "|21=1|38=5|40=2|44=1.05|77=O|204=0|59=3|1=acct|18=h|";
    private static final List<String> SOUND = List.of(
            "35=D" + HEAD + FixTrader.XYZ + "|54=1" + TERMS,
            "35=G" + HEAD + FixTrader.XYZ + "|54=2|41=a0" + TERMS,
            "35=F" + HEAD + FixTrader.XYZ + "|54=2|41=a0|38=5|");
    private static final List<String> STRAYS = List.of(
            "43=Y",
            "57=X",
            "58=",
            "58=hi",
            "99=1.",
            "99=.5",
            "111=2",
            "110=1.0",
            "432=20300108",
            "9202=B",
            "9999=1",
            "011=b",
            "200=203001",
            "8601=-1",
            "10=000",
            "=1",
            "50=ALFB");

    private final ReferenceData reference =
            Fixture.engine(Auditor.RANGE, event -> {}).reference();
    private final Requests requests = new Requests(reference, reference.venues.find("ISE"));
    private final PlainMessage plain = new PlainMessage();

    @Test
    void ordersCancelsAndReplacesArePlainOnceTheyAreWhole() {
        for (String fields : SOUND) {
            byte[] bytes = FixTrader.framed("8=FIX.4.2|" + fields);
            for (int length = 0; length < bytes.length; length++) {
                assertThat(plain.read(ByteBuffer.wrap(Arrays.copyOf(bytes, length))))
                        .isZero();
            }
            assertThat(plain.read(ByteBuffer.wrap(bytes))).as(fields).isEqualTo(bytes.length);
            assertThat(requests.translate(plain)).as(fields).isNotNull();
        }
    }

    @Test
    void itIsExpectedOnlyInItsOwnSessionInItsTurnAndOnTime() {
        plain.read(ByteBuffer.wrap(FixTrader.framed("8=FIX.4.2|" + SOUND.get(0))));
        SessionID own = new SessionID("FIX.4.2", "ISE", "AFIX");
        long then = Instant.parse("2030-01-07T15:00:00Z").toEpochMilli();

        assertThat(plain.isExpected(own, 7, then)).isTrue();
        assertThat(plain.isExpected(own, 6, then)).isFalse();
        assertThat(plain.isExpected(own, 7, then + 121_000)).isFalse();
        assertThat(plain.isExpected(own, 7, then - 121_000)).isFalse();
        assertThat(plain.isExpected(new SessionID("FIX.4.2", "ISE", "BFIX"), 7, then))
                .isFalse();
        assertThat(plain.isExpected(new SessionID("FIX.4.2", "NOM", "AFIX"), 7, then))
                .isFalse();
    }

    @Test
    void whateverIsPlainIsSoundAndMeansTheSame() throws Exception {
        Random random = new Random(1);
        int taken = 0;
        for (int round = 0; round < 30_000; round++) {
            byte[] bytes = spoiled(random);
            String text = new String(bytes, ISO_8859_1);
            int length = plain.read(ByteBuffer.wrap(bytes));
            PortInput input = length == 0 ? null : requests.translate(plain);
            if (input != null) {
                taken++;
                assertThat(Framing.next(ByteBuffer.wrap(bytes))).isEqualTo(text.substring(0, length));
                Message parsed = Dialect.parse(text);
                assertThat(parsed).as(text).isNotNull();
                assertThat(Flaws.in(parsed)).as(text).isNull();
                assertThat(Encoder.encode(requests.translate(parsed))).as(text).isEqualTo(Encoder.encode(input));
            }
        }
        assertThat(taken).isBetween(3_000, 20_000);
    }

    private static byte[] spoiled(Random random) {
        List<String> fields =
                new ArrayList<>(List.of(SOUND.get(random.nextInt(SOUND.size())).split("\\|")));
        int at = 1 + random.nextInt(fields.size() - 1);
        switch (random.nextInt(6)) {
            case 0 -> fields.remove(at);
            case 1 -> fields.add(at, fields.get(random.nextInt(fields.size())));
            case 2 -> fields.add(at, STRAYS.get(random.nextInt(STRAYS.size())));
            case 3 -> Collections.swap(fields, at, 1 + random.nextInt(fields.size() - 1));
            default -> {
                StringBuilder value = new StringBuilder(fields.get(at));
                int place = value.indexOf("=") + 1 + random.nextInt(value.length() - value.indexOf("="));
                String characters = "0123456789.-+ :Ee=\u00e9";
                String other = random.nextInt(4) == 0
                        ? ""
                        : String.valueOf(characters.charAt(random.nextInt(characters.length())));
                fields.set(
                        at,
                        value.replace(place, place + random.nextInt(2), other).toString());
            }
        }
        byte[] bytes = FixTrader.framed("8=FIX.4.2|" + String.join("|", fields) + "|");
        if (random.nextInt(10) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(128);
        }
        return bytes;
    }
}
