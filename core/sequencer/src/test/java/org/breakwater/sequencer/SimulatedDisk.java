package org.breakwater.sequencer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.breakwater.journal.Disk;

/** Real files, with an account of what has been forced, so that a loss of power can take some or all of the rest. */
final class SimulatedDisk implements Disk {
    private static final int SECTOR = 512;

    /** A queue's file is mostly a hole, and no simulation writes this far into it. */
    private static final int USED_BYTES = 192 << 10;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Contents(byte[] bytes, long length) {}

    /** By inode, which a rename does not change. */
    private final Map<Object, Contents> forcedFiles = new HashMap<>();

    private final Map<Object, SortedMap<String, Object>> forcedFolders = new HashMap<>();
    private final Random random;
    private final Consumer<String> hazard;

    /** The hazard is called around each write and force, and may throw. */
    SimulatedDisk(Random random, Consumer<String> hazard) {
        this.random = random;
        this.hazard = hazard;
    }

    @Override
    public void write(Path file, FileChannel open, ByteBuffer bytes, long position) throws IOException {
        assertThat(position + bytes.limit()).isLessThan(USED_BYTES);
        int length = bytes.limit();
        if (bytes.getLong(0) != 0) {
            Disk.super.write(file, open, bytes.limit(random.nextInt(length)), position);
            hazard.accept("in a write");
        }
        Disk.super.write(file, open, bytes.limit(length), position);
    }

    @Override
    public void force(Path file, FileChannel open) throws IOException {
        force(file);
    }

    /** It never gets its turn, so that a seed decides all that happens. */
    @Override
    public void inBackground(Runnable work) {}

    @Override
    public void force(Path path) throws IOException {
        hazard.accept("before a force");
        if (Files.isDirectory(path)) {
            forcedFolders.put(inode(path), entries(path));
        } else {
            forcedFiles.put(inode(path), contents(path));
        }
        hazard.accept("after a force");
    }

    /** Writes what a folder might hold after a loss of power to a new place, where all of it is then safe. */
    void losePower(Path folder, Path survivor) throws IOException {
        Map<Object, Path> places = new HashMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.toList()) {
                places.put(inode(path), path);
            }
        }
        survive(folder, survivor, places);
    }

    private void survive(Path path, Path survivor, Map<Object, Path> places) throws IOException {
        if (Files.isDirectory(path)) {
            Files.createDirectory(survivor);
            for (Map.Entry<String, Object> entry : (random.nextBoolean()
                            ? entries(path)
                            : forcedFolders.getOrDefault(inode(path), new TreeMap<>()))
                    .entrySet()) {
                if (places.containsKey(entry.getValue())) {
                    survive(places.get(entry.getValue()), survivor.resolve(entry.getKey()), places);
                } else if (forcedFiles.containsKey(entry.getValue())) {
                    // It has been deleted, or a rename has replaced it, since the folder was forced.
                    leave(forcedFiles.get(entry.getValue()), survivor.resolve(entry.getKey()));
                }
            }
            forcedFolders.put(inode(survivor), entries(survivor));
            return;
        }
        leave(tear(forcedFiles.getOrDefault(inode(path), new Contents(new byte[0], 0)), contents(path)), survivor);
    }

    private void leave(Contents left, Path survivor) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(survivor.toFile(), "rw")) {
            file.write(left.bytes);
            file.setLength(left.length);
        }
        forcedFiles.put(inode(survivor), left);
    }

    /** Each sector that was not forced reached the disk, or did not, in no order. */
    private Contents tear(Contents forced, Contents cached) {
        int percentKept = List.of(0, 50, 90, 100).get(random.nextInt(4));
        if (percentKept == 0) {
            return forced;
        }
        // One draw, since what Chronicle writes in its own headers differs from run to run.
        Random sectors = new Random(random.nextLong());
        byte[] left = Arrays.copyOf(forced.bytes, cached.bytes.length);
        for (int at = 0; at < left.length; at += SECTOR) {
            if (sectors.nextInt(100) < percentKept) {
                System.arraycopy(cached.bytes, at, left, at, Math.min(SECTOR, left.length - at));
            }
        }
        return new Contents(left, cached.length);
    }

    private static Contents contents(Path path) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            byte[] bytes = new byte[(int) Math.min(file.length(), USED_BYTES)];
            file.readFully(bytes);
            return new Contents(bytes, file.length());
        }
    }

    private static SortedMap<String, Object> entries(Path folder) throws IOException {
        SortedMap<String, Object> entries = new TreeMap<>();
        try (Stream<Path> paths = Files.list(folder)) {
            for (Path path : paths.toList()) {
                entries.put(path.getFileName().toString(), inode(path));
            }
        }
        return entries;
    }

    private static Object inode(Path path) throws IOException {
        return Files.readAttributes(path, BasicFileAttributes.class).fileKey();
    }
}
