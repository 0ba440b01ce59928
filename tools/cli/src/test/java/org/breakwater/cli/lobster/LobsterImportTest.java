package org.breakwater.cli.lobster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Times;
import org.breakwater.replay.Verifier;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.DayReader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LobsterImportTest {

    @TempDir
    Path folder;

    @Test
    void eachTypeOfRowBecomesItsInput() throws Exception {
        LobsterImport.Summary summary = importRows("""
                34200.000000001999,1,1,100,1000000,-1
                34200.1,1,2,50,1000000,-1
                34200.2,2,1,40,1000000,-1
                34200.3,4,1,60,1000000,-1
                34200.4,5,0,7,1000050,1
                34200.5,7,0,0,-1,-1
                34200.6,4,99,10,1000000,-1
                34200.7,1,3,5,990000,1
                34200.8,3,3,5,990000,1
                """);

        // One trade, so the reduced order kept its place ahead of order 2.
        assertThat(summary).isEqualTo(new LobsterImport.Summary(summary.day(), 9, 1, 60, 1, 2, 1, Map.of()));
        try (DayReader journal = new DayReader(summary.day())) {
            journal.next();
            assertThat(Times.formatTime(journal.timeNanos())).isEqualTo("2012-06-21T13:30:00.000000001Z");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "34200.1,1,2,50,1000000",
                "x,1,2,50,1000000,1",
                "34200.1,1,2,0,1000000,1",
                "34200.1,1,2,5,100.5,1",
                "34200.1,1,2,5,100,0",
                "90000,1,2,5,100,1"
            })
    void aMalformedRowStopsTheImportBeforeAnythingIsWritten(String row) {
        assertThatThrownBy(() -> importRows("34200,1,1,100,1000000,-1\n\n" + row))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(".csv:3: ");
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3.42005E+04,1.0,7.0,1.0e2,1.0e+06,-1.0",
                "sep=;\n34200,5;1;7;100;1000000;-1",
                "XYZ messages, 21 June 2012\n\nTime,Type,Id,Size,Price,Side\n34200.5,1,7,100,1000000,-1",
                "Time\tType\tId\tSize\tPrice\tSide\n34200.5\t1\t7\t100\t1000000\t-1",
                ",\"34200.5\",1,7,100,1000000,-1,,\r\n,,,,,"
            })
    void aRowMeansTheSameHoweverItWasSaved(String saved) throws IOException {
        List<LobsterFile.Row> rows = new ArrayList<>();
        new LobsterFile(Files.writeString(folder.resolve("XYZ_2012-06-21.csv"), saved), null).forEachRow(rows::add);

        assertThat(rows)
                .containsExactly(new LobsterFile.Row(
                        Times.parseTime("2012-06-21T13:30:00.5Z"), 1, 7, 100, 1_000_000, Side.SELL));
    }

    @Test
    @Tag("long")
    @EnabledIfSystemProperty(
            named = "lobster",
            matches = ".+",
            disabledReason = "needs LOBSTER's sample hour of AAPL; name its file with -Dlobster")
    void anHourOfRealOrderFlowGivesAnIndependentMatchersTotals() throws Exception {
        Path aapl = Path.of(System.getProperty("lobster"));

        LobsterImport.Summary summary = LobsterImport.run(new LobsterFile(aapl, null), folder);

        assertThat(List.of(summary.trades(), summary.contracts(), summary.resting()))
                .containsExactly(4_104L, 349_714L, 380L);
        assertThat(Verifier.verify(summary.day(), done -> {}).difference()).isEmpty();
    }

    private LobsterImport.Summary importRows(String rows) throws Exception {
        return LobsterImport.run(
                new LobsterFile(Files.writeString(folder.resolve("XYZ_2012-06-21_message.csv"), rows), null),
                folder.resolve("data"));
    }
}
