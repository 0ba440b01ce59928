package org.breakwater.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.breakwater.credentials.Passwords;
import org.breakwater.journal.Day;
import org.breakwater.journal.copy.Backup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RosterTest {
    private RunningFile run;
    private Passwords file;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        run = new RunningFile(folder);
        file = Passwords.beside(run.config);
    }

    @AfterEach
    void stop() {
        run.close();
    }

    /** Release 2 wrote no holder. */
    @ParameterizedTest
    @CsvSource({"member ALPHA, true", "member ALPHA, false", "'', true", "'', false"})
    void nothingOfAWithdrawnUserOrPortServesTheNextOfThatName(String holder, boolean byReload) throws IOException {
        file.set("risk", holder, "old");
        String token = file.tokens().issue("risk", holder, "bot");
        String port = file.generate("SPARE");
        run.restart(false);
        assertThat(works("old", token)).containsExactly(true, true);
        assertThat(inForce().admits("SPARE", port)).isTrue();

        for (String cut : List.of(".*(risk|SPARE).*", "nothing")) {
            run.edit(cut, "");
            if (byReload) {
                run.reload(false, true);
            } else {
                run.restart(true);
            }
        }
        assertThat(works("old", token)).containsExactly(false, false);
        run.restart(false);
        assertThat(works("old", token)).containsExactly(false, false);
        assertThat(inForce().admits("SPARE", port)).isFalse();

        file.set("risk", "member ALPHA", "new");
        assertThat(works("new", token)).containsExactly(true, false);
        assertThat(inForce().admits("SPARE", file.generate("SPARE"))).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        member ALPHA | member, of: BRAVO | false
        ''           | member, of: BRAVO | false
        member ALPHA | operator          | true
        ''           | operator          | true
        """)
    void anotherRoleEndsTheTokensAndAnotherFirmThePasswordToo(String holder, String role, boolean keepsPassword)
            throws IOException {
        file.set("risk", holder, "old");
        String token = file.tokens().issue("risk", holder, "bot");
        run.restart(false);
        run.edit("member, of: ALPHA", role);
        assertThat(run.reload(false, false).warnings()).hasSize(keepsPassword ? 0 : 1);
        assertThat(works("old", token)).containsExactly(keepsPassword, false);

        run.edit("nothing", "");
        run.reload(false, false);
        assertThat(works("old", token)).containsExactly(keepsPassword, false);
    }

    @Test
    void aRestoreDoesNotBringBackWhatEndedAfterTheBackup() throws IOException {
        file.set("risk", "member ALPHA", "old");
        String token = file.tokens().issue("risk", "member ALPHA", "bot");
        run.restart(false);
        Path backup = run.data.resolveSibling("backup");
        Backup.copy(run.data, backup, Long.MAX_VALUE);
        run.edit(".*risk.*", "");
        run.reload(false, true);
        run.edit("nothing", "");
        run.close();

        Files.move(run.data, run.data.resolveSibling("lost"));
        Backup.copy(backup, run.data, Long.MAX_VALUE);
        run.restart(false);

        assertThat(works("old", token)).containsExactly(false, false);
    }

    @Test
    void whatIsMadeForTheNextHolderWorksOnlyOnceTheFileIsApplied() throws IOException {
        run.restart(false);
        run.edit("of: ALPHA", "of: BRAVO");
        file.set("risk", "member BRAVO", "new");
        String token = file.tokens().issue("risk", "member BRAVO", "bot");
        assertThat(works("new", token)).containsExactly(false, false);
        run.reload(false, false);
        assertThat(works("new", token)).containsExactly(true, true);
    }

    @Test
    void whatRelease2KeptOfAUserThatItWithdrewServesNoNewOne() throws IOException {
        file.set("risk", "", "old");
        String token = file.tokens().issue("risk", "", "bot");
        run.edit(".*risk.*", "");
        run.restart(false);
        run.edit("nothing", "");
        run.reload(false, false);
        assertThat(works("old", token)).containsExactly(false, false);
    }

    private Passwords inForce() {
        return run.server().passwords();
    }

    private List<Boolean> works(String password, String token) throws IOException {
        return List.of(
                inForce().admits("risk", password),
                inForce().tokens().userOf(token).isPresent());
    }

    @Test
    void anotherProcessSeesTheUsersAsTheyAreNowAndWhatHasBeenRevoked() throws IOException {
        String token = file.tokens().issue("ops", "operator", "bot");
        run.restart(false);
        WatchedRoster watched = new WatchedRoster(run.config, () -> Day.findIn(run.data));
        Passwords seen = Passwords.beside(run.config, line -> watched.get().admits(line));
        assertThat(seen.tokens().userOf(token)).contains("ops");

        run.edit(".*ops.*", "");
        assertThat(watched.get().users()).containsOnlyKeys("risk");
        run.reload(false, true);
        run.edit("nothing", "");
        assertThat(seen.tokens().userOf(token)).isEmpty();

        run.close();
        assertThat(new WatchedRoster(run.config, () -> Day.findIn(run.data))
                        .get()
                        .revoked())
                .as("from a snapshot")
                .hasSize(1);
    }
}
