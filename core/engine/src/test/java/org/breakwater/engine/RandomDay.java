package org.breakwater.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.breakwater.engine.messages.AddLiquidity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Measure;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.DefineLimit;
import org.breakwater.engine.messages.input.DefinePrimary;
import org.breakwater.engine.messages.input.DefineQuoteLimit;
import org.breakwater.engine.messages.input.DefineSeries;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.EndDay;
import org.breakwater.engine.messages.input.Halt;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.NewQuote;
import org.breakwater.engine.messages.input.OpeningSweep;
import org.breakwater.engine.messages.input.PurgeQuotes;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.messages.input.ResumeQuoting;
import org.breakwater.engine.messages.input.Roll;
import org.breakwater.engine.messages.input.SetPhase;
import org.breakwater.engine.messages.input.SetQuoteLimit;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;

/**
 * The random market with the rest of the rulebook mixed in: order types, auctions, limits, halts, openings and
 * schedules.
 */
public class RandomDay extends RandomMarket {
    private final boolean rolls;
    private final Deque<Input> queued = new ArrayDeque<>();
    private final Deque<Input> reliefs = new ArrayDeque<>();
    private final List<ReplaceOrder> changes = new ArrayList<>();

    public RandomDay(long seed, ReferenceData reference, boolean rolls) {
        super(seed, reference);
        this.rolls = rolls;
    }

    @Override
    public Input next() {
        if (!queued.isEmpty()) {
            return queued.remove();
        }
        if (!reliefs.isEmpty() && chance(50)) {
            return reliefs.remove();
        }
        Port port = pick(reference.ports.listed());
        int roll = random.nextInt(1_000);
        if (roll < 60) {
            return cross(port);
        }
        if (roll < 90) {
            return port.protocol() == Protocol.SQF ? ofMarketMaker(port) : change();
        }
        if (roll < 97) {
            return interruption();
        }
        if (roll < 102) {
            return definition();
        }
        if (roll < 108) {
            now += chance(4) ? 5 * Times.SECOND : 400 * Times.MILLISECOND;
            Tick tick = new Tick();
            tick.due = now;
            return tick;
        }
        return rolls && roll == 999 ? midnight() : super.next();
    }

    @Override
    protected TimeInForce timeInForce(Port port) {
        return pick(List.of(TimeInForce.values()));
    }

    @Override
    protected NewOrder order(Port port) {
        NewOrder order = super.order(port);
        order.expires = order.tif == TimeInForce.GTD ? "2030-01-0" + (7 + random.nextInt(3)) : "";
        switch (random.nextInt(16)) {
            case 0, 1 -> order.stop = price(order.side) + order.side.rank(5 * Price.CENT);
            case 2, 3 -> {
                order.qty += 10;
                order.display = 1 + random.nextInt(5);
                order.displayLow = random.nextInt(2);
                order.displayHigh = 6 * order.displayLow;
                order.refillAlways = chance(3);
            }
            case 4 -> order.addLiquidity = pick(List.of(AddLiquidity.values()));
            case 5 -> order.preferred = reference.number(NameKind.IDENTIFIER, "123B");
            case 6 -> order.minQty = 1 + order.qty / 2;
            case 7 -> {
                order.block = true;
                order.qty += 50;
            }
            default -> {}
        }
        if (order.stop != Price.NONE || order.display != 0) {
            remember(order.port, order.id, order.qty - random.nextInt(2), order.price).stop =
                    order.stop == Price.NONE ? order.stop : order.stop + 5 * Price.CENT * random.nextInt(2);
        }
        return order;
    }

    private Input cross(Port port) {
        Cross cross = from(
                port,
                pick(List.of(
                        Cross.pim(),
                        Cross.pim(),
                        Cross.pim(),
                        Cross.facilitation(),
                        Cross.solicitation(),
                        Cross.customerCross(),
                        Cross.qcc())));
        cross.id.set(newId(port));
        cross.counterId.set(newId(port));
        cross.series = series();
        cross.side = pick(List.of(Side.values()));
        cross.qty = qty()
                + (cross.type() == InputType.FACILITATION
                        ? 50
                        : cross.type() == InputType.SOLICITATION ? 500 : cross.type() == InputType.QCC ? 1_000 : 0);
        cross.price = price(cross.side) + (cross.type() == InputType.PIM ? 2 * Price.CENT : 0);
        cross.iso = chance(2);
        cross.autoMatch = cross.type().code() <= InputType.FACILITATION.code() && chance(2);
        cross.autoMatchLimit =
                cross.autoMatch && chance(2) ? cross.price - cross.side.rank(5 * Price.CENT) : Price.NONE;
        cross.waive = cross.type() == InputType.PIM && chance(3) ? random.nextInt(41) : 0;
        if (chance(3)) {
            remember(cross.port, cross.counterId, cross.qty, cross.price - cross.side.rank(Price.CENT));
        }
        return cross;
    }

    private ReplaceOrder remember(int port, ClientId id, int qty, long price) {
        ReplaceOrder change = new ReplaceOrder();
        change.port = port;
        change.id.set(id);
        change.newId.set(newId(reference.ports.get(port)));
        change.qty = qty;
        change.price = price;
        changes.add(change);
        return change;
    }

    private Input change() {
        return changes.isEmpty() ? super.next() : changes.remove(changes.size() - 1);
    }

    /** A tight quote, and then something that may depend on one. */
    private Input ofMarketMaker(Port port) {
        NewQuote quote = from(port, new NewQuote());
        quote.identifier = pick(port.identifiers()).number();
        quote.series = series();
        quote.bid = 195 * Price.CENT;
        quote.ask = 205 * Price.CENT;
        quote.bidQty = qty();
        quote.askQty = qty();
        OpeningSweep sweep = from(port, new OpeningSweep());
        sweep.id.set(newId(port));
        sweep.identifier = quote.identifier;
        sweep.series = quote.series;
        sweep.side = pick(List.of(Side.values()));
        sweep.qty = qty();
        sweep.price = price(sweep.side);
        SetQuoteLimit limit = from(port, new SetQuoteLimit());
        limit.underlying = 1;
        limit.window = Times.SECOND;
        limit.delta = 40;
        ResumeQuoting resume = from(port, new ResumeQuoting());
        resume.identifier = quote.identifier;
        queued.add(pick(List.of(sweep, sweep, sweep, resume, resume, limit, from(port, new PurgeQuotes()))));
        return quote;
    }

    private Input interruption() {
        if (chance(3)) {
            int venue = 1 + random.nextInt(3);
            reliefs.add(phase(venue, Phase.OPENING));
            reliefs.add(phase(venue, Phase.TRADING));
            return phase(venue, chance(4) ? Phase.CLOSED : Phase.PRE_OPEN);
        }
        Halt halt = Halt.begin();
        Halt reopen = Halt.end();
        boolean whole = chance(2);
        boolean limitState = whole && chance(3);
        int number = series();
        for (Halt each : List.of(halt, reopen)) {
            each.underlying = whole ? number : 0;
            each.series = whole ? 0 : number;
            each.limitState = limitState;
            each.operator = "ops";
        }
        reliefs.add(reopen);
        return halt;
    }

    private Definition definition() {
        DefinePrimary primary = new DefinePrimary();
        primary.name = "XYZ/ISE";
        primary.badge = "123A";
        DefineLimit limit = new DefineLimit();
        limit.counts = pick(List.of(Measure.ORDERS, Measure.CONTRACTS, Measure.PURGES));
        limit.name = (limit.counts == Measure.PURGES ? "MAKER/" : "BRAVO/") + limit.counts.label();
        limit.max = limit.counts == Measure.PURGES ? 1 : limit.counts == Measure.ORDERS ? 12 : 150;
        limit.window = Times.SECOND;
        limit.cancel = chance(2);
        DefineQuoteLimit quotes = new DefineQuoteLimit();
        quotes.name = chance(2) ? "123A" : "123B/XYZ";
        quotes.window = Times.SECOND;
        quotes.percentage = 150;
        quotes.volume = 40;
        quotes.vega = 30;
        DefineVenue venue = reference.venues.get(2 + random.nextInt(2)).definition();
        venue.zone = venue.zone.isEmpty() ? "UTC" : "";
        venue.preOpen = Math.floorMod(now, 86_400 * Times.SECOND) + Times.SECOND / 10;
        venue.open = venue.preOpen + random.nextInt(7) * Times.SECOND;
        venue.close = venue.open + 8 * Times.SECOND;
        DefineSeries series = new DefineSeries();
        series.name = "XYZ300107P0010" + random.nextInt(3) + "000";
        series.underlying = "XYZ";
        return pick(List.of(primary, limit, limit, quotes, venue, series));
    }

    private Input midnight() {
        EndDay end = new EndDay();
        Roll roll = new Roll();
        end.next = "2030-01-0" + (8 + random.nextInt(2));
        roll.next = end.next;
        queued.add(roll);
        return end;
    }

    private static SetPhase phase(int venue, Phase phase) {
        SetPhase set = new SetPhase();
        set.venue = venue;
        set.phase = phase;
        set.operator = "ops";
        return set;
    }
}
