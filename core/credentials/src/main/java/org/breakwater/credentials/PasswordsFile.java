package org.breakwater.credentials;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The file beside the exchange file that holds a line for each password and each token: a name, a colon and a hash. */
final class PasswordsFile {
    /** Begins a line that holds only the fingerprint of a password or token that has been replaced or revoked. */
    private static final String ENDED = "#ended ";

    private static final int MOST_ENDED = 500;

    final Path path;

    private final Path exchangeFile;
    private final Predicate<Credential> inForce;

    PasswordsFile(Path exchangeFile, Predicate<Credential> inForce) {
        this.inForce = inForce;
        this.exchangeFile = exchangeFile;
        path = exchangeFile.resolveSibling(
                String.valueOf(exchangeFile.getFileName()).replaceFirst("\\.ya?ml$", "") + ".passwords");
    }

    Stream<Credential> read() throws IOException {
        return lines().stream().filter(line -> !line.startsWith(ENDED)).map(Credential::of);
    }

    /** Oldest first. */
    List<String> ended() throws IOException {
        return lines().stream()
                .filter(line -> line.startsWith(ENDED))
                .map(line -> line.substring(ENDED.length()).strip())
                .toList();
    }

    /** The hashes of the lines that are in force. */
    Stream<String> hashes(Predicate<String> wanted) throws IOException {
        return read().filter(line -> wanted.test(line.hash())).filter(inForce).map(Credential::hash);
    }

    /** Puts these lines in the place of the name's own. */
    void replace(String name, List<Credential> lines) throws IOException {
        replace(line -> line.hash().startsWith(name + ":"), lines);
    }

    void replace(Predicate<Credential> isGone, List<Credential> lines) throws IOException {
        Path file = Files.exists(path) ? path.toRealPath() : path;
        Path lockFile = file.resolveSibling("." + file.getFileName() + ".lock");
        // Two commands at once must not lose either's line.
        try (FileChannel lock = FileChannel.open(
                lockFile,
                Set.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))) {
            lock.lock();
            List<String> next = new ArrayList<>();
            List<String> ended = new ArrayList<>(ended());
            for (Credential line : read().toList()) {
                if (isGone.test(line)) {
                    ended.add(line.fingerprint());
                } else {
                    next.add(line.line());
                }
            }
            lines.forEach(line -> next.add(line.line()));
            ended.stream().skip(Math.max(0, ended.size() - MOST_ENDED)).forEach(each -> next.add(ENDED + each));
            write(file, next);
            giveToOwnerOf(file, lockFile);
        }
    }

    private List<String> lines() throws IOException {
        return Files.exists(path) ? Files.readAllLines(path, ISO_8859_1) : List.of();
    }

    /** The exchange may run as another user, who must be able to read the new file as they did the old. */
    private void write(Path file, List<String> lines) throws IOException {
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        // A temporary file is readable by its owner alone.
        Path next = Files.createTempFile(folder, ".passwords", null);
        try {
            Files.write(next, lines, ISO_8859_1);
            if (Files.exists(file)) {
                if (!giveToOwnerOf(file, next)) {
                    throw new FileSystemException(
                            file.toString(),
                            null,
                            "its owner and group could not be kept; run this as its owner, or as root");
                }
                Set<PosixFilePermission> mode = Files.getPosixFilePermissions(file);
                mode.removeAll(PosixFilePermissions.fromString("------rwx"));
                Files.setPosixFilePermissions(next, mode);
            } else if (Files.exists(exchangeFile)
                    && giveToOwnerOf(exchangeFile, next)
                    && isForItsGroupAlone(exchangeFile)) {
                Files.setPosixFilePermissions(next, PosixFilePermissions.fromString("rw-r-----"));
            }
            // Otherwise a power cut could bring back a password that was changed, or a token that was revoked.
            force(next);
            Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
            force(folder);
        } finally {
            Files.deleteIfExists(next);
        }
    }

    private static void force(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path)) {
            channel.force(true);
        }
    }

    private static boolean isForItsGroupAlone(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file))
                .matches("...r..-..");
    }

    /** False if this user may not. */
    private static boolean giveToOwnerOf(Path model, Path file) throws IOException {
        PosixFileAttributes wanted = Files.readAttributes(model, PosixFileAttributes.class);
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        try {
            view.setOwner(wanted.owner());
            view.setGroup(wanted.group());
            return true;
        } catch (FileSystemException notPermitted) {
            return false;
        }
    }
}
