package org.breakwater.ports.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Comparator;
import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.journal.JdkOpener;
import org.jspecify.annotations.Nullable;
import uk.co.real_logic.sbe.ir.IrDecoder;

/** The messages of one protocol, as SBE has compiled them. */
public final class Schema {
    static {
        // The schemas are read through Agrona, perhaps before the journal has been opened.
        JdkOpener.open();
    }

    public static final Schema OTTO = new Schema("otto", "OTTO");
    public static final Schema SQF = new Schema("sqf", "SQF");
    public static final Schema FEEDS = new Schema("feeds", "the feed");
    public static final Schema DEPTH = new Schema("depth", "Depth of Market");
    public static final Schema ORDER_FEED = new Schema("order-feed", "the Order Feed");

    final String name;

    /** Their ids count up from 1. */
    private final Template[] templates;

    /** By a type's letters, as the digits of a number. */
    private final Int2ObjectHashMap<Template> byType = new Int2ObjectHashMap<>();

    private int typeLength;

    private Schema(String file, String name) {
        this.name = name;
        try (InputStream in = requireNonNull(Schema.class.getResourceAsStream("/schemas/" + file + ".sbeir"));
                IrDecoder compiled = new IrDecoder(ByteBuffer.wrap(in.readAllBytes()))) {
            templates = compiled.decode().messages().stream()
                    .map(Template::new)
                    .sorted(Comparator.comparingInt(template -> template.id))
                    .toArray(Template[]::new);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (Template template : templates) {
            for (String type : template.types) {
                typeLength = type.length();
                byType.put(keyOf(type.getBytes(US_ASCII), 0), template);
            }
        }
    }

    Template template(int id) {
        return templates[id - 1];
    }

    int size() {
        return templates.length;
    }

    /** Null unless the message begins with one of this protocol's types. */
    @Nullable
    Template templateOf(byte[] message, int offset, int length) {
        return length < typeLength ? null : byType.get(keyOf(message, offset));
    }

    private int keyOf(byte[] message, int offset) {
        return typeLength == 1 ? message[offset] : message[offset] << Byte.SIZE ^ message[offset + 1];
    }
}
