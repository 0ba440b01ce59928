package org.breakwater.replay.config;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.breakwater.engine.reference.Series;
import org.breakwater.replay.text.InputException;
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
            symbol / XYZ300118C00100000 / XYZ30011                      | 3 | XYZ30011
            name,price / apples,3                                       | 1 | there are no series
            """)
    void aBadRowIsNamedByItsLine(String text, int line, String cause) {
        assertThatThrownBy(() -> read(text.replace(" / ", "\n").getBytes(UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("chain.csv:" + line + ":", cause);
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
