package org.breakwater.bench.flow;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.breakwater.bench.Limits;
import org.breakwater.bench.workload.Tape;
import org.breakwater.bench.workload.Workload;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.sequencer.SimpleListing;

/** The workload as Breakwater's inputs. A move is a replace, with a new id, as it is on every real port. */
final class Flow {
    private static final Osi OPTION = Osi.parse("XYZ300118C00100000");

    /** Wide enough that it changes no trade, since the peer has none. It is still worked out for every order. */
    private static final long TRADE_RANGE = 50 * Price.DOLLAR;

    private final Workload workload;
    private final long[] ids;
    private final long[] previousIds;
    private final NewOrder order = new NewOrder();
    private final CancelOrder cancel = new CancelOrder();
    private final ReplaceOrder replace = new ReplaceOrder();

    Flow(Workload workload) {
        this.workload = workload;
        ids = new long[workload.size()];
        previousIds = new long[workload.size()];
        long[] idOfOrder = new long[workload.size() + 1];
        int[] idsOfTrader = new int[Workload.TRADERS + 1];
        for (int i = 0; i < workload.size(); i++) {
            previousIds[i] = idOfOrder[workload.order[i]];
            ids[i] = ClientId.of(Integer.toString(10_000_000 + ++idsOfTrader[workload.trader[i]]))
                    .low();
            idOfOrder[workload.order[i]] = ids[i];
        }
        order.series = 1;
    }

    static List<Definition> listing() {
        SimpleListing listing =
                new SimpleListing().venue("NOM", Rulebook.NOM, TRADE_RANGE).series(Ticks.ALL_PENNY, OPTION);
        IntStream.rangeClosed(1, Workload.TRADERS).forEach(trader -> listing.trader("T" + trader, Protocol.FIX, "NOM"));
        return Limits.addedTo(listing.definitions(), "NOM");
    }

    static void logIn(Consumer<Input> exchange) {
        Login login = new Login();
        for (login.port = 1; login.port <= Workload.TRADERS; login.port++) {
            exchange.accept(login);
        }
    }

    static void record(Event event, Tape tape) {
        if (event instanceof Traded trade) {
            tape.add(trade.taker == Side.BUY ? trade.sellOrder : trade.buyOrder, trade.price / Price.CENT, trade.qty);
        }
    }

    Input input(int i) {
        byte kind = workload.kind[i];
        if (kind == Workload.MOVE) {
            replace.port = workload.trader[i];
            replace.id.set(0, 0, previousIds[i]);
            replace.newId.set(0, 0, ids[i]);
            replace.qty = workload.qty[i];
            replace.price = workload.cents[i] * Price.CENT;
            return replace;
        }
        if (kind == Workload.CANCEL) {
            cancel.port = workload.trader[i];
            cancel.id.set(0, 0, previousIds[i]);
            return cancel;
        }
        order.port = workload.trader[i];
        order.id.set(0, 0, ids[i]);
        order.side = workload.buy[i] ? Side.BUY : Side.SELL;
        order.qty = workload.qty[i];
        order.price = workload.cents[i] * Price.CENT;
        order.tif = kind == Workload.IOC ? TimeInForce.IOC : TimeInForce.DAY;
        return order;
    }
}
