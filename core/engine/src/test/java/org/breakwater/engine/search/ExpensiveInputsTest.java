package org.breakwater.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.breakwater.engine.Engine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Searches large random markets for an input whose work grows with the market (V10). */
class ExpensiveInputsTest {

    @Test
    void noInputDoesMoreThanTheBound() throws ReflectiveOperationException {
        search(Search.PILES);
    }

    @Test
    @Tag("long")
    @Timeout(value = 2, unit = TimeUnit.HOURS)
    void norInManyMarkets() throws ReflectiveOperationException {
        search(Long.getLong("markets", 400));
    }

    @Test
    void theRulesOfRelease2DoMore() throws ReflectiveOperationException {
        assertThat(underRules(2).apply(1).getKey()).isGreaterThan(3 * Meter.MOST_UNITS);
    }

    private static void search(long markets) throws ReflectiveOperationException {
        LongFunction<Map.Entry<Long, String>> search = underRules(Engine.RULES_VERSION);
        assertThat(LongStream.rangeClosed(Long.getLong("from", 1), markets)
                        .mapToObj(search)
                        .filter(worst -> worst.getKey() > Meter.MOST_UNITS))
                .isEmpty();
    }

    @SuppressWarnings("unchecked")
    private static LongFunction<Map.Entry<Long, String>> underRules(int version) throws ReflectiveOperationException {
        return (LongFunction<Map.Entry<Long, String>>)
                Meter.metered(Search.class).getConstructor(int.class).newInstance(version);
    }
}
