package org.breakwater.journal.streams;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.breakwater.journal.Cache;

/** Every stream of one day. Only the engine's thread adds to them. */
public final class Streams implements AutoCloseable {
    /** A start checks this much of the end of each, and leaves the rest to {@link #check}. */
    private static final int PAGES_CHECKED_AT_START = 256;

    final List<MessageStream> uncommitted = new ArrayList<>();

    private final Cache cache;
    private final boolean mending;
    private final Map<String, MessageStream> byName = new ConcurrentSkipListMap<>();
    private final Map<String, MessageStream.Saved> saved = new HashMap<>();
    private final CRC32C crc = new CRC32C();
    private final ByteBuffer onDisk = ByteBuffer.allocate(Page.BYTES);
    private volatile Consumer<String> onDamage = what -> {};

    private Streams(Cache cache, boolean mending) {
        this.cache = cache;
        this.mending = mending;
    }

    /** Each begins empty, or as it was saved. Pages after that are written over, with the same bytes. */
    public static Streams in(Cache cache, List<MessageStream.Saved> saved) {
        Streams streams = new Streams(cache, false);
        saved.forEach(stream -> streams.saved.put(stream.name(), stream));
        return streams;
    }

    /** For a replay beside a running exchange. It writes only the pages that are damaged. */
    public static Streams mending(Cache cache) {
        return new Streams(cache, true);
    }

    /** One that was saved is forgotten unless it is opened. */
    public MessageStream open(String name) {
        return byName.computeIfAbsent(
                name,
                unused -> new MessageStream(
                        this,
                        new PageFile(cache.folder().resolve(name + ".stream"), cache.disk()),
                        Objects.requireNonNullElseGet(saved.remove(name), () -> MessageStream.empty(name))));
    }

    public Path folder() {
        return cache.folder();
    }

    /** Lets other threads read what has been appended. */
    public void commit() {
        for (int i = 0; i < uncommitted.size(); i++) {
            uncommitted.get(i).commit();
        }
        uncommitted.clear();
    }

    public List<MessageStream.Saved> save() {
        return byName.values().stream().map(MessageStream::save).toList();
    }

    /** Puts every full page on disk. Any thread may call this. */
    public void force() {
        force(1);
    }

    /** Only the files that have a megabyte to force. Each force holds up the journal's, however little it writes. */
    public void forceLargest() {
        force((1 << 20) / Page.BYTES);
    }

    private void force(int leastPages) {
        try {
            boolean any = false;
            for (MessageStream stream : byName.values()) {
                any |= stream.file.force(leastPages);
            }
            if (any) {
                cache.disk().force(cache.folder());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sets who is told of each damaged page, by the thread that finds it. */
    public void onDamage(Consumer<String> action) {
        onDamage = action;
    }

    /** False if one of the latest pages of a stream is missing or damaged. */
    public boolean checkEnds() {
        return check(PAGES_CHECKED_AT_START, () -> true);
    }

    /** Checks every page against its checksum, for as long as the caller says to go on. */
    public boolean check(BooleanSupplier goOn) {
        return check(Long.MAX_VALUE, goOn);
    }

    @Override
    public void close() {
        onDamage = what -> {};
        try {
            for (MessageStream stream : byName.values()) {
                stream.file.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    MessageStream get(String name) {
        return requireNonNull(byName.get(name), name);
    }

    void write(PageFile file, long number, ByteBuffer page) {
        if (!mending || !file.read(number, onDisk, crc)) {
            file.write(number, page, crc);
        }
    }

    void onDamage(PageFile file, long page) {
        onDamage.accept(file.path + ": page " + page + " is missing or damaged");
    }

    private boolean check(long latest, BooleanSupplier goOn) {
        ByteBuffer page = ByteBuffer.allocate(Page.BYTES);
        CRC32C own = new CRC32C();
        for (MessageStream stream : byName.values()) {
            long pages = stream.fullPages();
            for (long number = Math.max(0, pages - latest); number < pages && goOn.getAsBoolean(); number++) {
                if (!stream.file.read(number, page, own)) {
                    onDamage(stream.file, number);
                    return false;
                }
            }
        }
        return true;
    }
}
