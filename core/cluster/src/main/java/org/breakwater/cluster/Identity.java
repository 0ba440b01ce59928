package org.breakwater.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.Disk;
import org.breakwater.journal.JournalException;
import org.breakwater.journal.PrivateFiles;

/**
 * Says whose folder this is. A node's votes are kept in it, so no other node may use it, nor this one among others. A
 * cluster is known by the stamp of the first input in its log.
 */
final class Identity {
    static final long UNKNOWN = 0;

    private static final String FOUNDER = "founder";

    private final Path folder;
    private volatile long cluster;
    private volatile long fileSince;

    /** Writes what is not there yet. */
    Identity(Path folder, ClusterSettings settings, int node) {
        this.folder = folder;
        String own = "node " + node + " of " + settings.nodes().keySet();
        String found = read("node");
        if (found.isEmpty()) {
            write("node", own);
        } else if (!found.equals(own)) {
            throw new JournalException(folder.getParent() + " belongs to " + found + ", and this is " + own);
        }
        cluster = read("began").isEmpty() ? UNKNOWN : Times.parseTime(read("began"));
    }

    static String nameOf(long cluster) {
        return "the cluster that began at " + Times.formatTime(cluster);
    }

    long cluster() {
        return cluster;
    }

    /** Does nothing if it is known already. */
    synchronized void join(long known) {
        if (cluster == UNKNOWN && known != UNKNOWN) {
            write("began", Times.formatTime(known));
            cluster = known;
        }
    }

    /** Whether this folder took part in the cluster's first election, and has forgotten nothing since. */
    boolean isFounder() {
        return !read(FOUNDER).isEmpty();
    }

    void setFounder(boolean isFounder) {
        write(FOUNDER, isFounder ? "yes" : "");
    }

    /** When this node first started with its exchange file, or 0 if that is no newer than what the cluster has. */
    long fileSince() {
        return fileSince;
    }

    /** A node that joins a cluster cannot tell how old its first file is. */
    void onStart(String digest, long now) {
        List<String> last = List.of(read("exchange-file").split(" "));
        noteFile(digest, last.size() < 2 ? 0 : last.get(0).equals(digest) ? Long.parseLong(last.get(1)) : now);
    }

    void noteFile(String digest, long since) {
        write("exchange-file", digest + " " + since);
        fileSince = since;
    }

    private String read(String name) {
        try {
            return Files.exists(folder.resolve(name))
                    ? Files.readString(folder.resolve(name)).trim()
                    : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(String name, String line) {
        try {
            Path partial =
                    PrivateFiles.write(PrivateFiles.createFolders(folder).resolve(name + ".partial"), line + "\n");
            Disk.REAL.force(partial);
            Files.move(partial, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            Disk.REAL.force(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
