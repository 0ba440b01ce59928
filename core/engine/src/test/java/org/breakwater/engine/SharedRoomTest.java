package org.breakwater.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.breakwater.engine.market.Room;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.NewQuote;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.messages.input.SetQuoteLimit;
import org.breakwater.engine.reference.Member;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What all members together may pile up is bounded, and no member can lock another out. */
class SharedRoomTest {
    private final List<String> told = new ArrayList<>();
    private final Engine engine = Fixture.engine(
            Price.NONE,
            event -> told.add(
                    event instanceof Rejected rejected
                            ? rejected.reason.label()
                            : event.type().label()));
    private int ids;

    @BeforeEach
    void logIn() {
        new RandomTrading(1, engine.reference()).logins().forEach(this::apply);
    }

    @Test
    void theLargestHoldersOfLiveOrdersAreRefusedFirstAndMayStillCancel() {
        assertThat(ordersUntilRefused("AFIX")).isEqualTo(1_000_000);
        assertThat(ordersUntilRefused("BFIX")).isEqualTo(200_000);

        assertThat(apply(order("MOTTO"))).containsExactly("accepted");
        CancelOrder cancel = new CancelOrder();
        cancel.port = port("AFIX");
        cancel.id.set("o1");
        assertThat(apply(cancel)).containsExactly("cancelled");

        engine.reference().useRules(2);
        assertThat(apply(order("BFIX"))).containsExactly("accepted");
    }

    @Test
    void anOrderWithMuchToEchoTakesMorePlacesUntilItIsDoneAndAfterARestart() {
        Member alpha = engine.reference().members.find("ALPHA");
        NewOrder order = order("AFIX");
        order.memo = new byte[96];
        apply(order);
        assertThat(engine.market().live.placesOf(alpha)).isEqualTo(2);

        ReplaceOrder longer = new ReplaceOrder();
        longer.port = order.port;
        longer.id.set(order.id);
        longer.newId.set("longer");
        longer.qty = 2;
        longer.price = order.price;
        longer.memo = new byte[200];
        apply(longer);
        assertThat(Engine.restore(Fixture.snapshot(engine), event -> {})
                        .market()
                        .live
                        .places())
                .isEqualTo(3);

        CancelOrder cancel = new CancelOrder();
        cancel.port = order.port;
        cancel.id.set("longer");
        apply(cancel);
        assertThat(engine.market().live.places()).isZero();
    }

    @Test
    void howeverManyMembersTakeAllThatTheyCanEachGetsSomeAndTheTotalIsBounded() {
        int taken = 0;
        for (int member = 0; member < 100; member++) {
            int held = 0;
            for (; Room.admits(150_000, taken, held, 100); held++) {
                taken++;
            }
            assertThat(held).isGreaterThanOrEqualTo(75);
        }
        assertThat(taken).isLessThanOrEqualTo(157_500);
    }

    @Test
    void aQuoteLimitThatWouldRememberTooManyExecutionsIsPassed() {
        SetQuoteLimit lax = new SetQuoteLimit();
        lax.port = port("MSQF");
        lax.underlying = 1;
        lax.window = 30 * Times.SECOND;
        apply(lax);
        NewQuote quote = new NewQuote();
        quote.port = lax.port;
        quote.series = 1;
        quote.ask = Price.DOLLAR;
        quote.askQty = 999_999;

        for (int i = 0; i < 1_000_000; i++) {
            if (i % 500_000 == 0) {
                apply(quote);
            }
            apply(order("AFIX"));
        }
        assertThat(told).containsExactly("accepted", "traded");

        apply(quote);
        assertThat(apply(order("AFIX"))).contains("limitPassed", "quotesPurged");
    }

    private int ordersUntilRefused(String port) {
        int accepted = 0;
        while (apply(order(port)).contains("accepted")) {
            accepted++;
        }
        assertThat(told).containsExactly("too-many-orders");
        return accepted;
    }

    private NewOrder order(String port) {
        NewOrder order = new NewOrder();
        order.port = port(port);
        order.id.set("o" + ++ids);
        order.series = 1;
        order.side = Side.BUY;
        order.qty = 1;
        order.price = Price.DOLLAR;
        return order;
    }

    private int port(String name) {
        return engine.reference().number(NameKind.PORT, name);
    }

    private List<String> apply(Input input) {
        told.clear();
        engine.apply(Fixture.START, input);
        return told;
    }
}
