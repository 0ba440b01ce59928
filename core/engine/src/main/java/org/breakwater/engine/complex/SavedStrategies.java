package org.breakwater.engine.complex;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.breakwater.engine.book.Instruction;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.ReportingState;
import org.breakwater.engine.book.Terms;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.saved.SavedComplexOrder;
import org.breakwater.engine.messages.saved.SavedStrategy;
import org.breakwater.engine.reference.Member;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Venue;
import org.breakwater.engine.snapshot.Snapshot;

/** How strategies are saved: in the order of their numbers, each followed by its orders unless those are very many. */
public final class SavedStrategies {
    private final Market market;
    private final Strategies strategies;
    private final SavedStrategy savedStrategy = new SavedStrategy();
    private final SavedComplexOrder saved = new SavedComplexOrder();

    public SavedStrategies(Market market, Strategies strategies) {
        this.market = market;
        this.strategies = strategies;
    }

    public void joinTo(Snapshot snapshot) {
        snapshot.sliced(
                strategies.slices,
                () -> 1,
                (run, slice, out) -> strategies.inSlice(slice).forEach(strategy -> save(strategy, out)));
        snapshot.slicedReportingState(
                strategies.slices,
                () -> 1,
                (run, slice, out) -> strategies.inSlice(slice).stream()
                        .filter(strategy -> !market.live.isDeep(strategy))
                        .flatMap(Strategy::everyOrder)
                        .forEach(each -> ReportingState.saveReported(each.order, out)));
        market.live.joinTo(
                snapshot,
                Order.Kind.COMPLEX,
                order -> market.live.isDeep(order.instrument()),
                order -> describe(requireNonNull(ComplexOrder.of(order))));
        snapshot.restores(
                SavedStrategy.class,
                piece -> strategyOf(
                        piece.legs,
                        market.reference.venues.get(piece.venue),
                        market.reference.members.get(piece.member)));
        snapshot.restores(SavedComplexOrder.class, this::restore);
    }

    /** What restored the legs' books is no change for a strategy to answer. */
    public void endRestore() {

        strategies.triggers.forgetChanges();
    }

    private void save(Strategy strategy, Encoder out) {
        savedStrategy.venue = strategy.venue().number();
        savedStrategy.member = strategy.member.number();
        savedStrategy.legs.clear();
        strategy.describe(savedStrategy.legs);
        out.write(savedStrategy);
        if (!market.live.isDeep(strategy)) {
            strategy.everyOrder().forEach(each -> {
                out.write(describe(each));
                market.live.onSaved(each.order);
            });
        }
    }

    private SavedComplexOrder describe(ComplexOrder complex) {
        Order order = complex.order;
        Terms terms = requireNonNull(order.terms());
        saved.port = order.port().number();
        saved.id.set(order.id());
        saved.identifier = order.identifier().number();
        saved.legs.clear();
        complex.describe(saved.legs);
        saved.side = order.side();
        saved.qty = order.qty();
        saved.price = order.price();
        saved.tif = order.tif();
        saved.capacity = order.capacity();
        saved.order = order.number();
        saved.priority = order.priority();
        saved.filled = order.filled();
        saved.dntt = complex.dntt;
        saved.allOrNone = order.allOrNone();
        saved.extraPlaces = order.extraPlaces();
        saved.expires = Objects.toString(terms.expires(), "");
        saved.memo = terms.memo().toByteArray();
        saved.replaceMemo = terms.replaceMemo().toByteArray();
        saved.stage = order.stage();
        saved.ticket = order.ticket();
        saved.levels.clear();
        saved.band = Price.NONE;
        if (saved.stage != null && saved.stage.hasBegun()) {
            saved.band = complex.band;
            complex.protections.forEach(protection -> protection.describe(saved.levels.add()));
        }
        saved.turnovers.clear();
        for (int i = 0; order.filled() > 0 && i < saved.legs.size(); i++) {
            saved.turnovers.add().amount = complex.turnover(i);
        }
        return saved;
    }

    private void restore(SavedComplexOrder piece) {
        Port port = market.reference.ports.get(piece.port);
        Strategy strategy = strategyOf(piece.legs, port.venue(), port.member());
        if (ComplexChecks.terms(strategy, piece.qty, piece.price) != null
                || piece.filled < 0
                || piece.filled >= piece.qty
                || (!piece.tif.rests() && piece.stage == null)) {
            throw new IllegalArgumentException("the state holds a complex order that cannot rest");
        }
        Order order = market.live.add(
                port,
                market.reference.identifiers.get(piece.identifier),
                strategy.legs.get(0).book(),
                strategy,
                piece.id);
        order.begin(piece.order, piece.side, piece.qty, piece.price, piece.tif, piece.capacity);
        order.takePriority(piece.priority);
        market.live.reserve(order, piece.extraPlaces);
        order.fill(0, piece.filled);
        order.release(piece.filled);
        ComplexOrder complex = new ComplexOrder(order, strategy, piece.legs, piece.dntt);
        long net = 0;
        for (int i = 0; i < piece.turnovers.size(); i++) {
            complex.addTurnover(i, piece.turnovers.get(i).amount);
            net += strategy.legs.get(i).side().rank(complex.turnover(i));
        }
        Terms terms = order.addTerms();
        terms.take(complex, piece.expires, piece.memo, complex.translate(net));
        terms.replaceMemo().set(piece.replaceMemo);
        order.instruct(Instruction.ALL_OR_NONE, piece.allOrNone);
        complex.beginTurn();
        complex.band = piece.band;
        for (int i = 0; i < piece.levels.size(); i++) {
            complex.protections.get(i).restore(piece.levels.get(i));
        }
        if (piece.stage == null) {
            complex.rest();
        } else {
            order.waitInLine(piece.stage, piece.ticket);
        }
        strategies.triggers.alert(strategy);
    }

    /** A leg may have been withdrawn since, so only the form is checked. */
    private Strategy strategyOf(Items<Leg> legs, Venue venue, Member member) {
        if (legs.size() < 2
                || legs.stream().anyMatch(leg -> leg.ratio < 1)
                || legs.stream().map(leg -> leg.series).distinct().count() < legs.size()) {
            throw new IllegalArgumentException("the state holds a strategy whose legs are not valid");
        }
        NormalForm form = NormalForm.of(legs, venue, market);
        Strategy strategy = strategies.find(form);
        if (strategy == null) {
            strategy = strategies.draft(form, member);
            strategies.add(strategy);
        }
        return strategy;
    }
}
