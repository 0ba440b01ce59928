package org.breakwater.cli.demo;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.codec.FieldValues;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.replay.review.Mentions;
import org.breakwater.sequencer.Entries;
import org.breakwater.sequencer.Exchange;

/** Tells the demo's events in plain words, from the journal. What the crowd does among itself is left out. */
final class Commentary implements AutoCloseable {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HH:mm:ss.SSS").withZone(Times.ZONE);

    private final Entries journal;
    private final ReferenceData names;
    private final Set<Integer> crowd;
    private final Mentions mentions = new Mentions();

    Commentary(Exchange exchange, Stream<Trader> crowd) {
        names = exchange.reference();
        journal = new Entries(exchange.day(), exchange.recorded() + 1);
        this.crowd =
                crowd.map(trader -> names.number(NameKind.PORT, trader.port())).collect(Collectors.toSet());
    }

    void catchUp() {
        while (journal.next()) {
            journal.forEachEvent(event -> {
                List<Integer> ports = mentions.of(event).numbers(NameKind.PORT);
                if (ports.isEmpty() || !crowd.containsAll(ports)) {
                    tell(event);
                }
            });
        }
    }

    @Override
    public void close() {
        journal.close();
    }

    private void tell(Event event) {
        Map<String, Object> fields = FieldValues.of(event, names);
        String sentence = Pattern.compile("\\{(\\w+)}")
                .matcher(template(event))
                .replaceAll(field -> Matcher.quoteReplacement(String.valueOf(fields.get(field.group(1)))));
        if (!sentence.isEmpty()) {
            System.out.println(TIME.format(Times.instant(journal.timeNanos())) + "  " + sentence);
        }
    }

    private String template(Event event) {
        return switch (event.type()) {
            case LOGGED_IN -> "{port} logs in, with a timeout of {timeout}";
            case LOGGED_OFF -> "{port} is logged off ({reason})";
            case QUOTED ->
                "{identifier} quotes {bidQty} at {bid}, {askQty} at {ask}, in "
                        + names.series.get(((Quoted) event).series).osi().spoken();
            case QUOTES_PURGED -> "    {identifier}'s quotes in {underlying} are removed";
            case ACCEPTED ->
                ((Accepted) event).auction == 0
                        ? "{port} order {id}: {side} {qty} at {price}"
                                + (((Accepted) event).strategy == 0 ? "" : ", in a strategy")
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
