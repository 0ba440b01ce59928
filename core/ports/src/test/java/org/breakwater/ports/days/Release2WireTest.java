package org.breakwater.ports.days;

import java.nio.file.Path;
import java.util.List;
import org.agrona.IoUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every port and feed sends what release 2 sent for the same requests, apart from the {@link Corrections}. */
class Release2WireTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.breakwater.ports.days.Release2Days#seeds")
    void aRandomDaySendsTheSameMessages(long seed) throws Exception {
        List<Sent> sent = Release2Days.play(folder, seed);

        Release2Days.recordingOf(seed).assertIs(sent);
        FixRulings.assertEachRepeatsItsFill(sent);
        BinaryRulings.assertEachRepeatsItsFill(sent);
    }

    @Test
    void aDayThatRelease2BeganIsSentAgainAndCarriedOn() throws Exception {
        Release2Days.unpackKilledDay(folder);

        Release2Days.RESUMED.assertIs(Release2Days.resume(folder));
    }

    /** With no streams a start replays the whole day, and refuses it if an event differs from the recorded one. */
    @Test
    void itsJournalAloneGivesTheSameEventsAndMessages() throws Exception {
        Release2Days.unpackKilledDay(folder);
        IoUtil.delete(folder.resolve("data/streams").toFile(), false);

        Release2Days.RESUMED.assertIs(Release2Days.resume(folder));
    }
}
