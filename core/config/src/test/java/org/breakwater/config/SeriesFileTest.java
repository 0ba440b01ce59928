package org.breakwater.config;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.breakwater.engine.Mutations;
import org.breakwater.engine.reference.Series;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesFileTest {
    private static final List<String> SERIES = List.of("XYZ300118C00100000", "XYZ300215P00102500");

    @TempDir
    Path folder;

    /** A slash with spaces round it stands for a line's end. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "XYZ300118C00100000 / XYZ   300215P00102500",
                "Symbol,Last / O:XYZ300118C00100000,1.00 /  / xyz300215p00102500,2.00",
                "expiry,strike,type / 2030-01-18,100,call / 2030-02-15,102.5,put",
                "XYZ option chain, 7 January /  / EXPIRATION DATE,Strike Price,Call/Put / 1/18/2030,$100.00,C / 2/15/2030,$102.50,P",
                "Type;Expiry;Strike / Call;18.01.2030;100,00 / Put;15.02.2030;102,50",
                "Symbol\tExp\tStrike\tRight / XYZ\t18-Jan-30\t100\tC / XYZ\t15-Feb-30\t102.5\tP",
                "expiry,strike,type / \"Jan 18, 2030\",100,C / \"Fri, Feb 15, 2030\",102.5,P",
                "expiry,strike,type / 2030-01-18,1.00E+02,C / 2030-02-15,1.025e2,P",
                "Expiration Date,Calls,Strike,Puts / Fri Jan 18 2030,XYZ300118C00100000,100.00, / Fri Feb 15 2030,--,102.50,XYZ300215P00102500",
                "Expiry,Type,Bid,Strike,Type,Bid / 2030-01-18,Call,1,100,, / 2030-02-15,,,102.5,Put,2",
                "Type,Expiry,Strike,Right / American,2030-01-18,100,C / American,2030-02-15,102.5,P",
                "expiry,strike,type, / 47501,100,C, / 47529.0,102.5,P,",
                "OSI,Option Symbol; / XYZ300118C00100000,XYZ   300118C00100000 / XYZ300215P00102500,O:XYZ300215P00102500",
                "expiry,strike,type / 20300118,100,C / 2030-02-15 00:00:00,102.5,P"
            })
    void everyWayOfExportingAChainGivesTheSameSeries(String text) throws IOException {
        assertThat(read(text.replace(" / ", "\n").getBytes(UTF_8))).isEqualTo(SERIES);
        assertThat(read(("\uFEFF" + text.replace(" / ", "\r\n") + "\r\n").getBytes(UTF_16LE)))
                .isEqualTo(SERIES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            expiry,strike,type / 2030-01-18,100,C /  / 2030-02-30,100,C | 4 | not a date
            expiry,strike,type / 1/2/2030,100,C                         | 2 | day or the month first
            expiry,strike,type / 2030-01-18,100,straddle                | 2 | neither call nor put
            expiry;strike;type / 2030-01-18;1,000;C                     | 2 | thousands mark
            expiry;strike;type / 2030-01-18;1.250;C                     | 2 | thousands mark
            expiry,strike,type / 2030-01-18,950,C / 2030-01-18,1.000,C  | 3 | thousands mark
            Calls,Puts / XYZ300118C00100000,XYZ300118P00100000 / XYZ300118C00105000,XYZ3 | 3 | XYZ3
            symbol / XYZ300118C00100000 / XYZ30011                      | 3 | XYZ30011
            name,price / apples,3                                       | 1 | there are no series
            """)
    void aBadRowIsNamedByItsLine(String text, int line, String cause) {
        assertThatThrownBy(() -> read(text.replace(" / ", "\n").getBytes(UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("chain.csv:" + line + ":", cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "XYZ,Last: 100 / Expiration Date,Calls,Bid,Strike,Puts,Bid / Fri Jan 18 2030,XYZ300118C00100000,1,100.00,XYZ300118P00100000,2",
                "Expiry,Call Bid,Call Ask,Strike,Put Bid,Put Ask / 2030-01-18,1,2,100,1,2",
                "Expiry,Strike,Type,Expiry,Strike,Type / 2030-01-18,100,C,2030-01-18,100,P"
            })
    void aRowWithACallAndAPutListsBoth(String text) throws IOException {
        assertThat(read(text.replace(" / ", "\n").getBytes(UTF_8)))
                .containsExactly("XYZ300118C00100000", "XYZ300118P00100000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.250 | 997,5    | 1    | 01250000
            1.250 | 1.002,50 | 1    | 01250000
            1.250 | 900      | 3,25 | 01250000
            1,250 | 997.5    | 1    | 01250000
            1.250 | 2.5      | 1    | 00001250
            1,250 | 102,500  | 1    | 00001250
            """)
    void theOtherNumbersShowWhatAMarkBeforeThreeDigitsMeans(String strike, String other, String bid, String read)
            throws IOException {
        String text = "expiry;strike;type;bid\n2030-01-18;%s;C;%s\n2030-01-18;%s;P;1".formatted(strike, bid, other);
        assertThat(read(text.getBytes(UTF_8))).first().isEqualTo("XYZ300118C" + read);
    }

    @Test
    @Timeout(value = 1, unit = TimeUnit.HOURS)
    void aSpoiledFileIsReadOrRefusedWithAMessage() {
        Random random = new Random(Long.getLong("seed", 1));
        List<String> valid = List.of(
                "Symbol,Last\n\"XYZ300118C00100000\",1\n",
                "A title\nType;Expiry;Strike\nCall;18.01.2030;100,00\nPut;15-Feb-30;1.250,5\n");
        for (int i = 0; i < 1_000 * Mutations.ROUNDS; i++) {
            byte[] spoiled = Mutations.spoiled(valid.get(i % 2).getBytes(UTF_8), random);
            Throwable failure = catchThrowable(() -> read(spoiled));
            assertThat(failure == null || failure instanceof InputException)
                    .as("%s from %s", failure, HexFormat.of().formatHex(spoiled))
                    .isTrue();
        }
    }

    private List<String> read(byte[] saved) throws IOException {
        Files.write(folder.resolve("chain.csv"), saved);
        Path file = Files.writeString(
                folder.resolve("exchange.yaml"),
                "venues: {ISE: {rulebook: ise}}\nclasses: {XYZ: {ticks: penny, seriesFile: chain.csv}}\n");
        return ExchangeFile.read(file).reference().series.listed().stream()
                .map(Series::name)
                .toList();
    }
}
