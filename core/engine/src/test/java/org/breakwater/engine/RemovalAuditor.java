package org.breakwater.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.ComplexFilled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.event.PhaseChanged;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.QuotesPurged;
import org.breakwater.engine.messages.event.Replaced;
import org.breakwater.engine.messages.event.Routed;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.ConsoleKill;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.reference.ReferenceData;

/**
 * Checks V11, V12 and V14 from the events, while work is left over. Nothing that a kill, a loss, a purge or a close has
 * removed trades afterwards, and every contract is accounted for.
 */
final class RemovalAuditor implements EventSink {
    private record Owner(int port, int identifier, int venue, int underlying, boolean isQuote) {}

    private final Map<Long, Owner> owners = new HashMap<>();
    private final Map<Long, Integer> open = new HashMap<>();
    private final Map<Long, Integer> filled = new HashMap<>();
    private final Set<Long> removed = new HashSet<>();
    private final Set<Long> whole = new HashSet<>();
    private final Set<Long> promised = new HashSet<>();
    private final Set<Long> inPims = new HashSet<>();
    private final Set<Integer> pims = new HashSet<>();
    private final Map<Integer, Phase> phases = new HashMap<>();
    private Engine engine;
    private Input input;

    void before(Engine engine, Input input) {
        this.engine = engine;
        this.input = input;
        engine.market()
                .books
                .withPromises()
                .forEach(book -> promised.add(book.promised().number()));
    }

    @Override
    public void onEvent(Event event) {
        if (event instanceof Accepted order) {
            owners.put(
                    order.order,
                    ownerOf(
                            order.port,
                            order.identifier,
                            order.strategy == 0 ? order.series : order.legs.get(0).series,
                            false));
            open.put(order.order, order.qty);
            if (order.tif == TimeInForce.FOK) {
                whole.add(order.order);
            }
            if (input.type() == InputType.PIM || pims.contains(order.auction)) {
                inPims.add(order.order);
            }
        } else if (event instanceof AuctionStarted auction && auction.auctionType == AuctionType.PIM) {
            pims.add(auction.auction);
        } else if (event instanceof Quoted quote) {
            owners.put(quote.bidOrder, ownerOf(quote.port, quote.identifier, quote.series, true));
            owners.put(quote.askOrder, ownerOf(quote.port, quote.identifier, quote.series, true));
        } else if (event instanceof Replaced order) {
            open.put(order.order, order.qty - filled.getOrDefault(order.order, 0));
        } else if (event instanceof Cancelled cancel) {
            open.merge(cancel.order, -cancel.qty, Integer::sum);
            assertThat(whole.contains(cancel.order) && filled.containsKey(cancel.order))
                    .as("a fill-or-kill order that is filled in part")
                    .isFalse();
        } else if (event instanceof Traded trade) {
            assertThat(phases.get(trade.venue)).as("a trade out of hours").isNotIn(Phase.CLOSED, Phase.PRE_OPEN);
            if (!promised.contains(trade.taker == Side.BUY ? trade.buyOrder : trade.sellOrder)) {
                assertThat(removed).as("a trade of what was removed").doesNotContain(trade.buyOrder, trade.sellOrder);
            }
            if (trade.share != Share.COMPLEX) {
                fill(trade.taker == Side.BUY ? trade.sellOrder : trade.buyOrder, trade.qty);
            }
            if (trade.strategy == 0) {
                fill(trade.taker == Side.BUY ? trade.buyOrder : trade.sellOrder, trade.qty);
            }
        } else if (event instanceof ComplexFilled fill) {
            fill(fill.order, fill.qty);
        } else if (event instanceof FilledAway fill) {
            fill(fill.order, fill.qty);
        } else if (event instanceof Routed piece) {
            assertThat(removed).as("routing of what was removed").doesNotContain(piece.order);
        } else if (event instanceof QuotesPurged purge) {
            remove(owner -> owner.isQuote
                    && owner.identifier == purge.identifier
                    && owner.venue == purge.venue
                    && owner.underlying == purge.underlying);
        } else if (event instanceof LoggedOff off
                && off.reason.isLoss()
                && engine.reference().ports.get(off.port).cancelOnDisconnect() == Election.TRUE) {
            remove(owner -> !owner.isQuote && owner.port == off.port);
        } else if (event instanceof PhaseChanged change && change.series == 0 && change.underlying == 0) {
            phases.put(change.venue, change.phase);
        } else if (event instanceof Killed kill && kill.orders && !kill.ordersStay) {
            engine.market()
                    .live
                    .forEachOf(
                            engine.reference().identifiers.get(kill.identifier),
                            order -> assertThat(order.book().venue.number() != kill.venue
                                            || order.isIrrevocable()
                                            || order.open() == order.away())
                                    .as("a notice before the last cancel")
                                    .isTrue());
        }
    }

    void after() {
        // A kill's notice may be late, so its block stands for it.
        if (input instanceof Kill || input instanceof ConsoleKill) {
            engine.parts
                    .removals
                    .underWay()
                    .filter(terms -> terms.reason == CancelReason.KILL_SWITCH && terms.orders)
                    .forEach(terms -> remove(owner -> !owner.isQuote
                            && (terms.venues >>> owner.venue & 1) != 0
                            && IntStream.of(terms.identifiers).anyMatch(each -> each == owner.identifier)));
        }
        open.values().removeIf(qty -> qty == 0);
        Map<Long, Integer> live = new HashMap<>();
        engine.market().live.forEach(order -> live.put(order.number(), order.open()));
        assertThat(live).as("contracts, by order").isEqualTo(open);
        engine.market().live.forEach(order -> {
            boolean isPlaced =
                    order.incoming() == 0 || order.legs() != null || order.auction() != 0 || order.stop() != Price.NONE;
            assertThat(isPlaced || order.stage() != null)
                    .as("size is left in hand")
                    .isTrue();
            assertThat(order.stage() == null || order.instrument().isBusy())
                    .as("an order waits for nothing")
                    .isTrue();
            assertThat(order.book().isBusy() || !order.isServed())
                    .as("a turn has not ended")
                    .isTrue();
        });
        if (engine.market().backlog.isEmpty()) {
            checkSettled();
        }
    }

    private void checkSettled() {
        engine.market().books.forEach(book -> {
            assertThat(book.isBusy() || (book.hasLine() && book.line().first() != null))
                    .as("a line with no job")
                    .isFalse();
            for (Order order : book.resting()) {
                assertThat(removed).as("what was removed").doesNotContain(order.number());
                assertThat(order.isResponse()).as("a response on the book").isFalse();
                assertThat(book.isTrading()
                                && order.side()
                                        .takes(book.bestPrice(order.side().opposite()), order.price()))
                        .as("a locked or crossed book")
                        .isFalse();
                assertThat(book.isTrading()
                                && (order.shown() == 0
                                        || order.price() == Price.NONE
                                        || order.tif() == TimeInForce.OPG))
                        .as("an order that should not rest as it does")
                        .isFalse();
                assertThat(order.tif().rests() && (book.isTrading() || order.addLiquidity() == null))
                        .as("an order that may not rest")
                        .isTrue();
            }
            assertThat(book.isTrading()
                            && !book.isInLimitState()
                            && book.stops() != null
                            && book.stops().nextReached() != null)
                    .as("a stop that the book has reached")
                    .isFalse();
        });
    }

    private void fill(long order, int qty) {
        filled.merge(order, qty, Integer::sum);
        open.computeIfPresent(order, (number, left) -> left - qty);
    }

    private void remove(Predicate<Owner> which) {
        owners.entrySet()
                .removeIf(entry -> which.test(entry.getValue())
                        && !inPims.contains(entry.getKey())
                        && removed.add(entry.getKey()));
    }

    private Owner ownerOf(int port, int identifier, int series, boolean isQuote) {
        ReferenceData reference = engine.reference();
        return new Owner(
                port,
                identifier,
                reference.ports.get(port).venue().number(),
                reference.series.get(series).underlying().number(),
                isQuote);
    }
}
