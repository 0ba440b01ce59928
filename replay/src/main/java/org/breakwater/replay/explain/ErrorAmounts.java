package org.breakwater.replay.explain;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.breakwater.config.text.Yaml;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Times;

/**
 * The obvious-error rule's amounts. Only the obvious ones are confirmed, so a file may change any.
 *
 * @param wide these three have an amount for each band of prices
 * @param allowances under 3.00, and from there up
 * @param sizeModifiers what the allowance is multiplied by, for each band of sizes
 */
public record ErrorAmounts(
        List<Long> wide,
        List<Long> obvious,
        List<Long> catastrophic,
        List<Long> allowances,
        List<Long> sizeModifiers,
        long lookBackNanos) {
    public static final ErrorAmounts USUAL = new ErrorAmounts(
            amounts("0.75 1.25 1.50 2.50 3.00 4.50 6.00"),
            amounts("0.25 0.40 0.50 0.80 1.00 1.50 2.00"),
            amounts("0.50 1.00 1.50 2.00 2.50 3.00 4.00"),
            amounts("0.15 0.30"),
            amounts("1 2 2.5 3"),
            10 * Times.SECOND);

    /** The highest price of each band but the last, and the largest size. */
    private static final List<Long> PRICES = amounts("1.9999 5 10 20 50 100");

    private static final List<Long> SIZES = List.of(50L, 250L, 1_000L);

    public static ErrorAmounts read(Path file) {
        Yaml root = Yaml.read(file).only("wide", "obvious", "catastrophic", "allowances", "sizeModifiers", "lookBack");
        return new ErrorAmounts(
                read(root, "wide", USUAL.wide),
                read(root, "obvious", USUAL.obvious),
                read(root, "catastrophic", USUAL.catastrophic),
                read(root, "allowances", USUAL.allowances),
                read(root, "sizeModifiers", USUAL.sizeModifiers),
                root.find("lookBack").map(yaml -> yaml.as(Times::parseDuration)).orElse(USUAL.lookBackNanos));
    }

    static long at(List<Long> amounts, long price) {
        return amounts.get(bandOf(PRICES, price));
    }

    long allowance(long theoretical) {
        return allowances.get(theoretical < 3 * Price.DOLLAR ? 0 : 1);
    }

    /** In the scale of a price. */
    long sizeModifier(int qty) {
        return sizeModifiers.get(bandOf(SIZES, qty));
    }

    private static int bandOf(List<Long> tops, long value) {
        return (int) tops.stream().filter(top -> value > top).count();
    }

    private static List<Long> read(Yaml root, String key, List<Long> usual) {
        List<Long> given = root.find(key)
                .map(yaml ->
                        yaml.list().stream().map(each -> each.as(Price::parse)).toList())
                .orElse(usual);
        if (given.size() != usual.size() || given.stream().anyMatch(amount -> amount < 0 || amount > Price.MAX)) {
            throw root.get(key)
                    .error("'" + key + "' should be a list of " + usual.size() + " amounts, from 0 to 99999.99");
        }
        return given;
    }

    private static List<Long> amounts(String text) {
        return Stream.of(text.split(" ", -1)).map(Price::parse).toList();
    }
}
