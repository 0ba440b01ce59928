package org.breakwater.replay.review;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.breakwater.engine.codec.FieldValues;
import org.breakwater.engine.messages.AuctionEnd;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.LogoffReason;
import org.breakwater.engine.messages.Message;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.AuctionEnded;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.CancelPending;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.ComplexFilled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.LimitPassed;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.event.LoginRejected;
import org.breakwater.engine.messages.event.QuoteCancelled;
import org.breakwater.engine.messages.event.QuoteRejected;
import org.breakwater.engine.messages.event.QuotesPurged;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Replaced;
import org.breakwater.engine.messages.event.StrategyListed;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.ConsoleKill;
import org.breakwater.engine.messages.input.Halt;
import org.breakwater.engine.messages.input.Input;

/** Inputs and events in plain words, each with the rule behind it as docs/rulebook.md numbers them. */
public final class Sentences {
    private static final Pattern BLANK = Pattern.compile("\\{(\\w+)}");

    /** A part in square brackets is left out if a field in it is absent. */
    private static final Pattern OPTIONAL = Pattern.compile("\\[([^\\]]*)]");

    private Sentences() {}

    /** What came in, and from whom. */
    public static String cause(Input input, Directory names) {
        return fill(
                input,
                names,
                switch (input.type()) {
                    case TICK -> "a timer ran out";
                    case RESTART -> "the exchange restarted";
                    case LOGIN -> "{port} asked to log in";
                    case LOGOUT -> "{port} logged out";
                    case DROP -> "{port}'s connection closed with no logout";
                    case ORDER -> "{port} sent order {id}[, typed by {user}]";
                    case COMPLEX_ORDER -> "{port} sent complex order {id}[, typed by {user}]";
                    case ADD_STRATEGY -> "{port} asked for a strategy";
                    case CANCEL -> "{port} asked to cancel {id}[, typed by {user}]";
                    case REPLACE -> "{port} asked to replace {id} with {newId}";
                    case QUOTE, QUOTE_BLOCK -> "{port} sent a quote";
                    case RESPONSE -> "{port} sent response {id} to auction {auction}";
                    case PIM, FACILITATION, SOLICITATION, CUSTOMER_CROSS, QCC ->
                        "{port} sent {id} and its counter-side {counterId}, as a "
                                + input.type().label();
                    case OPENING_SWEEP -> "{port} sent Opening Sweep {id}";
                    case HALT ->
                        "operator {operator} " + (((Halt) input).limitState ? "declared a limit state in" : "halted")
                                + "[ {underlying}][ {series}][ on {venue}]";
                    case REOPEN ->
                        "operator {operator} " + (((Halt) input).limitState ? "ended the limit state in" : "reopened")
                                + "[ {underlying}][ {series}][ on {venue}]";
                    case SET_PHASE -> "operator {operator} moved {venue} to {phase}";
                    case END_DAY, ROLL -> "the day ended";
                    case AWAY_QUOTE -> "{market} changed its quote";
                    case ROUTE_RESULT -> "routed piece {route} was answered[, by hand, by {operator}]";
                    case KILL -> "{port} pulled the Kill Switch[ for {identifier}][, typed by {user}] (K1)";
                    case CONSOLE_KILL ->
                        "[{user} pulled ][operator {operator} pulled ]"
                                + (((ConsoleKill) input).user.isEmpty() && ((ConsoleKill) input).operator.isEmpty()
                                        ? "the console pulled "
                                        : "")
                                + "{member}'s Kill Switch on {venue}[ for {identifiers}][ for group {group}][, after a call from {caller}] (K2)";
                    case BUST -> "operator {operator} ruled that trade {trade} be busted";
                    case ADJUST -> "operator {operator} ruled that trade {trade} be adjusted to {price}";
                    case REENTRY -> "operator {operator} enabled re-entry, after a call from {caller} (K8)";
                    default -> input.type().label() + "[ {name}][ from {port}][ by {operator}]";
                });
    }

    /**
     * An order that had to trade at once, and has not, is not said to have run into a limit: it may never have come
     * near one.
     */
    public static String of(Event event, Input cause, Directory names) {
        return event instanceof Cancelled cancel && Unfilled.leastOf(cancel, cause) > 0
                ? fill(
                        event,
                        names,
                        "Cancelled {qty} of {id}, because not enough of it could trade at once ({reason}).")
                : of(event, names);
    }

    public static String of(Event event, Directory names) {
        return fill(
                event,
                names,
                switch (event.type()) {
                    case ACCEPTED ->
                        "Accepted {id}: {side} {qty} "
                                + (((Accepted) event).strategy == 0
                                        ? "{series}"
                                        : "of strategy {strategy}, as " + Leg.describe(((Accepted) event).legs, names)
                                                + ",")
                                + " at " + priceOf(((Accepted) event).price)
                                + ", {tif}, for {identifier} as {capacity}[, with a stop at {stop}][, in response to auction {auction}]."
                                + range(((Accepted) event).side);
                    case REPLACED ->
                        "Replaced: it is now {id}, for {qty} in all at " + priceOf(((Replaced) event).price)
                                + (((Replaced) event).keptPriority
                                        ? ", and keeps its place in the queue."
                                        : ", and starts again as a new arrival.")
                                + "[ Its reference is {reference} and its range limit {rangeLimit} (R1).]";
                    case REJECTED ->
                        "Rejected[ {id}]: " + ((Rejected) event).reason.meaning() + "[: {text}] ({reason}).";
                    case CANCELLED ->
                        "Cancelled {qty} of {id}, because " + because(((Cancelled) event).reason)
                                + ".[ {away} are still at away markets.]";
                    case CANCEL_PENDING ->
                        "{qty} of {id} are at away markets. What comes back will be cancelled, because "
                                + because(((CancelPending) event).reason) + ".";
                    case TRADED ->
                        "Traded {qty} {series} at {price} on {venue}: {buyIdentifier} ({buyer}) bought from {sellIdentifier} ({seller})[, in a leg of strategy {strategy}].";
                    case QUOTED -> "{identifier} quotes {series}:[ {bidQty} bid at {bid}][ {askQty} offered at {ask}].";
                    case QUOTE_REJECTED ->
                        "Rejected {identifier}'s quote in {series}: " + ((QuoteRejected) event).reason.meaning() + ".";
                    case QUOTE_CANCELLED ->
                        "Cancelled {qty} on the {side} side of {identifier}'s quote in {series}, because "
                                + because(((QuoteCancelled) event).reason) + ".";
                    case QUOTES_PURGED ->
                        "Removed {identifier}'s quotes in {underlying} on {venue}, because "
                                + because(((QuotesPurged) event).reason) + ".";
                    case AUCTION_STARTED ->
                        ((AuctionStarted) event).auctionType == AuctionType.FLASH
                                ? "Another market had a better price, so before any routing {qty} of {id} were exposed here at {price}, in Flash auction {auction} (R7)."
                                : "{qty} of {id} were exposed at {price} for others to better, in {type} auction {auction}.";
                    case DISPLAYED -> "{id} now shows {qty}, from the back of its queue, and hides the rest.";
                    case TRIGGERED ->
                        "The market here reached {id}'s stop price of {stop}, so it arrived as a new order.[ Its reference is {reference} and its range limit {rangeLimit} (R1).]";
                    case REPRICED ->
                        "{id} may only add liquidity, and would have locked or crossed a market, so it was repriced to {price}.";
                    case PHASE_CHANGED -> "[{series} on ][Class {underlying} on ]{venue} is now {phase}.";
                    case IMBALANCE ->
                        "{series} is not ready to open on {venue}[: at {price}][, {paired} would trade][, with {qty} more to {side}].";
                    case LIMIT_PASSED ->
                        "{member} passed a risk limit[, {limit}][ on {identifier}'s quotes in {underlying} on {venue}]: its {counts} came to {count} within {window}, and the most is "
                                + ((LimitPassed) event).max + ".";
                    case AUCTION_ENDED -> "Auction {auction} ended: " + ending(((AuctionEnded) event).cause) + ".";
                    case ROUTED -> "Routed {qty} of {id} to {market} at {price}, as piece {route}.";
                    case FILLED_AWAY -> "{market} filled {qty} of {id} at {price} (piece {route}).";
                    case RETURNED ->
                        "{qty} of {id} came back unfilled (piece {route}), with the range that they left with (R6).";
                    case LOGGED_IN -> "{port} logged in, with a timeout of {timeout}.";
                    case LOGIN_REJECTED ->
                        "{port}'s login was refused: " + ((LoginRejected) event).reason.meaning() + "[: {text}] (L14).";
                    case LOGGED_OFF ->
                        "{port} was logged off: " + leaving(((LoggedOff) event).reason) + ". It was last heard at "
                                + WallClock.show(((LoggedOff) event).lastHeard) + ".";
                    case TIMEOUT_SET -> "{port}'s next sessions will have a timeout of {timeout} (L6).";
                    case KILLED ->
                        "{identifier}'s " + blocked((Killed) event)
                                + " are blocked on {venue} until exchange staff enable re-entry (K7).";
                    case REENTRY_ENABLED ->
                        "{identifier} may trade on {venue} again: {operator} enabled it, after a call from {caller} (K8).";
                    case CLEARING_NOTIFIED -> "Clearing member {clearing} was told of {identifier}'s re-entry (K8).";
                    case STRATEGY_LISTED ->
                        "Strategy {strategy} on {venue} is " + Leg.describe(((StrategyListed) event).legs, names)
                                + " (C3).";
                    case COMPLEX_FILLED ->
                        "That filled {qty} of {id} at a net price of {price}, "
                                + (((ComplexFilled) event).leggedIn
                                        ? "by legging in (C15)."
                                        : "against another complex order (C13).");
                    case BUSTED ->
                        "Busted trade {trade}, of {qty} {series} at {price}, which {buyIdentifier} bought from {sellIdentifier}. The reason given: {reason}";
                    case ADJUSTED ->
                        "Adjusted trade {trade}, of {qty} {series}, from {price} to {newPrice}. The reason given: {reason}";
                    case DONE -> "{port}'s request[ {id}] was carried out.";
                });
    }

    /** Why the resting side of a trade got what it did. */
    public static String share(Traded trade) {
        return switch (trade.share) {
            case TIME -> "it was the oldest at that price, on a price/time venue";
            case CUSTOMER -> "it is a Priority Customer's, and those go first at a price, oldest first";
            case PRO_RATA ->
                "it had " + trade.shareSize + " of the " + trade.shareAmong
                        + " contracts still unserved at that price, and " + trade.shareOf + " x " + trade.shareSize
                        + " / " + trade.shareAmong + ", rounded up, is " + trade.qty + " (size pro-rata)";
            case PRIMARY, PREFERRED ->
                "it is the " + (trade.share == Share.PRIMARY ? "Primary" : "Preferred")
                        + " Market Maker's quote, which takes the larger of its entitlement and its pro-rata share of the "
                        + trade.shareOf + " left after customers; it had " + trade.shareSize + " of the "
                        + trade.shareAmong + " displayed";
            case SMALL_ORDER -> "an order for 5 or fewer goes to the Primary Market Maker, after customers";
            case RESERVE -> "its hidden size was next, once all the displayed size at that price had gone";
            case GUARANTEE -> "the counter-side has its guaranteed share, of up to 40%, and whatever nobody else takes";
            case AUTO_MATCH -> "the counter-side matched the others at that better price, contract for contract";
            case MIDPOINT ->
                "it arrived during a PIM and ended it, and so trades halfway between the PIM's best price and the national best";
            case CROSS -> "the two sides were sent together, to be crossed";
            case COMPLEX -> "it was next on the complex book, by price and then by time (C8)";
            case OPENING ->
                "the opening has one price, and fills market orders first, then better prices, then that price by the venue's usual rule";
        };
    }

    /** "offer" for a buy. */
    public static String facing(Side side) {
        return side == Side.BUY ? "offer" : "bid";
    }

    private static String priceOf(long price) {
        return price == Price.NONE ? "the market" : "{price}";
    }

    private static String range(Side side) {
        return "[ The national best " + facing(side)
                + " was {reference}. With that reference, the Acceptable Trade Range lets it trade "
                + (side == Side.BUY ? "up" : "down") + " to a limit of {rangeLimit} (R1).]";
    }

    private static String blocked(Killed killed) {
        return killed.orders && killed.quotes ? "orders and quotes" : killed.orders ? "orders" : "quotes";
    }

    private static String because(CancelReason reason) {
        return switch (reason) {
            case USER -> "the member asked";
            case IOC -> "its terms do not let it rest on the book";
            case TRADE_RANGE ->
                "nothing more was to be had[ within the range limit of {rangeLimit}], and an order priced at or beyond its limit may not rest (R3, R8)";
            case TRADE_THROUGH ->
                "another market showed a better price[, {awayPrice},] and it may not be routed there (step 2)";
            case KILL_SWITCH -> "the Kill Switch was pulled or tripped (K1, K2, K12)";
            case DISCONNECT -> "its port's connection was lost, and that port has removal (L2, L3)";
            case LOGOUT -> "the last session that watched them logged out (L12)";
            case AUCTION_ENDED -> "its auction ended without trading them";
            case BAD_REPLACE -> "on OTTO a replace with invalid details cancels the original";
            case WITHDRAWN -> "its series, identifier or port is no longer listed";
            case EXPIRED -> "the trading day, its own date or its series came to an end";
            case HALTED -> "it needs continuous trading, and a halt or the close stopped that";
            case OPENING -> "it was for the opening only, or was priced through the price of a forced opening";
            case QUOTE_LAPSED -> "an Opening Sweep stands only while its badge has a Valid Width Quote";
            case SELF_TRADE -> "its own market maker came to trade with it, and the resting side gives way";
            case WOULD_TAKE -> "it may only add liquidity, and would have locked or crossed a market";
            case STOP_REACHED -> "the market was already at its stop price when it arrived";
            case PRICE_PROTECTION ->
                "when it came to trade, its price was too far through the market, or it was a market order in a limit state or a very wide market";
            case CUSTOMER_PRIORITY -> "a Priority Customer's order rested at the price of the cross";
            case PRICE_LEVEL ->
                "it had traded at as many prices on one leg as Price Level Protection allows, and no other market quoted that leg (C20 to C22)";
            case QUOTE_LIMIT -> "its trades in that class passed one of its quote limits";
        };
    }

    private static String ending(AuctionEnd cause) {
        return switch (cause) {
            case TIMER -> "its time was up";
            case EXECUTABLE -> "this book came to have the national best price";
            case MET -> "an order came that could trade with it, or that changed its market";
            case WITHDRAWN -> "its order was cancelled or replaced";
            case HALTED -> "trading in its series stopped";
            case RESTART -> "the exchange restarted";
        };
    }

    private static String leaving(LogoffReason reason) {
        return switch (reason) {
            case LOGOUT -> "it logged out (L12)";
            case TIMEOUT -> "nothing was heard from it for its whole timeout (L1)";
            case DROPPED -> "its connection closed with no logout, which is a loss at once (L11)";
            case RESTART -> "the exchange restarted, which is a loss for every session (L11)";
            case WITHDRAWN -> "it is no longer listed";
            case DAY_ENDED -> "the day ended, which removes no order";
        };
    }

    /** Values go in last and once, so that what a member typed is never taken for part of the template. */
    private static String fill(Message message, Directory names, String template) {
        Map<String, Object> fields = FieldValues.of(message, names);
        String chosen = OPTIONAL.matcher(template)
                .replaceAll(part ->
                        BLANK.matcher(part.group(1)).results().allMatch(blank -> fields.containsKey(blank.group(1)))
                                ? part.group(1)
                                : "");
        return BLANK.matcher(chosen)
                .replaceAll(blank -> Matcher.quoteReplacement(plain(fields.getOrDefault(blank.group(1), "?"))));
    }

    private static String plain(Object value) {
        String text = value instanceof List<?> list
                ? list.stream().map(String::valueOf).collect(Collectors.joining(", "))
                : value.toString();
        return text.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
    }
}
