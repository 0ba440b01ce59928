package org.breakwater.credentials;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * A line of the passwords file: {@code NAME:SCHEME:...:HASH} for a password, or {@code NAME/LABEL:SCHEME:HASH} for a
 * token. No port's or user's name has a slash. A user's line ends with a space and its holder.
 *
 * @param hash the line without its holder
 * @param holder the role and firm that the user had when the line was made; empty for a port, and from release 2
 */
public record Credential(String hash, String holder) {
    private static final int FINGERPRINT_DIGITS = 16;

    static Credential of(String line) {
        String[] parts = (line.strip() + " ").split(" ", 2);
        return new Credential(parts[0], parts[1].strip());
    }

    /** The port or user. */
    public String name() {
        return hash.replaceFirst("[/:].*", "");
    }

    public boolean isToken() {
        return hash.startsWith(name() + "/");
    }

    /** Tells this line from any other, and nothing of its secret, so it may be journaled. */
    public String fingerprint() {
        return sha256(hash).substring(0, FINGERPRINT_DIGITS);
    }

    String line() {
        return (hash + " " + holder).strip();
    }

    static String sha256(String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
