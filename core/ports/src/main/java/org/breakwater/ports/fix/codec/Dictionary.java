package org.breakwater.ports.fix.codec;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** The dialect's fields and messages, read from the very file that members give their engines. */
public final class Dictionary {
    /** A resource, in QuickFIX's format. */
    public static final String FILE = "breakwater-fix42.xml";

    /** Each field has a slot below this, and slot 0 stands for every tag that the dictionary lacks. */
    static final int SLOTS = 160;

    enum Format {
        TEXT,
        CHAR,
        BOOLEAN,
        INT,
        DECIMAL,
        TIMESTAMP,
        /** It may hold any byte, so the field before it gives its length. */
        DATA
    }

    /** In the order that a message must keep. */
    enum Section {
        HEADER,
        BODY,
        TRAILER
    }

    /** Its codes are the values that it may have, as {@linkplain Bytes#word words}. With none, it may have any. */
    @SuppressWarnings("ArrayRecordComponent")
    record Field(int tag, int slot, Format format, Section section, long[] codes) {
        boolean allows(long word) {
            for (long code : codes) {
                if (code == word) {
                    return true;
                }
            }
            return codes.length == 0;
        }
    }

    /** The fields that one type of message, or one entry of a repeating group, may have. */
    static final class Layout {
        final String type;
        final @Nullable Layout outer;
        final boolean[] slots = new boolean[SLOTS];
        /** By the slot of each group's count. */
        final @Nullable Layout[] groups = new Layout[SLOTS];

        int[] required = {};
        /** The tag that begins each entry of a group. */
        int firstTag;

        private Layout(String type, @Nullable Layout outer) {
            this.type = type;
            this.outer = outer;
        }

        /** Whether the field belongs to what encloses this group, and so ends it. */
        boolean isEndedBy(int slot) {
            return outer != null && !slots[slot] && (outer.slots[slot] || outer.isEndedBy(slot));
        }
    }

    private static final byte[] SLOT_BY_TAG = new byte[1 << 15];
    private static final Field[] FIELDS = new Field[SLOTS];
    private static final Long2ObjectHashMap<Layout> MESSAGES = new Long2ObjectHashMap<>();

    /** Of a type that the dictionary lacks. It has only the header and the trailer. */
    static final Layout UNKNOWN = read();

    private Dictionary() {}

    static int slotOf(int tag) {
        return tag >= 0 && tag < SLOT_BY_TAG.length ? SLOT_BY_TAG[tag] & 0xff : 0;
    }

    static Field field(int slot) {
        return FIELDS[slot];
    }

    static Layout message(long type) {
        return requireNonNullElse(MESSAGES.get(type), UNKNOWN);
    }

    private static Layout read() {
        Element root = parse();
        List<Element> header = childrenOf(root, "header");
        List<Element> trailer = childrenOf(root, "trailer");
        Map<String, Section> sections = new HashMap<>();
        header.forEach(field -> sections.put(field.getAttribute("name"), Section.HEADER));
        trailer.forEach(field -> sections.put(field.getAttribute("name"), Section.TRAILER));
        Map<String, Field> byName = new HashMap<>();
        FIELDS[0] = new Field(0, 0, Format.TEXT, Section.BODY, new long[0]);
        for (Element each : childrenOf(root, "fields")) {
            String name = each.getAttribute("name");
            Field field = new Field(
                    Integer.parseInt(each.getAttribute("number")),
                    byName.size() + 1,
                    formatOf(each.getAttribute("type")),
                    sections.getOrDefault(name, Section.BODY),
                    childrenOf(each).stream()
                            .mapToLong(code -> Bytes.word(code.getAttribute("enum")))
                            .toArray());
            byName.put(name, field);
            FIELDS[field.slot()] = field;
            SLOT_BY_TAG[field.tag()] = (byte) field.slot();
        }
        List<Element> envelope =
                Stream.concat(header.stream(), trailer.stream()).toList();
        for (Element message : childrenOf(root, "messages")) {
            Layout layout = fill(new Layout(message.getAttribute("msgtype").intern(), null), envelope, byName);
            // The header's own requirements are the session's affair, and are answered otherwise.
            MESSAGES.put(Bytes.word(layout.type), fill(layout, childrenOf(message), byName));
        }
        return fill(new Layout("", null), envelope, byName);
    }

    private static Layout fill(Layout layout, List<Element> members, Map<String, Field> byName) {
        IntArrayList required = new IntArrayList();
        for (Element member : members) {
            Field field = requireNonNull(byName.get(member.getAttribute("name")));
            layout.slots[field.slot()] = true;
            layout.firstTag = layout.firstTag == 0 ? field.tag() : layout.firstTag;
            if (member.getAttribute("required").equals("Y")) {
                required.add(field.tag());
            }
            if (member.getTagName().equals("group")) {
                layout.groups[field.slot()] = fill(new Layout(layout.type, layout), childrenOf(member), byName);
            }
        }
        layout.required = required.toIntArray();
        return layout;
    }

    private static Format formatOf(String name) {
        return switch (name) {
            case "CHAR", "BOOLEAN", "INT", "DATA" -> Format.valueOf(name);
            case "LENGTH" -> Format.INT;
            case "PRICE", "QTY", "FLOAT" -> Format.DECIMAL;
            case "UTCTIMESTAMP" -> Format.TIMESTAMP;
            default -> Format.TEXT;
        };
    }

    private static List<Element> childrenOf(Element root, String part) {
        return childrenOf((Element) root.getElementsByTagName(part).item(0));
    }

    private static List<Element> childrenOf(Element parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNextSibling)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }

    private static Element parse() {
        try (InputStream in = Dictionary.class.getResourceAsStream("/" + FILE)) {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(in)
                    .getDocumentElement();
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the jar's FIX dictionary cannot be read", e);
        }
    }
}
