package org.breakwater.credentials;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PasswordsTest {
    @Test
    void aPasswordThatWasAdmittedStopsWorkingOnceAnotherProcessChangesIt(@TempDir Path folder) throws IOException {
        Passwords running = Passwords.beside(folder.resolve("exchange.yaml"));
        Passwords command = Passwords.beside(folder.resolve("exchange.yaml"));
        String old = command.generate("ops");
        String others = command.generate("desk");
        assertThat(List.of(running.admits("ops", old), running.admits("ops", old)))
                .containsOnly(true);
        assertThat(List.of(running.admits("ops", others), running.admits("ops", ""), running.admits("desk", old)))
                .containsOnly(false);

        String fresh = command.generate("ops");

        assertThat(running.admits("ops", old)).isFalse();
        assertThat(running.admits("ops", fresh)).isTrue();
    }

    @Test
    void theFileKeepsItsModeItsOwnerAndTheLinkToIt(@TempDir Path folder) throws IOException {
        Passwords passwords = Passwords.beside(folder.resolve("exchange.yaml"));
        Path real = Files.createFile(folder.resolve("real"));
        Files.createSymbolicLink(passwords.file(), real);
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("r--r-----"));
        if (Files.getAttribute(real, "unix:uid").equals(0)) {
            Files.setAttribute(real, "unix:uid", 65_534);
            Files.setAttribute(real, "unix:gid", 65_533);
        }
        Map<String, Object> before = Files.readAttributes(real, "unix:uid,gid,mode");

        passwords.generate("ops");
        passwords.tokens().issue("ops", "operator", "monitor");

        assertThat(Files.readAttributes(real, "unix:uid,gid,mode")).isEqualTo(before);
        assertThat(passwords.file()).isSymbolicLink().content().hasLineCount(2);
    }
}
