package org.breakwater.cli.demo;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Random;
import org.breakwater.cli.Server;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.ports.gateway.Passwords;

/** The demo's members. */
final class Traders implements AutoCloseable {
    private final Random random = new Random(1);
    private final FixMember alpha;
    private final FixMember bravo;

    Traders(Server server, Passwords passwords) throws IOException {
        InetSocketAddress fix = requireNonNull(server.ports().addresses().get("fix"));
        Ids ids = new Ids(server.exchange().recorded());
        alpha = new FixMember(fix, "AFIX", passwords.generate("AFIX"), ids);
        bravo = new FixMember(fix, "BFIX", passwords.generate("BFIX"), ids);
        alpha.awaitLogon();
        bravo.awaitLogon();
    }

    void step(int step) {
        Side side = random.nextBoolean() ? Side.BUY : Side.SELL;
        long price = Price.DOLLAR - side.rank((random.nextInt(4) - 1) * 5L * Price.CENT);
        (step % 2 == 0 ? alpha : bravo).order(side, 1 + random.nextInt(20), price);
    }

    @Override
    public void close() {
        alpha.close();
        bravo.close();
    }
}
