package org.breakwater.ports.feeds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Price;

/**
 * A subscriber's book, built from Depth of Market's messages by the specification's offsets. It refuses any that makes
 * no sense.
 */
final class DepthBook {
    record Entry(int series, char side, long price, int size) {}

    private static final Map<Character, Integer> LENGTHS = Pattern.compile("(\\D)(\\d+)")
            .matcher("S12m63H16r33o37j39J47e44c49X27u35U39G32D23k55K63Y31q59O34")
            .results()
            .collect(Collectors.toMap(each -> each.group(1).charAt(0), each -> Integer.valueOf(each.group(2))));

    final Map<Long, Entry> entries = new HashMap<>();
    final Map<Integer, Character> states = new HashMap<>();
    final Set<Integer> listed = new HashSet<>();
    final Set<Character> typesSeen = new TreeSet<>();
    long volume;

    private final Set<Long> used = new HashSet<>();

    void hear(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        char type = (char) bytes[0];
        assertThat(bytes).as("a message of type %s", type).hasSize(LENGTHS.get(type));
        typesSeen.add(type);
        int series = type == 'S' ? 0 : in.position(11).getInt();
        boolean brief = "rjuk".indexOf(type) >= 0;
        switch (type) {
            case 'm' -> listed.add(series);
            case 'H' -> states.put(series, (char) in.get());
            case 'r', 'o' -> add(in.getLong(15), series, (char) bytes[23], in.position(25), brief);
            case 'j', 'J' -> {
                add(in.getLong(15), series, 'B', in.position(31), brief);
                add(in.getLong(23), series, 'S', in, brief);
            }
            case 'k', 'K' -> {
                add(in.getLong(23), series, remove(in.getLong(15)).side, in.position(47), brief);
                add(in.getLong(39), series, remove(in.getLong(31)).side, in, brief);
            }
            case 'u', 'U' -> add(in.getLong(23), series, remove(in.getLong(15)).side, in.position(31), brief);
            case 'G' ->
                entries.put(
                        in.getLong(15), new Entry(series, remove(in.getLong(15)).side, in.getInt(24), in.getInt(28)));
            case 'D' -> remove(in.getLong(15));
            case 'Y' -> Stream.of(15, 23).forEach(at -> remove(in.getLong(at)));
            case 'X' -> subtract(in.getLong(15), in.getInt(23));
            case 'e' -> volume += subtract(in.getLong(19), in.getInt(27));
            case 'c' -> volume += subtract(in.getLong(19), in.getInt(40)) * (bytes[35] == 'Y' ? 1L : 0);
            case 'q' -> volume += bytes[41] == 'Y' ? in.getInt(32) : 0;
            default -> {}
        }
    }

    private void add(long reference, int series, char side, ByteBuffer terms, boolean brief) {
        assertThat(listed.contains(series))
                .as("series %d is in the directory", series)
                .isTrue();
        Entry entry = new Entry(
                series,
                side,
                brief ? terms.getChar() * Price.CENT : terms.getInt(),
                brief ? terms.getChar() : terms.getInt());
        assertThat(entry.size > 0).as("only a missing half has no size").isEqualTo(reference != 0);
        if (reference != 0) {
            assertThat(used.add(reference)).as("reference %d is new", reference).isTrue();
            entries.put(reference, entry);
        }
    }

    private Entry remove(long reference) {
        Entry entry = entries.remove(reference);
        assertThat(entry).as("reference %d", reference).isNotNull();
        return entry;
    }

    private int subtract(long reference, int qty) {
        Entry entry = remove(reference);
        assertThat(qty).isBetween(1, entry.size);
        if (qty < entry.size) {
            entries.put(reference, new Entry(entry.series, entry.side, entry.price, entry.size - qty));
        }
        return qty;
    }
}
