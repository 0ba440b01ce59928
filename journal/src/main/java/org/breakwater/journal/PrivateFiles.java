package org.breakwater.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Files and folders for their owner alone, whatever the umask. A journal holds every member's orders, and so does much
 * that is made from one.
 */
public final class PrivateFiles {
    private static final Set<PosixFilePermission> OWNERS = PosixFilePermissions.fromString("rwx------");
    private static final FileAttribute<?> FOLDER = PosixFilePermissions.asFileAttribute(OWNERS);
    private static final FileAttribute<?> FILE =
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));

    private PrivateFiles() {}

    /** Makes the folder, and any that are missing above it. Those that are there stay as they are. */
    public static Path createFolders(Path folder) throws IOException {
        return Files.createDirectories(folder, FOLDER);
    }

    /** Creates the file if it is missing. */
    public static FileChannel open(Path file, OpenOption... options) throws IOException {
        Set<OpenOption> all = new HashSet<>(List.of(options));
        all.addAll(List.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        return FileChannel.open(file, all, FILE);
    }

    /**
     * Creates the file, or empties the one that is there and makes it private. A device or a pipe is only written to.
     */
    public static OutputStream newOutputStream(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            restrict(file);
        }
        return Channels.newOutputStream(open(file, StandardOpenOption.TRUNCATE_EXISTING));
    }

    /** In UTF-8. */
    public static Path write(Path file, String text) throws IOException {
        try (OutputStream out = newOutputStream(file)) {
            out.write(text.getBytes(UTF_8));
        }
        return file;
    }

    /** Takes away every right but the owner's. */
    public static void restrict(Path path) throws IOException {
        Set<PosixFilePermission> mode = Files.getPosixFilePermissions(path);
        if (mode.retainAll(OWNERS)) {
            Files.setPosixFilePermissions(path, mode);
        }
    }

    /**
     * Restricts a file, or a folder and all that is in it, unless it is private already. It follows no link, and passes
     * over what is another user's or has just been deleted.
     */
    static void restrictAll(Path path) throws IOException {
        try {
            if (!Files.isSymbolicLink(path) && !OWNERS.containsAll(Files.getPosixFilePermissions(path))) {
                restrict(path);
                for (String name : Folders.names(path, ".*")) {
                    restrictAll(path.resolve(name));
                }
            }
        } catch (FileSystemException notOurs) {
            // The folder around it hides it.
        }
    }
}
