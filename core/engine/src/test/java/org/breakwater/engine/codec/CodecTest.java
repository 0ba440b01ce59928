package org.breakwater.engine.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Layout;
import org.breakwater.engine.messages.Message;
import org.breakwater.engine.messages.MessageType;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.Replaced;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.reference.ReferenceData;
import org.junit.jupiter.api.Test;

class CodecTest {
    private static final List<MessageType> TYPES = Stream.<MessageType>concat(
                    Stream.of(InputType.values()), Stream.of(EventType.values()))
            .toList();

    @Test
    void framesWithItemsHaveTheSameBytesWhenTheyAreHandedOverInParts() {
        ByteArrayOutputStream parts = new ByteArrayOutputStream();
        Encoder spilling = new Encoder(part -> parts.write(part.array(), 0, part.length()));
        Encoder whole = new Encoder();
        QuoteBlock block = new QuoteBlock();
        for (int series = 1; series <= 400; series++) {
            block.quotes.add().series = series;
            spilling.write(block);
            whole.write(block);
        }
        assertThat(parts.size()).isPositive();
        parts.writeBytes(spilling.toByteArray());

        assertThat(Arrays.mismatch(parts.toByteArray(), whole.toByteArray())).isEqualTo(-1);
    }

    @Test
    void anOrderIsLaidOutAsTheFormatSays() {
        NewOrder order = new NewOrder();
        order.port = 3;
        order.id.set("b1");
        order.series = 300;
        order.side = Side.SELL;
        order.qty = 10;
        order.price = Price.parse("1.05");

        // type 20, length 12: port, no MsgSeqNum, id, no identifier, series, side, qty, 10500 + 1; the rest is left off
        assertThat(HexFormat.ofDelimiter(" ").formatHex(Encoder.encode(order)))
                .isEqualTo("14 0c 03 00 02 62 31 00 ac 02 01 0a 85 52");
    }

    @Test
    void codesAndLabelsAreUnique() {
        for (MessageType[] types : List.of(InputType.values(), EventType.values())) {
            assertThat(Stream.of(types).map(MessageType::code)).doesNotHaveDuplicates();
            assertThat(Stream.of(types).map(MessageType::label)).doesNotHaveDuplicates();
            assertThat(types)
                    .allSatisfy(type -> assertThat(type.newMessage().type()).isEqualTo(type));
        }
    }

    /** Fills the fields by reflection, so that one which is declared but left out of its layout is caught. */
    @Property(seed = "1", shrinking = ShrinkingMode.OFF)
    void everyFieldOfEveryMessageSurvivesTheJournal(@ForAll long seed) throws IllegalAccessException {
        Random random = new Random(seed);
        for (MessageType type : TYPES) {
            Message message = type.newMessage();
            fill(message, random);
            assertThat(Decoder.copyOf(message))
                    .usingRecursiveComparison()
                    .withEqualsForType(Arrays::equals, byte[].class)
                    .withEqualsForType(Arrays::equals, int[].class)
                    .ignoringFieldsMatchingRegexes(".*\\.blank")
                    .isEqualTo(message);
        }
    }

    /** Some layouts stop early when the rest is absent, and a decoder uses its messages again. */
    @Test
    void eachFieldSurvivesAloneAndIsGoneFromTheNextMessage() throws IllegalAccessException {
        Random random = new Random(1);
        Decoder decoder = new Decoder();
        for (InputType type : InputType.values()) {
            for (var field : type.newMessage().getClass().getFields()) {
                for (int tries = 0; tries < 8 && !Modifier.isFinal(field.getModifiers()); tries++) {
                    Message message = type.newMessage();
                    field.set(message, anyValue(field.getType(), random));
                    for (Message sent : List.of(message, type.newMessage())) {
                        assertThat(decoder.wrap(Encoder.encode(sent)).nextInput())
                                .as("%s", field)
                                .usingRecursiveComparison()
                                .withEqualsForType(Arrays::equals, byte[].class)
                                .withEqualsForType(Arrays::equals, int[].class)
                                .ignoringFields("quotes", "legs", "trades")
                                .isEqualTo(sent);
                    }
                }
            }
        }
    }

    @Test
    void aNumberOfEveryLengthIsSevenBitsToAByte() {
        for (int bits = 1; bits <= Long.SIZE; bits++) {
            for (long number : new long[] {1L << (bits - 1), -1L >>> (Long.SIZE - bits)}) {
                byte[] expected = new byte[(bits + 6) / 7];
                for (int i = 0; i < expected.length; i++) {
                    expected[i] = (byte) (((number >>> (7 * i)) & 0x7f) | (i < expected.length - 1 ? 0x80 : 0));
                }
                Encoder out = new Encoder();
                out.begin(0);
                out.put(number).end();
                assertThat(Arrays.copyOfRange(out.array(), 2, out.length())).isEqualTo(expected);
                for (Decoder in : List.of(
                        new Decoder().wrap(out.toByteArray()), new Decoder().wrap(out.array(), 0, out.length()))) {
                    in.begin();
                    assertThat(in.take()).isEqualTo(number);
                }
            }
        }
    }

    @Property(tries = 500, seed = "1", shrinking = ShrinkingMode.OFF)
    void theBusyEventsAreWrittenAsTheirLayoutsSay(@ForAll long seed) throws IllegalAccessException {
        Random random = new Random(seed);
        for (Event event : List.of(new Quoted(), new Replaced())) {
            fill(event, random);
            Encoder quick = new Encoder();
            quick.onEvent(event);
            assertThat(quick.toByteArray()).isEqualTo(Encoder.encode(event));
        }
    }

    @Property(tries = 500, seed = "1", shrinking = ShrinkingMode.OFF)
    void aBlocksQuoteIsWrittenAsItsLayoutSays(@ForAll long seed) throws IllegalAccessException {
        QuoteBlock block = new QuoteBlock();
        fill(block.quotes.add(), new Random(seed));
        Encoder byLayout = new Encoder();
        byLayout.begin(0);
        block.quotes.get(0).layout(byLayout);
        byLayout.end();

        assertThat(Encoder.encode(block)).endsWith(byLayout.toByteArray());
    }

    private static void fill(Layout message, Random random) throws IllegalAccessException {
        for (var field : message.getClass().getFields()) {
            if (field.get(message) instanceof ClientId id) {
                id.set("abcdefghij0123456789".substring(random.nextInt(21)));
            } else if (field.get(message) instanceof Items<?> items) {
                for (int count = random.nextInt(3) * random.nextInt(message instanceof QuoteBlock ? 100 : 4);
                        count > 0;
                        count--) {
                    fill(items.add(), random);
                }
            } else if (!Modifier.isStatic(field.getModifiers()) && random.nextInt(3) > 0) {
                field.set(message, anyValue(field.getType(), random));
            }
        }
    }

    @Property(tries = 2_000, seed = "1")
    void arbitraryBytesAreReadOrRefusedButNeverCrashTheDecoder(@ForAll byte[] fields, @ForAll InputType type) {
        int length = Math.min(fields.length, 127);
        byte[] frame = ByteBuffer.allocate(2 + length)
                .put((byte) type.code())
                .put((byte) length)
                .put(fields, 0, length)
                .array();

        Throwable thrown = catchThrowable(() -> new Decoder().wrap(frame).nextInput());

        assertThat(thrown == null || thrown instanceof IllegalArgumentException)
                .as("%s", thrown)
                .isTrue();
    }

    @Test
    void textKeepsPricesExactAndNamesAsText() {
        Traded trade = new Traded();
        trade.price = Price.parse("1000.10");
        trade.buyer.set("NO");
        trade.seller.set("0123 \"x\"");
        TextForm text = new TextForm();
        Directory names = new ReferenceData();

        assertThat(text.json(TextForm.tree(trade, names)))
                .isEqualTo(
                        "{\"traded\":{\"price\":1000.10,\"buyer\":\"NO\",\"seller\":\"0123 \\\"x\\\"\",\"taker\":\"buy\",\"share\":\"time\"}}");
        assertThat(text.yaml(trade, names))
                .isEqualTo(
                        "traded: { price: 1000.10, buyer: \"NO\", seller: \"0123 \\\"x\\\"\", taker: buy, share: time }");
    }

    private static Object anyValue(Class<?> type, Random random) {
        if (type.isEnum()) {
            return type.getEnumConstants()[random.nextInt(type.getEnumConstants().length)];
        }
        String text = "é\0x".repeat(random.nextInt(4) * random.nextInt(2_000));
        return Map.of(
                        int.class, random.nextInt() >> random.nextInt(32),
                        long.class, random.nextLong() >> random.nextInt(64),
                        boolean.class, random.nextBoolean(),
                        String.class, text,
                        byte[].class, text.getBytes(UTF_8),
                        int[].class, random.ints(random.nextInt(500), 0, 3).toArray(),
                        List.class, List.of(text, "").subList(0, random.nextInt(3)))
                .get(type);
    }
}
