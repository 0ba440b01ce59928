package org.breakwater.replay.explain;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Traded;

/** What the obvious-error rule of 2015 suggests for one trade. The numbers are those of docs/after-the-trade.md. */
record ObviousError(ErrorAmounts amounts, Traded trade, Map<Side, Party> parties, Consumer<String> say) {
    /** One side of the trade. Its limit is absent for a market order. */
    record Party(boolean isCustomer, long limit) {}

    /** Why the national best prices cannot be the theoretical ones, if they cannot. */
    Optional<String> doubtOf(long bid, long offer, long narrowest) {
        long wide = ErrorAmounts.at(amounts.wide(), Math.max(0, bid));
        boolean isWide = bid != Price.NONE && offer != Price.NONE && offer - bid >= wide;
        String width = isWide
                ? "The market was " + sum(offer, "-", bid) + " wide, and " + Price.format(wide) + " counts as wide"
                : "";
        if ((bid == Price.NONE && offer == Price.NONE) || (bid != Price.NONE && offer != Price.NONE && bid > offer)) {
            return Optional.of("There was no valid quote, since the market was empty or crossed (E2).");
        }
        if (trade.share == Share.OPENING && (isWide || bid == Price.NONE || offer == Price.NONE)) {
            return Optional.of("It was an opening trade, and the market was wide or had one side (E4).");
        }
        String lookBack = "the " + Times.formatDuration(amounts.lookBackNanos()) + " before";
        if (isWide && narrowest >= wide) {
            say.accept(width + ". It was so throughout " + lookBack + ", so its prices hold (E3).");
        }
        return isWide && narrowest < wide
                ? Optional.of(width + ". It had been " + Price.format(narrowest) + " wide in " + lookBack + " (E3).")
                : Optional.empty();
    }

    /** The theoretical prices for a mistaken sell and a mistaken buy. Either may be absent. */
    void advise(long bid, long offer) {
        Optional<Side> mistaken = Stream.of(Side.values())
                .filter(side -> isBeyond(side, side == Side.BUY ? offer : bid))
                .findFirst();
        if (mistaken.isPresent()) {
            advise(mistaken.get(), mistaken.get() == Side.BUY ? offer : bid);
            return;
        }
        say.accept("At " + Price.format(trade.price) + " the buyer paid no more than " + nameOf(offer, "offer")
                + ", and the seller got no less than " + nameOf(bid, "bid") + " (E1).");
        say.accept("It is not an obvious error. The rule suggests that the trade stands.");
    }

    private void advise(Side side, long theoretical) {
        long distance = side.rank(trade.price - theoretical);
        long obvious = ErrorAmounts.at(amounts.obvious(), theoretical);
        long catastrophic = ErrorAmounts.at(amounts.catastrophic(), theoretical);
        say.accept("For a mistaken " + side.label() + " the theoretical price is " + Price.format(theoretical)
                + " (E1). The trade was "
                + (side == Side.BUY ? sum(trade.price, "-", theoretical) : sum(theoretical, "-", trade.price))
                + " from it, and the obvious-error amount there is " + Price.format(obvious) + ".");
        if (distance < obvious) {
            say.accept("It is not an obvious error. The rule suggests that the trade stands.");
        } else if (parties.values().stream().anyMatch(Party::isCustomer)) {
            say.accept("It is an obvious error, and a party is a customer. The rule suggests: bust it (E9).");
        } else {
            adjustObvious(side, theoretical);
        }
        if (distance >= obvious) {
            say.accept("A customer has 30 minutes from the trade to ask for that review, and anyone else 15.");
        }
        if (distance >= catastrophic) {
            adjustCatastrophic(side, theoretical, catastrophic);
        }
    }

    private void adjustObvious(Side side, long theoretical) {
        long modifier = amounts.sizeModifier(trade.qty);
        long price = theoretical + side.rank(amounts.allowance(theoretical) * modifier / Price.DOLLAR);
        say.accept("It is an obvious error, and neither party is a customer (E5). The new price would be "
                + Price.format(theoretical) + (side == Side.BUY ? " + " : " - ")
                + Price.format(amounts.allowance(theoretical)) + " x "
                + Price.dollars(modifier).stripTrailingZeros().toPlainString() + " = " + Price.format(price)
                + " (E6, E7).");
        say.accept(
                isBeyond(side, price)
                        ? "The rule suggests: adjust it to " + Price.format(price) + "."
                        : "That is no better for the party in error, so the rule suggests that the trade stands (E8).");
    }

    private void adjustCatastrophic(Side side, long theoretical, long amount) {
        long price = theoretical + side.rank(amount);
        boolean breaksLimit = parties.entrySet().stream()
                .anyMatch(party -> party.getValue().isCustomer()
                        && !party.getKey().takes(price, party.getValue().limit()));
        say.accept("It reaches the catastrophic amount of " + Price.format(amount)
                + " too, for which a review may be asked until 08:30 on the next trading day. That would "
                + (breaksLimit
                        ? "nullify it, since " + sum(theoretical, side == Side.BUY ? "+" : "-", amount)
                                + " breaks a customer's limit"
                        : "make its price " + sum(theoretical, side == Side.BUY ? "+" : "-", amount))
                + " (E12, E13).");
    }

    /** Whether the trade was worse than this price for that side. */
    private boolean isBeyond(Side side, long price) {
        return price != Price.NONE && side.rank(trade.price - price) > 0;
    }

    private static String nameOf(long price, String side) {
        return price == Price.NONE
                ? "any " + side + ", since there was none"
                : "the theoretical " + side + " of " + Price.format(price);
    }

    private static String sum(long one, String sign, long other) {
        return Price.format(one) + " " + sign + " " + Price.format(other) + " = "
                + Price.format(sign.equals("+") ? one + other : one - other);
    }
}
