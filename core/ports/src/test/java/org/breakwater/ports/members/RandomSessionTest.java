package org.breakwater.ports.members;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.breakwater.engine.Engine;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.ConsoleKill;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.journal.Durability;
import org.breakwater.ports.LiveExchange;
import org.breakwater.sequencer.SystemClock;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Two members on engines that we did not write trade with each other, among halts, kills and away markets. */
@Tag("slow")
class RandomSessionTest {
    private static final int STEPS = 1_200;

    /** By the order's number. */
    private final Map<Long, Integer> fills = new ConcurrentHashMap<>();

    private final Map<Long, Integer> ports = new ConcurrentHashMap<>();

    @Test
    @Timeout(value = 10, unit = TimeUnit.MINUTES)
    void eachMembersViewOfItsOrdersIsTheEngines(@TempDir Path folder) throws Exception {
        Set<String> kindsSeen = new HashSet<>();
        for (long seed = 1; seed <= Integer.getInteger("sessions", 3); seed++) {
            kindsSeen.addAll(trade(seed, folder.resolve("seed-" + seed)));
        }
        assertThat(kindsSeen)
                .contains("00", "11", "16", "22", "44", "51", "55", "66", "9 of 2", "9 of 4", "8 of 0", "8 of 2");
    }

    /** Returns the kinds of FIX report that it caused: each an ExecType and an OrdStatus, or a type and a status. */
    private Set<String> trade(long seed, Path folder) throws Exception {
        fills.clear();
        ports.clear();
        Random random = new Random(seed);
        try (LiveExchange live = new LiveExchange(
                        folder,
                        List.of(),
                        List.of(),
                        builder -> builder.durability(Durability.OS)
                                .recordedTime(SystemClock.nanos())
                                .listener(this::onEvent));
                QuickFixMember fix = new QuickFixMember(live, folder.resolve("store"));
                NassauMember otto = new NassauMember(live)) {
            for (int step = 1; step <= STEPS; step++) {
                fix.sendAny(random);
                fix.catchUp();
                otto.sendAny(random);
                otto.catchUp();
                disturb(live, random);
                // In all that is well inside the two minutes by which QuickFIX/J lets the clocks differ.
                live.pass(random.nextInt(25) == 0 ? 1_000 : 10);
                if (step % 100 == 0) {
                    fix.catchUp();
                    otto.catchUp();
                    assertThat(fix.faults).as("seed %d", seed).isEmpty();
                    assertThat(fix.orders)
                            .as("seed %d", seed)
                            .containsExactlyInAnyOrderEntriesOf(ordersOf(live, "BFIX"));
                    assertThat(otto.orders)
                            .as("seed %d", seed)
                            .containsExactlyInAnyOrderEntriesOf(ordersOf(live, "MOTTO"));
                }
            }
            assertThat(otto.kindsSeen).contains('b', 'x', 'r', 'e', 'c', 'n', 'j');
            return fix.kindsSeen;
        }
    }

    private void onEvent(long sequence, long timeNanos, Event event) {
        if (event instanceof Accepted accepted) {
            ports.put(accepted.order, accepted.port);
        } else if (event instanceof Traded trade) {
            fills.merge(trade.buyOrder, trade.qty, Integer::sum);
            fills.merge(trade.sellOrder, trade.qty, Integer::sum);
        } else if (event instanceof FilledAway fill) {
            fills.merge(fill.order, fill.qty, Integer::sum);
        }
    }

    private static void disturb(LiveExchange live, Random random) {
        int dice = random.nextInt(400);
        if (dice < 60) {
            live.offerAway(85 + 5 * random.nextInt(6), random.nextInt(8));
        } else if (dice < 90) {
            RouteResult result = new RouteResult();
            result.route =
                    live.exchange.ask(Engine::routesOut).stream().findFirst().orElse(0);
            result.filled = random.nextInt(3);
            result.partial = random.nextBoolean();
            live.exchange.call(result);
        } else if (dice < 92) {
            ConsoleKill kill = new ConsoleKill();
            kill.member = live.exchange.directory().number(NameKind.MEMBER, "BRAVO");
            kill.venue = 1;
            kill.identifiers = new int[] {live.exchange.directory().number(NameKind.IDENTIFIER, "BRVO")};
            kill.orders = true;
            live.exchange.call(kill);
            live.reenter("BRVO");
        } else if (dice < 94) {
            live.enter("pre-open");
        } else if (dice < 150) {
            live.enter("trading");
        }
    }

    private Map<Long, OrderView> ordersOf(LiveExchange live, String name) {
        int port = live.exchange.directory().number(NameKind.PORT, name);
        return live.exchange.ask(engine -> {
            Map<Long, OrderView> all = new HashMap<>();
            ports.forEach((number, owner) -> {
                if (owner == port) {
                    all.put(number, OrderView.of("", 0, fills.getOrDefault(number, 0), 0));
                }
            });
            engine.market().live.forEach(order -> {
                if (order.port().number() == port) {
                    all.put(
                            order.number(),
                            OrderView.of(order.id().toString(), order.price(), order.filled(), order.open()));
                }
            });
            return all;
        });
    }
}
