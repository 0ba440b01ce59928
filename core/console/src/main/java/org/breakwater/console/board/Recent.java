package org.breakwater.console.board;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.agrona.collections.IntArrayList;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.ReusedBytes;

/** The last few of something, each as a frame or two, on two pages that fill by turns. The journal has the rest. */
final class Recent {
    /** Items lie end to end, so that the next is written to memory that is already in the cache. */
    private record Page(ReusedBytes bytes, IntArrayList starts) {
        Page() {
            this(new ReusedBytes(), new IntArrayList());
        }

        int size() {
            return starts.size();
        }

        byte[] item(int age) {
            int index = size() - age;
            int end = age == 1 ? bytes.length() : starts.getInt(index + 1);
            return Arrays.copyOfRange(bytes.array(), starts.getInt(index), end);
        }
    }

    private final int limit;
    private Page newer = new Page();
    private Page older = new Page();

    Recent(int limit) {
        this.limit = limit;
    }

    void add(Encoder frames) {
        add(frames.array(), frames.length());
    }

    /** The items are copied now, and read by whichever thread takes the stream. */
    <T> Stream<T> newestFirst(Function<Decoder, T> read) {
        List<byte[]> copies =
                IntStream.rangeClosed(1, count()).mapToObj(this::item).toList();
        Decoder decoder = new Decoder();
        return copies.stream().map(item -> read.apply(decoder.wrap(item)));
    }

    void save(Encoder out) {
        out.begin(0);
        out.put(count());
        for (int age = count(); age > 0; age--) {
            byte[] item = item(age);
            out.put(item, item.length);
        }
        out.end();
    }

    void restore(Decoder saved) {
        saved.begin();
        for (int left = saved.takeInt(); left > 0; left--) {
            byte[] item = saved.takeBytes();
            add(item, item.length);
        }
    }

    private void add(byte[] item, int length) {
        if (newer.size() == limit) {
            Page stale = older;
            older = newer;
            newer = stale;
            newer.bytes.clear();
            newer.starts.clear();
        }
        newer.starts.addInt(newer.bytes.length());
        newer.bytes.append(item, 0, length);
    }

    private int count() {
        return Math.min(limit, newer.size() + older.size());
    }

    /** The newest has an age of 1. */
    private byte[] item(int age) {
        return age <= newer.size() ? newer.item(age) : older.item(age - newer.size());
    }
}
