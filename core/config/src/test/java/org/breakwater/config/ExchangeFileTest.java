package org.breakwater.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExchangeFileTest {
    private static final String FILE = """
            # Zoë's exchange
            venues:
              ISE: {rulebook: ise, flash: 150ms, tradeRange: {penny: 0.10}}
              NOM: {rulebook: nom}
            crossMarket: [ISE]
            classes:
              XYZ: {ticks: penny, series: ["XYZ   300118C00100000"]}
            members:
              ALPHA:
                mnemonics: {NO: [ISE], 0123: [ISE], 1E3: [ISE]}
                ports:
                  AFIX: {protocol: fix, venue: ISE, identifiers: [NO, 0123, 1E3]}
            listen: {fix: 127.0.0.1:9001}
            """;

    @TempDir
    Path folder;

    @Test
    void namesAndPricesStayAsTheyWereTyped() throws IOException {
        ReferenceData reference = read(FILE.getBytes(UTF_8)).reference();

        assertThat(reference.identifiers.listed()).map(Identifier::name).containsExactly("NO", "0123", "1E3");
        assertThat(reference.series.listed()).map(Series::name).containsExactly("XYZ300118C00100000");
        assertThat(reference.venues.get(1).tradeRange(Ticks.PENNY)).isEqualTo(1_000);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
    void theEncodingMakesNoDifference(Charset charset, boolean marked) throws IOException {
        byte[] saved = ((marked ? "\uFEFF" : "") + FILE.replace("\n", "\r\n")).getBytes(charset);

        assertThat(read(saved).definitions())
                .usingRecursiveComparison()
                .isEqualTo(read(FILE.getBytes(UTF_8)).definitions());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            tradeRange         | traderange         | 3  | did you mean 'tradeRange'?
            150ms              | 2s                 | 3  | at most 1s
            0.10               | 0                  | 3  | a trade range is above 0
            rulebook: nom      | rulebook: phlx     | 4  | not one of ise, nom
            crossMarket: [ISE] | crossMarket: [NOM] | 5  | never cross-market
            300118             | 301318             | 7  | 301318 is not a date
            1E3: [ISE]         | 1E3: [BOX]         | 10 | there is no venue 'BOX'
            1E3: [ISE]         | TOOLONGID: [ISE]   | 10 | 1 to 8 letters
            venue: ISE         | venue: NOM         | 12 | NO is not set up on NOM
            protocol: fix      | protocol: sqf      | 12 | takes only badges
            """)
    void aMistakeIsNamedByLineAndCause(String right, String wrong, int line, String cause) {
        assertThatThrownBy(() -> read(FILE.replace(right, wrong).getBytes(UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("exchange.yaml:" + line + ": ", cause);
    }

    private ExchangeFile read(byte[] bytes) throws IOException {
        return ExchangeFile.read(Files.write(folder.resolve("exchange.yaml"), bytes));
    }
}
