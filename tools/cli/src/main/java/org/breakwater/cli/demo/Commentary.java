package org.breakwater.cli.demo;

import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.breakwater.engine.codec.FieldValues;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.sequencer.DayReader;
import org.breakwater.sequencer.Exchange;

/** Tells the demo's events in plain words, from the journal. */
final class Commentary implements AutoCloseable {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HH:mm:ss.SSS").withZone(Times.ZONE);

    private final DayReader journal;
    private final long from;

    Commentary(Exchange exchange) {
        journal = new DayReader(exchange.day());
        from = exchange.recorded();
    }

    void catchUp() {
        while (journal.next()) {
            if (journal.sequence() > from) {
                journal.forEachEvent(this::tell);
            }
        }
    }

    @Override
    public void close() {
        journal.close();
    }

    private void tell(Event event) {
        Map<String, Object> fields = FieldValues.of(event, journal.reference());
        String sentence = Pattern.compile("\\{(\\w+)}")
                .matcher(template(event))
                .replaceAll(field -> Matcher.quoteReplacement(String.valueOf(fields.get(field.group(1)))));
        if (!sentence.isEmpty()) {
            System.out.println(TIME.format(Times.instant(journal.timeNanos())) + "  " + sentence);
        }
    }

    private static String template(Event event) {
        return switch (event.type()) {
            case LOGGED_IN -> "{port} logs in, with a timeout of {timeout}";
            case LOGGED_OFF -> "{port} is logged off ({reason})";
            case QUOTED ->
                "{identifier} quotes {bidQty} at {bid}, {askQty} at {ask}"
                        + (((Quoted) event).series == Traders.PUT ? ", in the put" : "");
            case QUOTES_PURGED -> "    {identifier}'s quotes in {underlying} are removed";
            case ACCEPTED ->
                ((Accepted) event).auction == 0
                        ? "{port} order {id}: {side} {qty} at {price}"
                                + (((Accepted) event).strategy == 0 ? "" : ", in the straddle")
                        : "{port} responds with {qty} at {price}";
            case TRADED -> "    trade: {qty} at {price}, {buyIdentifier} buys from {sellIdentifier}";
            case COMPLEX_FILLED -> "    that fills {qty} of {id} at a net {price}";
            case AUCTION_STARTED ->
                ((AuctionStarted) event).auctionType == AuctionType.FLASH
                        ? "    Flash: {qty} exposed at {price}, the national best price"
                        : "    auction: {qty} exposed at {price}, for anyone to improve";
            case PHASE_CHANGED -> "    {venue} phase: {phase}";
            case LIMIT_PASSED ->
                "    {identifier} passes its {counts} limit: {count} in {window}, where the most is {max}";
            case ROUTED -> "    routed: {qty} to {market} at {price}";
            case FILLED_AWAY -> "    {market} fills {qty} at {price}";
            case CANCELLED ->
                "    cancelled: {qty} of {id} ({reason})"
                        + (((Cancelled) event).reason == CancelReason.TRADE_RANGE
                                ? "; the reference was {reference} and the limit {rangeLimit}"
                                : "");
            case REJECTED -> ((Rejected) event).id.isEmpty() ? "" : "{port} order {id} is rejected ({reason})";
            case KILLED -> "    {identifier} is blocked on {venue}";
            case REENTRY_ENABLED -> "{identifier} may trade on {venue} again, after a call from {caller}";
            case CLEARING_NOTIFIED -> "    its clearing member {clearing} is told";
            default -> "";
        };
    }
}
