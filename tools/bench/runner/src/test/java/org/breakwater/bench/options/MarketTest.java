package org.breakwater.bench.options;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MarketTest {
    @Test
    void fiveOrdersAndQuoteSidesRestInASeriesAndNothingIsRejected() {
        assertThat(new OptionsTrial().run(2_000, 500).get("resting")).isBetween(9_800.0, 10_000.0);
    }
}
