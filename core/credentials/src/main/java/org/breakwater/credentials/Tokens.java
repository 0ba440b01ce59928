package org.breakwater.credentials;

import java.io.IOException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * Secrets with which programs act as a console user. Each is long and random, so a quick hash is enough to keep it.
 * They are read from the passwords file at each use, so one that is revoked stops working at once.
 */
public final class Tokens {
    private static final String PREFIX = "bw_";
    private static final int BYTES = 24;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final PasswordsFile file;

    Tokens(PasswordsFile file) {
        this.file = file;
    }

    /** Returns a new token, which takes the place of any that the user had under this label. */
    public String issue(String user, String holder, String label) throws IOException {
        byte[] secret = new byte[BYTES];
        RANDOM.nextBytes(secret);
        String token = PREFIX + HexFormat.of().formatHex(secret);
        file.replace(nameOf(user, label), List.of(new Credential(nameOf(user, label) + hashOf(token), holder)));
        return token;
    }

    public void revoke(String user, String label) throws IOException {
        file.replace(nameOf(user, label), List.of());
    }

    public List<String> labelsOf(String user) throws IOException {
        return file.hashes(line -> line.startsWith(nameOf(user, "")))
                .map(line -> line.replaceAll("^[^/]*/|:.*", ""))
                .toList();
    }

    /** Empty unless the text is a token that is in force. */
    public Optional<String> userOf(String text) throws IOException {
        if (!text.startsWith(PREFIX)) {
            return Optional.empty();
        }
        String hash = hashOf(text);
        return file.hashes(line -> line.endsWith(hash))
                .map(line -> line.replaceFirst("/.*", ""))
                .findFirst();
    }

    private static String nameOf(String user, String label) {
        return user + "/" + label;
    }

    private static String hashOf(String token) {
        return ":sha256:" + Credential.sha256(token);
    }
}
