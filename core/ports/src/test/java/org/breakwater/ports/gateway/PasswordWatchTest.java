package org.breakwater.ports.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.breakwater.credentials.Passwords;
import org.breakwater.ports.gateway.PasswordWatch.Admission;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PasswordWatchTest {
    private final Set<String> revoked = new HashSet<>();
    private final Map<String, Admission> sessions = new TreeMap<>();
    private Passwords passwords;
    private PasswordWatch watch;

    @BeforeEach
    void admitThreePorts(@TempDir Path folder) throws IOException {
        passwords = Passwords.beside(folder.resolve("exchange.yaml"), line -> !revoked.contains(line.name()));
        watch = new PasswordWatch(passwords);
        passwords.generate("FIRST");
        passwords.generate("LAST");
        passwords.lend("LENT");
        List.of("FIRST", "LAST", "LENT").forEach(name -> sessions.put(name, admit(name)));
    }

    @Test
    void aNewPasswordEndsOnlyThatNamesSessionAtTheFirstReading() throws IOException {
        passwords.generate("FIRST");
        passwords.generate("LENT");

        assertThat(endedAfter(1)).containsExactly("FIRST");
    }

    @Test
    void aLoginWithTheNewPasswordEndsTheOldSessionAndNotItsOwn() throws IOException {
        passwords.generate("FIRST");
        sessions.put("FIRST, again", admit("FIRST"));

        assertThat(endedAfter(0)).containsExactly("FIRST");
        assertThat(endedAfter(PasswordWatch.READINGS_TO_BE_GONE)).containsExactly("FIRST");
    }

    @Test
    void aFileThatIsMissingEmptyOrUnreadableEndsNothing() throws IOException {
        Files.delete(passwords.file());
        assertThat(endedAfter(PasswordWatch.READINGS_TO_BE_GONE)).isEmpty();

        Files.writeString(passwords.file(), "\n");
        assertThat(endedAfter(PasswordWatch.READINGS_TO_BE_GONE)).isEmpty();

        Files.delete(passwords.file());
        Files.createDirectory(passwords.file());
        assertThat(endedAfter(PasswordWatch.READINGS_TO_BE_GONE)).isEmpty();
    }

    @Test
    void aLineHasEndedOnlyIfItStaysAway() throws IOException {
        String whole = Files.readString(passwords.file());
        String half = whole.substring(0, whole.length() - 10);
        Files.writeString(passwords.file(), half);
        assertThat(endedAfter(PasswordWatch.READINGS_TO_BE_GONE - 1)).isEmpty();
        Files.writeString(passwords.file(), whole);
        assertThat(endedAfter(1)).isEmpty();

        Files.writeString(passwords.file(), half);
        assertThat(endedAfter(PasswordWatch.READINGS_TO_BE_GONE - 1)).isEmpty();
        assertThat(endedAfter(1)).containsExactly("LAST");
    }

    @Test
    void aLineThatIsNoLongerInForceHasEnded() {
        revoked.add("LAST");

        assertThat(endedAfter(PasswordWatch.READINGS_TO_BE_GONE)).containsExactly("LAST");
    }

    private Admission admit(String name) {
        return watch.admit(name, passwords.fingerprints(Set.of(name)).get(name));
    }

    private List<String> endedAfter(int readings) {
        for (int i = 0; i < readings; i++) {
            watch.read();
        }
        return sessions.keySet().stream()
                .filter(name -> sessions.get(name).hasEnded())
                .toList();
    }
}
