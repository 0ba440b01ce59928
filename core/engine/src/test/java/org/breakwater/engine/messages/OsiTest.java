package org.breakwater.engine.messages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class OsiTest {
    private static final Pattern SYMBOL = Pattern.compile("([A-Z0-9]{1,6}) *(\\d{6})([CP])(\\d{8})");

    @Test
    void aSymbolIsReadIfItHasTheStandardsFormAndOnlyThen() {
        Random random = new Random(1);
        int read = 0;
        for (int i = 0; i < 20_000; i++) {
            StringBuilder text = new StringBuilder(
                    "BRKB1A".substring(random.nextInt(6)) + " ".repeat(random.nextInt(3)) + "300118P00100500");
            for (int edits = random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(2),
                        List.of("", " ", "1", "C", "Z", "c", ":", "@", "+", "\u0663")
                                .get(random.nextInt(10)));
            }
            Matcher parts = SYMBOL.matcher(text);
            try {
                Osi option = Osi.parse(text.toString());
                assertThat(parts.matches()).as("%s", text).isTrue();
                assertThat(option.symbol()).isEqualTo(Osi.unpadded(text.toString()));
                read++;
            } catch (IllegalArgumentException refused) {
                assertThat(refused)
                        .as("%s", text)
                        .hasMessageContaining(parts.matches() ? "is not a date" : "is not an OSI symbol");
            }
        }
        assertThat(read).isBetween(5_000, 15_000);
    }
}
