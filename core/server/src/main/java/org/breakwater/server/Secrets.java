package org.breakwater.server;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Collections;
import java.util.Objects;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.breakwater.config.text.TextFiles;
import org.breakwater.config.text.Yaml;
import org.breakwater.replay.text.InputException;

/**
 * Passwords that must be had in the clear, and TLS keys. The exchange file names files for them, which can be made
 * private.
 */
final class Secrets {
    private Secrets() {}

    static String password(Yaml name) {
        Path file = name.as(name.file()::resolveSibling);
        try (BufferedReader lines = TextFiles.open(file)) {
            String password = Objects.requireNonNullElse(lines.readLine(), "").strip();
            if (!password.matches("[ -~]+")) {
                throw name.error(file + " must begin with a password, in printable ASCII");
            }
            return password;
        } catch (IOException e) {
            throw name.error(file + ": " + InputException.describe(e));
        }
    }

    /** From a PKCS #12 or JKS keystore, whose key has the store's password. */
    static SSLContext tls(Yaml yaml) {
        Yaml name = yaml.only("keystore", "passwordFile").get("keystore");
        Path file = name.as(name.file()::resolveSibling);
        char[] password = password(yaml.get("passwordFile")).toCharArray();
        try {
            KeyStore store = KeyStore.getInstance(file.toFile(), password);
            boolean hasKey = false;
            for (String alias : Collections.list(store.aliases())) {
                hasKey |= store.isKeyEntry(alias);
            }
            if (!hasKey) {
                throw name.error(file + " holds no private key");
            }
            KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            keys.init(store, password);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(keys.getKeyManagers(), null, null);
            return context;
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw name.error(file + " cannot be opened as a keystore: " + e.getMessage());
        }
    }
}
