package org.breakwater.credentials;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
}
