package org.breakwater.ports.days;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Holds the busts and adjustments on OTTO and the Trade feed to the fills that they are of. */
final class BinaryRulings {
    /** Offsets in Trade Details, counting the type of its SoupBinTCP packet. */
    private static final int TIMESTAMP = 2;

    private static final int TRANS_TYPE = 26;
    private static final int MATCH_ID = 57;
    private static final int REF_MATCH_ID = 61;
    private static final int PRICE = 67;

    private BinaryRulings() {}

    static void assertEachRepeatsItsFill(List<Sent> messages) {
        checkOtto(messages.stream()
                .filter(sent -> sent.stream().matches(".OTTO.?") && sent.has(0, "St"))
                .toList());
        checkTradeFeeds(messages.stream()
                .filter(sent -> sent.stream().endsWith(".trade"))
                .toList());
    }

    private static void checkOtto(List<Sent> details) {
        Map<String, Sent> byMatchId = new HashMap<>();
        int compared = 0;
        for (Sent each : details) {
            boolean isBust = each.has(TRANS_TYPE, "B");
            // There is none if the port took no Trade Details at the time.
            Sent fill = byMatchId.get(each.stream() + bytes(each, isBust ? MATCH_ID : REF_MATCH_ID, 4));
            if (fill != null) {
                assertThat(Sent.readable(repeated(each, isBust))).isEqualTo(Sent.readable(repeated(fill, isBust)));
                compared++;
            }
            if (!isBust) {
                byMatchId.put(each.stream() + bytes(each, MATCH_ID, 4), each);
            }
        }
        assertThat(compared).isPositive();
    }

    private static Sent repeated(Sent details, boolean withPrice) {
        Sent terms =
                details.with(TIMESTAMP, "-".repeat(8)).with(TRANS_TYPE, "--").with(MATCH_ID, "-".repeat(8));
        return withPrice ? terms : terms.with(PRICE, "-".repeat(8));
    }

    /** A broken trade has the series, Cross ID, price and volume of a print that still stands. */
    private static void checkTradeFeeds(List<Sent> messages) {
        List<String> standing = new ArrayList<>();
        assertThat(messages).anyMatch(sent -> sent.has(0, "X"));
        Map<String, String> conditions = new HashMap<>();
        for (Sent each : messages) {
            if (each.has(0, "R")) {
                assertThat(conditions.computeIfAbsent(each.stream() + bytes(each, 11, 8), cross -> bytes(each, 19, 1)))
                        .as("the condition of %s, and of its cross's first print", each)
                        .isEqualTo(bytes(each, 19, 1));
                standing.add(each.stream() + bytes(each, 11, 8) + bytes(each, 20, 8));
            } else if (each.has(0, "X")) {
                assertThat(standing.remove(each.stream() + bytes(each, 11, 16)))
                        .as("%s breaks a print", each)
                        .isTrue();
            }
        }
    }

    private static String bytes(Sent message, int offset, int length) {
        return message.text().substring(2 * offset, 2 * (offset + length));
    }
}
