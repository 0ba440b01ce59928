package org.breakwater.console.board;

import java.util.concurrent.atomic.AtomicLong;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.QuoteRejected;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.records.Fault;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.output.OutputContext;
import org.breakwater.sequencer.output.Publisher;

/**
 * The console's short lists of what has happened lately. For all else it asks the engine.
 *
 * <p>The lists are for the engine's thread. Each hands out a stream over copies, which the thread that asked turns into
 * rows.
 */
public final class Board implements Publisher {
    public final Tape tape;
    public final Notices notices;
    public final Trail trail;
    public final DayVolumes volumes;

    private final OutputContext context;
    private final AtomicLong rejects = new AtomicLong();
    private final AtomicLong kills = new AtomicLong();
    private String refusal = "";

    public Board(OutputContext context) {
        this.context = context;
        tape = new Tape(context.reference());
        notices = new Notices(context.reference());
        trail = new Trail(context.reference());
        volumes = new DayVolumes(context.day());
    }

    public static Board of(Exchange exchange) {
        return exchange.publishers(Board.class).get(0);
    }

    /** Any thread may read the two counts. */
    public long rejects() {
        return rejects.get();
    }

    public long kills() {
        return kills.get();
    }

    @Override
    public String name() {
        return "the console";
    }

    @Override
    public boolean serves(Protocol protocol) {
        return protocol == Protocol.TICKET;
    }

    @Override
    public boolean outlastsDay() {
        return true;
    }

    @Override
    public void save(Encoder out) {
        out.begin(0);
        out.put(rejects()).put(kills()).end();
        tape.save(out);
        notices.save(out);
        trail.save(out);
        volumes.save(out);
    }

    @Override
    public void restore(Decoder saved) {
        saved.begin();
        rejects.set(saved.take());
        kills.set(saved.take());
        tape.restore(saved);
        notices.restore(saved);
        trail.restore(saved);
        volumes.restore(saved);
    }

    @Override
    public void onEvent(Event event) {
        if (event instanceof Rejected || event instanceof QuoteRejected) {
            rejects.incrementAndGet();
        } else if (event instanceof Killed) {
            kills.incrementAndGet();
        } else if (event instanceof Ruled ruled) {
            tape.onRuled(ruled);
            volumes.onEvent(ruled);
        }
        notices.onEvent(context.timeNanos(), event);
    }

    @Override
    public void onRefused(Rejected rejected, Fault fault) {
        refusal = rejected.why();
    }

    @Override
    public void onFill(OrderUpdate order) {
        if (order.kind == OrderUpdate.Kind.FILLED_AWAY) {
            tape.onFill(context.timeNanos(), order, order.market, 0);
        }
    }

    @Override
    public void onTrade(Traded trade, OrderUpdate buyer, OrderUpdate seller) {
        tape.onTrade(context.timeNanos(), trade);
        volumes.onEvent(trade);
        tape.onFill(context.timeNanos(), buyer, Directory.NONE, trade.trade);
        tape.onFill(context.timeNanos(), seller, Directory.NONE, trade.trade);
    }

    @Override
    public void afterInput() {
        trail.onInput(context, refusal);
        refusal = "";
    }
}
