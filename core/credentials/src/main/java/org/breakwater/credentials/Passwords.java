package org.breakwater.credentials;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.breakwater.engine.messages.Protocol;

/**
 * Salted, slow password hashes, in a file beside the exchange file. It is read at each login, so a change needs no
 * restart.
 */
public final class Passwords {
    /** What OWASP recommends for PBKDF2 with SHA-512. */
    private static final int ITERATIONS = 210_000;

    private static final int SALT_BYTES = 16;
    private static final String SCHEME = "pbkdf2-sha512";
    private static final Pattern LINE =
            Pattern.compile("([^:]+):" + SCHEME + ":([1-9]\\d{0,7}):((?:[0-9a-f]{2})+):([0-9a-f]{64})");
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final String ALPHABET = "ABCDEFGHJKLMNPQRSTUVWXYZ23456789";

    /** The longest that a SoupBinTCP login can carry. */
    public static final int MAX_BINARY_LENGTH = 10;

    private final PasswordsFile file;

    /**
     * A quick hash of each name's password, once it has been given rightly. A program that pulls the Kill Switch, or
     * logs in again after a loss, then does not wait for the slow one. A wrong guess still does.
     */
    private final Map<String, byte[]> lastAdmitted = new ConcurrentHashMap<>();

    /** Lines that stand in for the file's own. */
    private final Map<String, String> lent = new ConcurrentHashMap<>();

    private Passwords(PasswordsFile file) {
        this.file = file;
    }

    public static Passwords beside(Path exchangeFile) {
        return beside(exchangeFile, line -> true);
    }

    /** A line that fails the test is as good as gone. The exchange may have no right to delete it. */
    public static Passwords beside(Path exchangeFile, Predicate<Credential> inForce) {
        return new Passwords(new PasswordsFile(exchangeFile, inForce));
    }

    /** SoupBinTCP compares passwords without regard to case, so its are hashed in capitals. */
    public static String asCompared(Protocol protocol, String password) {
        return protocol.isFix() ? password : password.toUpperCase(Locale.ROOT);
    }

    public Path file() {
        return file.path;
    }

    public Tokens tokens() {
        return new Tokens(file);
    }

    /** Every line, whether it is in force or not. */
    public List<Credential> all() throws IOException {
        return file.read().toList();
    }

    /**
     * The fingerprints of the latest lines to have been replaced or revoked, which another node's copy may still have.
     */
    public List<String> ended() throws IOException {
        return file.ended();
    }

    /** Leaves the file alone if it has no such line. */
    public void delete(Predicate<Credential> which) throws IOException {
        if (file.read().anyMatch(which)) {
            file.replace(which, List.of());
        }
    }

    public boolean has(String name) throws IOException {
        return find(name).isPresent();
    }

    /** The {@linkplain Credential#holder holder} is empty for a port. */
    public void set(String name, String holder, String password) throws IOException {
        set(name, holder, password, ITERATIONS);
    }

    /** Gives the name a random password, for a client in this process. Nobody chose it, so it is not hashed slowly. */
    public String generate(String name) throws IOException {
        String password = random();
        set(name, "", password, 1);
        return password;
    }

    /** Gives the name a random password that holds only in this object, in place of its own. The file is left alone. */
    public String lend(String name) {
        String password = random();
        lent.put(name, lineOf(name, password, 1));
        return password;
    }

    /** A name with no password admits nobody, and takes as long to say so. */
    public boolean admits(String name, String password) throws IOException {
        HexFormat hex = HexFormat.of();
        Matcher line = find(name).orElse(null);
        if (line == null) {
            hash(password, new byte[SALT_BYTES], ITERATIONS);
            return false;
        }
        if (remembers(name, password)) {
            return true;
        }
        if (MessageDigest.isEqual(
                hex.parseHex(line.group(4)),
                hash(password, hex.parseHex(line.group(3)), Integer.parseInt(line.group(2))))) {
            lastAdmitted.put(name, quickHash(password, line));
        }
        // This reads the line again, since it may have changed during the slow hash.
        return remembers(name, password);
    }

    /** Whether it is the name's password and has been admitted before, which is quick to tell. */
    public boolean remembers(String name, String password) {
        try {
            return find(name)
                    .filter(line -> MessageDigest.isEqual(quickHash(password, line), lastAdmitted.get(name)))
                    .isPresent();
        } catch (IOException reportedByTheSlowCheck) {
            return false;
        }
    }

    /**
     * The {@linkplain Credential#fingerprint fingerprint} of each name's password, from one reading of the file. It is
     * empty for a name that has none. A file that is missing, unreadable or empty may be in the middle of an edit, so
     * then only names with lent passwords are given.
     */
    public Map<String, String> fingerprints(Set<String> names) {
        List<String> lines;
        try {
            lines = file.hashes(line -> !line.isEmpty()).toList();
        } catch (IOException reportedByEachLogin) {
            lines = List.of();
        }
        Map<String, String> found = new HashMap<>();
        Stream.concat(lent.values().stream(), lines.stream())
                .map(LINE::matcher)
                .filter(line -> line.matches() && names.contains(line.group(1)))
                .forEach(line -> found.putIfAbsent(
                        line.group(1), Credential.of(line.group()).fingerprint()));
        if (!lines.isEmpty()) {
            names.forEach(name -> found.putIfAbsent(name, ""));
        }
        return found;
    }

    /**
     * A seal on some text that outlasts restarts, but not a change of the name's password. It tells nothing of the
     * password, since the salt is secret too.
     */
    public Optional<String> seal(String name, String text) throws IOException {
        return find(name).map(line -> HexFormat.of().formatHex(hash(line.group(), text.getBytes(UTF_8), 1)));
    }

    private static String random() {
        StringBuilder password = new StringBuilder();
        RANDOM.ints(MAX_BINARY_LENGTH, 0, ALPHABET.length()).forEach(index -> password.append(ALPHABET.charAt(index)));
        return password.toString();
    }

    private void set(String name, String holder, String password, int iterations) throws IOException {
        file.replace(name, List.of(new Credential(lineOf(name, password, iterations), holder)));
    }

    private static String lineOf(String name, String password, int iterations) {
        byte[] salt = new byte[SALT_BYTES];
        RANDOM.nextBytes(salt);
        HexFormat hex = HexFormat.of();
        return String.join(
                ":",
                name,
                SCHEME,
                Integer.toString(iterations),
                hex.formatHex(salt),
                hex.formatHex(hash(password, salt, iterations)));
    }

    private Optional<Matcher> find(String name) throws IOException {
        String loan = lent.get(name);
        return (loan != null ? Stream.of(loan) : file.hashes(line -> line.startsWith(name + ":")))
                .map(LINE::matcher)
                .filter(Matcher::matches)
                .findFirst();
    }

    private static byte[] quickHash(String password, Matcher line) {
        return hash(password, line.group().getBytes(UTF_8), 1);
    }

    private static byte[] hash(String password, byte[] salt, int iterations) {
        try {
            return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
                    .generateSecret(new PBEKeySpec(password.toCharArray(), salt, iterations, 256))
                    .getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java has PBKDF2", e);
        }
    }
}
