package org.breakwater.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.breakwater.journal.JournalException;

/** Says whose folder this is. A node's votes are kept in it, so no other node may use it, nor this one among others. */
final class Nameplate {
    private static final String FILE = "node";

    private Nameplate() {}

    /** Puts one up if there is none. A loss of power may leave it empty, which is the same. */
    static void require(Path folder, ClusterSettings cluster, int node) {
        String own = "node " + node + " of " + cluster.nodes().keySet();
        Path file = folder.resolve(FILE);
        try {
            String found = Files.exists(file) ? Files.readString(file).trim() : "";
            if (found.isEmpty()) {
                Files.createDirectories(folder);
                Files.writeString(file, own + "\n");
            } else if (!found.equals(own)) {
                throw new JournalException(folder.getParent() + " belongs to " + found + ", and this is " + own);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
