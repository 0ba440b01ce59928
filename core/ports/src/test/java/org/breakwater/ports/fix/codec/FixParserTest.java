package org.breakwater.ports.fix.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.fix.codec.SessionFault.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import quickfix.DataDictionary;
import quickfix.FieldMap;
import quickfix.Message;

class FixParserTest {
    private static final String HEAD = "|34=7|49=AFIX|50=ALFA|52=20300107-15:00:00.123|56=ISE|";
    private static final String TERMS = "|11=a1|21=1|38=5|40=2|44=1.05|77=O|204=0|59=3|1=acct|18=h|";
    private static final String LEG = "|564=O|600=XYZ|608=OC|611=20300118|612=100|623=1|624=2|";
    private static final String ORDER = "35=D" + HEAD + FixTrader.XYZ + "|54=1" + TERMS;
    private static final String KILL = "35=UDA" + HEAD + "1770=K|1772=1|1324=D|1671=2|1691=A|1693=59|1691=B|1693=55|";
    private static final List<String> SOUND = List.of(
            ORDER,
            KILL,
            "35=G" + HEAD + FixTrader.XYZ + "|54=2|41=a0" + TERMS,
            "35=F" + HEAD + FixTrader.XYZ + "|54=2|11=a1|41=a0|",
            "35=AB" + HEAD + "11=m|167=MLEG|38=5|555=2|654=a" + LEG + "654=b" + LEG + "40=2|44=-0.94|204=0|");
    private static final List<String> STRAYS = List.of(
            "43=Y",
            "57=X",
            "58=",
            "58=hi",
            "99=1.",
            "99=.5",
            "99=.",
            "111=2",
            "110=1.0",
            "432=20300108",
            "9202=B",
            "9999=1",
            "011=b",
            "200=203001",
            "8601=-1",
            "=1",
            "50=ALFB",
            "654=c",
            "1691=C");

    private final FixParser parser = new FixParser();

    @Test
    void aMessageIsLeftInTheBufferUntilItIsWhole() {
        for (String fields : SOUND) {
            byte[] bytes = framed(fields);
            for (int length = 0; length < bytes.length; length++) {
                ByteBuffer part = ByteBuffer.wrap(Arrays.copyOf(bytes, length));
                assertThat(parser.next(part)).isNull();
                assertThat(part.position()).isZero();
            }
            assertThat(isSound(parser.again(bytes))).as(fields).isTrue();
        }
    }

    @Test
    void groupsWithinGroupsAreReadEntryByEntry() {
        List<Fields> parties = parser.again(framed(KILL))
                .group(Tag.NO_PARTY_ENTITLEMENTS)
                .get(0)
                .group(Tag.NO_PARTY_DETAILS);

        assertThat(parties)
                .extracting(party -> party.text(Tag.PARTY_DETAIL_ID) + party.number(Tag.PARTY_DETAIL_ROLE))
                .containsExactly("A59", "B55");
    }

    @ParameterizedTest
    @CsvSource({
        "1671=2, 1671=3, GROUP_COUNT, 1671",
        "1691=A|1693=59, 1693=59|1691=A, GROUP_OUT_OF_ORDER, 1693",
        "1693=59, 1693=59|1693=59, REPEATED_TAG, 1693",
        "1770=K, 1770=K|57=X, TAG_OUT_OF_ORDER, 57",
        "56=ISE|, '', MISSING_TAG, 56"
    })
    void aFaultOfFormNamesItsTag(String sound, String spoiled, Reason reason, int tag) {
        assertThat(parser.again(framed(KILL.replace(sound, spoiled))).formFault())
                .isEqualTo(new SessionFault(reason, tag));
    }

    @ParameterizedTest
    @CsvSource({
        "1.05, 10500",
        "-.5, -5000",
        "007., 70000",
        "1.000100000000000000000000, 10001",
        "1.00001,",
        "100000000000000,"
    })
    void aPriceIsReadExactlyOrNotAtAll(String price, Long units) {
        FixMessage order = parser.again(framed(ORDER.replace("44=1.05", "44=" + price)));

        assertThat(isSound(order)).isTrue();
        assertThat(order.number(Tag.PRICE)).isEqualTo(units == null ? Fields.NONE : units);
    }

    @Test
    void whatIsEncodedIsParsedBack() {
        Random random = new Random(1);
        FixEncoder encoder = new FixEncoder();
        for (int round = 0; round < 2_000; round++) {
            long millis =
                    Instant.parse("2028-02-28T23:58:00Z").toEpochMilli() + random.nextInt(1 << random.nextInt(30));
            long price = (random.nextInt(20_000_000) - 1_000_000L) * (round % 2 == 0 ? 100 : 1);
            String text = "x".repeat(1 + random.nextInt(1_200));
            encoder.begin("D", round + 1, "A", "B", millis)
                    .putPrice(Tag.PRICE, price)
                    .put(Tag.TEXT, text)
                    .finish();

            FixMessage message = parser.again(encoder.toByteArray());

            assertThat(List.of(
                            message.number(),
                            message.number(Tag.SENDING_TIME),
                            message.number(Tag.PRICE),
                            message.text(Tag.TEXT)))
                    .isEqualTo(List.of(round + 1, millis, price, text));
        }
    }

    /** QuickFIX/J is a second opinion on the dictionary. It is stricter about times, so those are left alone. */
    @Test
    void itFindsFaultWithJustWhatQuickFixDoesAndReadsTheRestAlike() throws Exception {
        DataDictionary dictionary = new DataDictionary(Dictionary.FILE);
        dictionary.setCheckUnorderedGroupFields(false);
        Random random = new Random(1);
        int sound = 0;
        for (int round = 0; round < 30_000; round++) {
            byte[] bytes = framed(spoiled(random));
            String text = new String(bytes, ISO_8859_1);
            FixMessage ours = parser.next(ByteBuffer.wrap(bytes));
            Message theirs = validated(text, dictionary);
            assertThat(ours != null && isSound(ours) && ours.has(Tag.MSG_SEQ_NUM))
                    .as(text)
                    .isEqualTo(theirs != null);
            if (theirs != null) {
                sound++;
                assertAlike(ours, theirs);
            }
        }
        assertThat(sound).isBetween(3_000, 20_000);
    }

    @Test
    void noBytesUpsetIt() {
        Random random = new Random(2);
        for (int round = 0; round < 30_000; round++) {
            char[] fields = spoiled(random).toCharArray();
            fields[random.nextInt(fields.length)] = "|=-9\u00ff.".charAt(random.nextInt(6));
            byte[] bytes = framed(new String(fields) + (round % 4 == 0 ? "95=" + random.nextInt(9) + "|96=a|b|" : ""));
            bytes[random.nextInt(round % 3 == 0 ? 20 : 1)] =
                    (byte) "8=\u00019".charAt(round % 3 == 0 ? random.nextInt(4) : 0);
            ByteBuffer in = ByteBuffer.wrap(bytes);

            FixMessage message = parser.next(in);

            assertThat(message == null || message.length() == bytes.length).isTrue();
        }
    }

    private static void assertAlike(Fields ours, FieldMap theirs) {
        theirs.iterator().forEachRemaining(field -> {
            String value = field.getObject().toString();
            // QuickFIX/J writes a group's count anew.
            assertThat(theirs.hasGroup(field.getTag()) ? "" + ours.number(field.getTag()) : ours.text(field.getTag()))
                    .isEqualTo(value);
            if (field.getTag() == Tag.PRICE && ours.number(Tag.PRICE) != Fields.NONE) {
                assertThat(BigDecimal.valueOf(ours.number(Tag.PRICE), 4)).isEqualByComparingTo(value);
            }
        });
        theirs.groupKeyIterator().forEachRemaining(count -> {
            assertThat(ours.group(count)).hasSameSizeAs(theirs.getGroups(count));
            for (int i = 0; i < ours.group(count).size(); i++) {
                assertAlike(ours.group(count).get(i), theirs.getGroups(count).get(i));
            }
        });
    }

    private static Message validated(String text, DataDictionary dictionary) {
        try {
            Message message = new Message(text, dictionary, true);
            dictionary.validate(message);
            // It keeps one of a tag that comes twice in the header or in an entry of a group, which FIX does not allow.
            boolean keptAll = message.toString().split("\u0001").length == text.split("\u0001").length;
            return message.getException() == null && keptAll ? message : null;
        } catch (Exception refused) {
            return null;
        }
    }

    private static boolean isSound(FixMessage message) {
        return message.formFault() == null && message.bodyFault() == null && message.missingTag() == 0;
    }

    private static byte[] framed(String fields) {
        return FixTrader.framed("8=FIX.4.2|" + fields);
    }

    private static String spoiled(Random random) {
        List<String> fields =
                new ArrayList<>(List.of(SOUND.get(random.nextInt(SOUND.size())).split("\\|")));
        int at = 1 + random.nextInt(fields.size() - 1);
        switch (random.nextInt(fields.get(at).matches("(52|60)=.*") ? 4 : 6)) {
            case 0 -> fields.remove(at);
            case 1 -> fields.add(at, fields.get(random.nextInt(fields.size())));
            case 2 -> fields.add(at, STRAYS.get(random.nextInt(STRAYS.size())));
            case 3 -> Collections.swap(fields, at, 1 + random.nextInt(fields.size() - 1));
            default -> {
                StringBuilder field = new StringBuilder(fields.get(at));
                int place = field.indexOf("=") + 1 + random.nextInt(field.length() - field.indexOf("="));
                String characters = "0123456789.-+ :Ee=\u00e9";
                String other =
                        random.nextInt(4) == 0 ? "" : "" + characters.charAt(random.nextInt(characters.length()));
                fields.set(
                        at,
                        field.replace(place, place + random.nextInt(2), other).toString());
            }
        }
        return String.join("|", fields) + "|";
    }
}
