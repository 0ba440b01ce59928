package org.breakwater.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.work.Budget;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ComplexLimitsTest {
    private final List<String> told = new ArrayList<>();
    private final Engine engine = WideDay.engine(event -> told.add(
            event instanceof Rejected rejected
                    ? rejected.reason.label()
                    : event.type().label()));
    private int ids;

    @BeforeEach
    void logIn() {
        new RandomTrading(1, engine.reference()).logins().forEach(this::apply);
    }

    @Test
    void oneInputFillsOnlySoManyAndTicksFillTheRest() {
        fillTheBook();
        int filled = Collections.frequency(apply(order(1, Side.SELL, 20_000)), "complexFilled");
        assertThat(filled).isBetween(1, Budget.USUAL_STEPS);
        while (engine.nextDeadline() <= Fixture.START) {
            filled += Collections.frequency(apply(new Tick()), "complexFilled");
        }
        assertThat(filled).isEqualTo(10_500);
    }

    @Test
    void underVersion2TheRestWaitForTheNextChangeOfALeg() {
        engine.reference().useRules(2);
        fillTheBook();
        assertThat(Collections.frequency(apply(order(1, Side.SELL, 20_000)), "complexFilled"))
                .isEqualTo(10_000);
        assertThat(Collections.frequency(apply(order(1, Side.SELL, 1)), "complexFilled"))
                .isEqualTo(500);
    }

    @Test
    void aMemberThatListsTooManyStrategiesMayStillUseThoseThatExistAndHoldsUpNoOther() {
        List<Integer> series = engine.reference()
                .series
                .all()
                .filter(each -> each.name().startsWith("XYZ"))
                .map(Series::number)
                .toList();
        Random random = new Random(1);
        Supplier<List<String>> any = () -> apply(spread(
                "AFIX",
                series.get(random.nextInt(series.size())),
                series.get(random.nextInt(series.size())),
                1 + random.nextInt(3),
                random.nextBoolean() ? Side.BUY : Side.SELL));
        apply(spread("AFIX", 1, 71, 1, Side.SELL));

        assertThat(Stream.generate(any).limit(1_000_000).anyMatch(events -> events.contains("too-many-strategies")))
                .isTrue();
        assertThat(engine.strategies().all()).hasSize(100_000);
        assertThat(apply(spread("AFIX", 1, 71, 1, Side.SELL))).containsExactly("accepted");
        assertThat(apply(spread("BFIX", 2, 3, 1, Side.SELL))).containsExactly("strategyListed", "accepted");
    }

    private void fillTheBook() {
        IntStream.range(0, 10_500).forEach(unused -> apply(spread("AFIX", 1, 71, 1, Side.SELL)));
        apply(order(71, Side.BUY, 20_000));
    }

    private NewComplexOrder spread(String port, int bought, int other, int ratio, Side side) {
        NewComplexOrder order = new NewComplexOrder();
        order.port = engine.reference().number(NameKind.PORT, port);
        order.id.set("c" + ++ids);
        order.qty = 1;
        order.price = 10 * Price.CENT;
        order.legs.add().set(bought, Side.BUY, 1);
        order.legs.add().set(other, side, ratio);
        return order;
    }

    private NewOrder order(int series, Side side, int qty) {
        NewOrder order = new NewOrder();
        order.port = engine.reference().number(NameKind.PORT, "BFIX");
        order.id.set("s" + ++ids);
        order.series = series;
        order.side = side;
        order.qty = qty;
        order.price = Price.DOLLAR;
        return order;
    }

    private List<String> apply(Input input) {
        told.clear();
        engine.apply(Fixture.START, input);
        return told;
    }
}
