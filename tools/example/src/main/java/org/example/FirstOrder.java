package org.example;

import java.nio.file.Path;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.SimpleListing;

/** Starts an exchange in a folder, enters an order, and prints what came of it. */
public final class FirstOrder {
    private FirstOrder() {}

    public static void main(String[] arguments) throws BadDefinitionException {
        SimpleListing listing = new SimpleListing()
                .venue("NOM", Rulebook.NOM, Price.NONE)
                .series(Ticks.PENNY, Osi.parse("XYZ990116C00100000"))
                .trader("ALFA", Protocol.FIX, "NOM");
        try (Exchange exchange = Exchange.in(Path.of(arguments[0]))
                .listing(listing.definitions())
                .start()) {
            Login login = new Login();
            login.port = exchange.directory().number(NameKind.PORT, "ALFA");
            exchange.submit(login);

            NewOrder order = new NewOrder();
            order.port = login.port;
            order.id.set("b1");
            order.series = exchange.directory().number(NameKind.SERIES, "XYZ990116C00100000");
            order.side = Side.BUY;
            order.qty = 10;
            order.price = Price.parse("1.05");
            exchange.call(order)
                    .forEach(event -> System.out.println(event.type().label()));
        }
    }
}
