package org.breakwater.ports.fix.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.breakwater.engine.codec.ReusedBytes;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.ReentryEnabled;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Ruling;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.stream.Report;
import org.breakwater.sequencer.output.Publisher;
import org.jspecify.annotations.Nullable;

/**
 * What the drop copies are sent: their identifiers' orders and fills from every port and venue, rulings on those fills,
 * kills and re-entries. Each trade is a fill of its own, even among the trades of one leg.
 */
final class DropCopies implements Publisher {
    private static final ReusedBytes NO_MEMO = new ReusedBytes();

    private final FixWriter out;
    private final Report report;
    private final ReferenceData reference;
    private final RulingReports rulings;
    private final KillMessages kills;
    private final List<Port> drops = new ArrayList<>();
    private final DropTags tags = new DropTags();
    private final StringBuilder execId = new StringBuilder();

    DropCopies(FixWriter out, RulingReports rulings, KillMessages kills) {
        this.out = out;
        this.rulings = rulings;
        this.kills = kills;
        report = out.report;
        reference = out.context.reference();
    }

    void add(Port drop) {
        drops.add(drop);
    }

    @Override
    public String name() {
        return "the drop copies";
    }

    @Override
    public boolean serves(Protocol protocol) {
        return true;
    }

    @Override
    public void onKilled(Killed killed, @Nullable Input request) {
        copying(killed.identifier).forEach(drop -> kills.notify(drop, killed));
    }

    @Override
    public void onEvent(Event event) {
        if (event instanceof ReentryEnabled reentry) {
            copying(reentry.identifier).forEach(drop -> kills.notify(drop, reentry));
        } else if (event instanceof Ruled ruled) {
            rulings.partiesTo(ruled)
                    .forEach(party -> copying(party.identifier).forEach(drop -> onRuled(drop, ruled, party)));
        }
    }

    @Override
    public void onOrder(OrderUpdate order) {
        for (int i = 0; i < drops.size(); i++) {
            if (drops.get(i).copies(reference.identifiers.get(order.identifier))) {
                onOrder(drops.get(i).number(), order);
            }
        }
    }

    @Override
    public void onTrade(Traded trade, OrderUpdate buyer, OrderUpdate seller) {
        onTrade(trade.taker == Side.BUY ? buyer : seller);
        onTrade(trade.taker == Side.BUY ? seller : buyer);
    }

    /** A drop copy has no pending states, so an order with size away is cancelled only once that is settled. */
    private void onOrder(int drop, OrderUpdate order) {
        for (int place = 0; place < ExecutionReports.count(order); place++) {
            switch (order.kind) {
                case ACCEPTED ->
                    send(drop, order, place, ExecutionReports.of(order, place, memoOf(order), Report.NEW, report));
                case REPLACED, REPRICED ->
                    send(drop, order, place, ExecutionReports.replaced(order, place, memoOf(order), report));
                case CANCELLED -> sendCancelIf(order.leaves == 0, drop, order, place);
                case FILLED_AWAY -> {
                    out.send(drop, fill(order, place));
                    sendCancelIf(ExecutionReports.settlesCancel(order), drop, order, place);
                }
                default -> {}
            }
        }
    }

    private void onTrade(OrderUpdate side) {
        for (int i = 0; i < drops.size(); i++) {
            if (drops.get(i).copies(reference.identifiers.get(side.identifier))) {
                int place = side.placeOfTradedLeg();
                out.sendAs(execIdOf(side.trade, side.tradedSide()), drops.get(i).number(), fill(side, place));
                sendCancelIf(ExecutionReports.settlesCancel(side), drops.get(i).number(), side, place);
            }
        }
    }

    private void onRuled(Port drop, Ruled ruled, Ruling.Party party) {
        Port used = reference.ports.get(party.port);
        ReusedBytes fields = new ReusedBytes().set(party.memo);
        rulings.send(
                ruled, party, drop.number(), execIdOf(ruled.trade, party.side).toString(), ruled.qty, ruling -> {
                    tags.add(used, party.capacity, fields, party.leg, ruling);
                    DropTags.putLiquidity(party.liquidity, ruling);
                    if (party.quote) {
                        ruling.others.put(Tag.QUOTE_ID, party.quoteId);
                    }
                });
    }

    private Report fill(OrderUpdate order, int place) {
        tag(order, place, ExecutionReports.filled(order, place, memoOf(order), reference, report));
        DropTags.putLiquidity(order.liquidity, report);
        if (order.isQuote) {
            report.others.put(Tag.QUOTE_ID, order.quoteId);
        }
        return report;
    }

    private void sendCancelIf(boolean isCancelled, int drop, OrderUpdate order, int place) {
        if (isCancelled) {
            send(drop, order, place, ExecutionReports.cancelled(order, place, memoOf(order), report));
        }
    }

    private void send(int drop, OrderUpdate order, int place, Report made) {
        tag(order, place, made);
        out.send(drop, made);
    }

    private void tag(OrderUpdate order, int place, Report made) {
        int leg = order.strategy == 0 ? 0 : order.legs.get(place).place();
        tags.add(reference.ports.get(order.port), order.capacity, order.fields, leg, made);
    }

    /** Another protocol's fields are not tags, whatever they look like. */
    private ReusedBytes memoOf(OrderUpdate order) {
        return reference.ports.get(order.port).protocol() == Protocol.FIX ? order.fields : NO_MEMO;
    }

    private CharSequence execIdOf(long trade, Side side) {
        execId.setLength(0);
        return execId.append('T').append(trade).append(side == Side.BUY ? 'B' : 'S');
    }

    private Stream<Port> copying(int identifier) {
        return drops.stream().filter(drop -> drop.copies(reference.identifiers.get(identifier)));
    }
}
