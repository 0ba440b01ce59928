package org.breakwater.engine.complex;

import static java.util.Objects.requireNonNull;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Instruction;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.StrategyListed;
import org.breakwater.engine.messages.input.AddStrategy;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.orders.EntryChecks;
import org.breakwater.engine.orders.Objection;
import org.breakwater.engine.orders.OrderTypes;
import org.breakwater.engine.orders.UsedIds;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.risk.MarketWideLimits;
import org.jspecify.annotations.Nullable;

/** New complex orders and strategies. One that is refused lists nothing, and its id may be used again. */
public record ComplexEntry(
        Market market,
        Strategies strategies,
        UsedIds usedIds,
        MarketWideLimits limits,
        ComplexPath path,
        Turn turn,
        Reports reports,
        EventSink events) {
    /**
     * Causes {@code rejected}, or else {@code accepted}, after {@code strategyListed} if its strategy is new. Each step
     * then causes a {@code traded} for each leg and a {@code complexFilled}. What is left rests or is cancelled.
     */
    public void enter(Port port, NewComplexOrder request) {
        Identifier identifier = port.actingFor(request.identifier);
        Objection objection = checkSender(port, identifier);
        objection = objection != null ? objection : checkLegs(port, request);
        if (objection != null) {
            objection.tell(reports, request);
            return;
        }
        Strategy strategy = request.strategy != 0 ? strategies.get(request.strategy) : strategyOf(port, request.legs);
        strategy.legs.forEach(leg -> turn.isFree(leg.book()));
        objection = check(port, strategy, request);
        if (objection != null) {
            objection.tell(reports, request);
            return;
        }
        if (strategy.number == 0) {
            list(strategy);
        }
        accept(port, requireNonNull(identifier), strategy, request);
    }

    /** False if it is refused. */
    public boolean add(Port port, AddStrategy request) {
        Objection objection = checkSender(port, port.actingFor(request.identifier));
        objection = objection != null ? objection : NormalForm.check(request.legs, market.reference);
        Strategy strategy = objection == null ? strategyOf(port, request.legs) : null;
        objection = strategy == null ? objection : check(strategy, request);
        if (objection != null) {
            objection.tell(reports, request);
        } else {
            list(requireNonNull(strategy));
        }
        return objection == null;
    }

    private @Nullable Objection checkSender(Port port, @Nullable Identifier identifier) {
        if (!port.venue().rules().complexOrders()) {
            return Objection.byVenue(port.venue(), "complex orders");
        }
        return port.protocol() == Protocol.SQF
                ? Objection.byPort(port, "complex orders")
                : Objection.ifAny(EntryChecks.sender(market, usedIds, port, identifier));
    }

    private @Nullable Objection checkLegs(Port port, NewComplexOrder request) {
        if (request.strategy == 0) {
            return NormalForm.check(request.legs, market.reference);
        }
        if (request.legs.size() > 0) {
            return new Objection(RejectReason.BAD_LEGS, "an order gives its legs or a strategy's number, not both");
        }
        Strategy strategy = strategies.find(port.venue(), request.strategy);
        if (strategy == null) {
            return new Objection(RejectReason.UNKNOWN_SERIES, port.venue() + " has no such strategy today");
        }
        return NormalForm.check(strategy.describe(new Items<>(Leg::new)), market.reference);
    }

    /** One that is not listed yet has no number. */
    private Strategy strategyOf(Port port, Items<Leg> legs) {
        NormalForm form = NormalForm.of(legs, port.venue(), market);
        Strategy listed = strategies.find(form);
        return listed != null ? listed : strategies.draft(form, port.member());
    }

    private @Nullable Objection check(Port port, Strategy strategy, NewComplexOrder request) {
        if (request.allOrNone && request.tif.rests()) {
            return Objection.badInstructions("an all-or-none order is immediate-or-cancel");
        }
        boolean reversed = new NormalForm(strategy.legs).isReverseOf(request.legs);
        Objection objection = ComplexChecks.terms(strategy, request.qty, request.price);
        objection = objection != null
                ? objection
                : OrderTypes.checkTime(port, strategy.slowestBook(), request.tif, request.expires);
        objection = objection != null
                ? objection
                : ComplexChecks.price(
                        strategy,
                        reversed ? request.side.opposite() : request.side,
                        reversed ? -request.price : request.price);
        objection = objection != null ? objection : checkRoom(strategy);
        return objection != null ? objection : Objection.ifAny(usedIds.claim(port, request.id));
    }

    private @Nullable Objection check(Strategy strategy, AddStrategy request) {
        if (request.underlying != Directory.NONE
                && request.underlying != strategy.underlying().number()) {
            return new Objection(RejectReason.UNKNOWN_SERIES, "leg 1 is not in the class that was named");
        }
        Book book = strategy.slowestBook();
        return book.phase() == Phase.CLOSED ? Objection.byPhase(book, "strategies") : checkRoom(strategy);
    }

    private @Nullable Objection checkRoom(Strategy strategy) {
        return strategy.number != 0 || strategies.hasRoomFor(strategy.member, market.reference)
                ? null
                : Objection.of(RejectReason.TOO_MANY_STRATEGIES);
    }

    private void list(Strategy strategy) {
        StrategyListed listed = new StrategyListed();
        listed.existing = strategy.number != 0;
        if (!listed.existing) {
            strategies.add(strategy);
        }
        listed.venue = strategy.venue().number();
        listed.strategy = strategy.number;
        strategy.describe(listed.legs);
        events.onEvent(listed);
    }

    private void accept(Port port, Identifier identifier, Strategy strategy, NewComplexOrder request) {
        strategy.beforeChange();
        Order order = market.live.add(port, identifier, strategy.legs.get(0).book(), strategy, request.id);
        order.begin(
                market.numbers.nextOrder(),
                request.side,
                request.qty,
                request.price,
                request.tif,
                request.capacity != null ? request.capacity : identifier.usualCapacity());
        order.instruct(Instruction.ALL_OR_NONE, request.allOrNone);
        order.takePriority(market.numbers.nextPriority());
        ComplexOrder complex = new ComplexOrder(order, strategy, request.legs, request.dntt);
        order.addTerms().take(complex, request.expires, request.memo, 0);
        market.live.reserve(order, EntryChecks.extraPlaces(market, request.memo, true));
        reports.accepted(order);
        limits.onOrder(order);
        path.enter(complex);
    }
}
