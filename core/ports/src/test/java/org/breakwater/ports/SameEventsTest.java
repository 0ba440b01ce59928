package org.breakwater.ports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.otto.OttoPortTest;
import org.breakwater.ports.soup.RawSoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What differs between the protocols is kept out: nothing here routes, and no replace is invalid. */
class SameEventsTest {
    private interface Way {
        void send(PortInput request) throws IOException;
    }

    @TempDir
    Path folder;

    @Test
    void ordersCauseTheSameEventsByFixByOttoAndDirectly() throws Exception {
        List<String> direct = eventsOf("direct", "BFIX");

        assertThat(direct).filteredOn(line -> line.startsWith("> traded")).hasSizeGreaterThan(30);
        assertThat(eventsOf("fix", "BFIX")).isEqualTo(direct);
        assertThat(eventsOf("otto", "BOTTO")).isEqualTo(direct);
    }

    private List<String> eventsOf(String protocol, String port) throws Exception {
        try (LiveExchange live = new LiveExchange(folder.resolve(protocol))) {
            Way way = protocol.equals("fix") ? byFix(live) : protocol.equals("otto") ? byOtto(live) : directly(live);
            Random random = new Random(1);
            for (int i = 0; i < 300; i++) {
                way.send(request(i, random));
            }
            CancelOrder last = new CancelOrder();
            last.id.set("last");
            way.send(last);
            live.awaitInJournal("> rejected: { port: " + port + ", id: last");
            return live.journal().stream()
                    .filter(line -> line.startsWith(">") && !line.startsWith("> loggedIn"))
                    .map(line -> line.replace(port, "PORT"))
                    .toList();
        }
    }

    /** Even ids are buys, which FIX needs to know for a cancel or a replace. */
    private static PortInput request(int i, Random random) {
        int qty = 1 + random.nextInt(20);
        long price = (90 + 5L * random.nextInt(6)) * Price.CENT;
        String earlier = Integer.toString(Math.max(i % 2, i - 2 - 2 * random.nextInt(3)));
        int kind = random.nextInt(6);
        if (kind == 0) {
            CancelOrder cancel = new CancelOrder();
            cancel.id.set(earlier);
            return cancel;
        }
        if (kind == 1) {
            ReplaceOrder replace = new ReplaceOrder();
            replace.id.set(earlier);
            replace.newId.set(Integer.toString(i));
            replace.qty = qty;
            replace.price = price;
            return replace;
        }
        NewOrder order = new NewOrder();
        order.id.set(Integer.toString(i));
        order.series = 1;
        order.side = i % 2 == 0 ? Side.BUY : Side.SELL;
        order.qty = qty;
        order.price = price;
        order.tif = kind == 2 ? TimeInForce.IOC : TimeInForce.DAY;
        return order;
    }

    private static Way directly(LiveExchange live) {
        Way way = request -> {
            request.port = live.exchange.directory().number(NameKind.PORT, "BFIX");
            live.exchange.submit(request);
        };
        Login login = new Login();
        login.port = live.exchange.directory().number(NameKind.PORT, "BFIX");
        live.exchange.submit(login);
        return way;
    }

    private static Way byFix(LiveExchange live) throws IOException {
        FixTrader trader = live.fix("BFIX").logOn(live.address("fix"));
        return request -> {
            int side = request.id().toString().matches(".*[02468]") ? 1 : 2;
            if (request instanceof NewOrder order) {
                trader.order(
                        order.id.toString(),
                        side,
                        order.qty,
                        Price.format(order.price),
                        order.tif == TimeInForce.IOC ? "59=3" : "");
            } else if (request instanceof ReplaceOrder replace) {
                trader.order(
                        replace.newId.toString(),
                        side,
                        replace.qty,
                        Price.format(replace.price),
                        "35=G",
                        "41=" + replace.id);
            } else {
                trader.send("35=F|11=c|38=1|41=" + request.id() + "|54=" + side + "|" + FixTrader.XYZ);
            }
        };
    }

    private static Way byOtto(LiveExchange live) throws IOException {
        RawSoup trader = live.soup("otto", "BOTTO");
        return request -> {
            if (request instanceof NewOrder order) {
                trader.send(
                        49,
                        OttoPortTest.SHORT_ORDER
                                + "9a16=%s 27a1=%s 29u8=%d 37u2=%d 39a1=%s"
                                        .formatted(
                                                order.id,
                                                order.side == Side.BUY ? "B" : "S",
                                                order.price * 100,
                                                order.qty,
                                                order.tif == TimeInForce.IOC ? "I" : "D"));
            } else if (request instanceof ReplaceOrder replace) {
                trader.send(
                        62,
                        "0a1=R 1a4=BRVO 5a16=%s 21a16=%s 37u4=%d 41a1=L 42u8=%d 50a1=D 51a10 61a1=L"
                                .formatted(replace.id, replace.newId, replace.qty, replace.price * 100));
            } else {
                trader.send(21, "0a1=C 1a4=BRVO 5a16=" + request.id());
            }
        };
    }
}
