package org.breakwater.console.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.input.DefineClass;
import org.breakwater.engine.messages.input.DefineSeries;
import org.breakwater.engine.reference.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesQueryTest {
    private static final List<String> SYMBOLS = List.of(
            "SPY300117C00658000",
            "SPY300117P00658000",
            "SPY300215C00030000",
            "SPY300215C00657500",
            "SPYG300117C00658000");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        SPY 658                   | 0 1
        spy 658p                  | 1
        SPY 17 Jan 30 658 C       | 0
        spy 17jan2030 $658.00 put | 1
        SPY Jan 17 658 calls      | 0
        SPY 30                    | 2
        SPY Feb                   | 2 3
        SPY 2030-02-15 657.5      | 3
        SPY   300117C00658000     | 0
        300117c                   | 0 4
        SPYG                      | 4
        SPY 31 Feb 30 658 C       | ''
        SPY 99999999999999999999  | ''
        """)
    void aSeriesIsFoundByWhatATraderWouldType(String typed, String found) throws Exception {
        assertThat(listed().series
                        .all()
                        .filter(new SeriesQuery(typed))
                        .map(series -> String.valueOf(series.number() - 1))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(found);
    }

    @Test
    void aSeriesSaidInFullIsAsGoodAsItsSymbol() throws Exception {
        ReferenceData listed = listed();
        assertThat(listed.series.get(4).osi().spoken()).isEqualTo("SPY 15 Feb 30 657.5 C");
        listed.series
                .all()
                .forEach(series -> assertThat(
                                listed.number(NameKind.SERIES, series.osi().spoken()))
                        .isEqualTo(series.number()));
    }

    private static ReferenceData listed() throws Exception {
        ReferenceData reference = new ReferenceData();
        for (String symbol : SYMBOLS) {
            DefineClass underlying = new DefineClass();
            underlying.name = Osi.parse(symbol).root();
            reference.define(underlying);
            DefineSeries series = new DefineSeries();
            series.name = symbol;
            series.underlying = underlying.name;
            reference.define(series);
        }
        return reference;
    }
}
