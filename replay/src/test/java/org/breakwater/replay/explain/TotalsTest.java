package org.breakwater.replay.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.agrona.IoUtil;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.Replaced;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.journal.Day;
import org.breakwater.replay.Recordings;
import org.breakwater.replay.review.Window;
import org.breakwater.sequencer.DayReader;
import org.breakwater.sequencer.Replay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What explain says of an order in all, against the events of random days that follow one another. */
class TotalsTest {
    private static final Pattern TOTALS = Pattern.compile(
            "In all (?:Before this day (\\d+) were filled, .* On this day )?(\\d+) traded here, (\\d+) were filled at other markets, "
                    + "(\\d+) were cancelled, and (\\d+) are still open(?:, of which (\\d+))?");

    /** The order's own account, in the order of the sentence. */
    private static final class Account {
        String port;
        String id;
        int earlier;
        int here;
        int away;
        int cancelled;
    }

    @Property(tries = 4, seed = "1", shrinking = ShrinkingMode.OFF)
    void theyAgreeWithTheEventsAndWithWhatIsLeftOnTheBook(@ForAll long seed) throws Exception {
        Path data = Files.createTempDirectory("totals");
        try {
            Recordings.randomDays(seed, 3, 600, data);
            Map<Long, Account> accounts = new TreeMap<>();

            for (Day day : Day.findIn(data)) {
                check(day, accounts, new Random(seed));
            }

        } finally {
            IoUtil.delete(data.toFile(), true);
        }
    }

    @Test
    void anEarlierDaysAwayFillIsNotToldAsATradeHere(@TempDir Path data) throws Exception {
        Recordings.ofSteps("""
                - awayQuote: {market: BATS, ask: 1.00, askQty: 4}
                - order: {port: BFIX, id: b, side: buy, qty: 10, price: 1.00, tif: gtc, capacity: firm, flash: false}
                - routeResult: {route: 1, filled: 4}
                - wait: 24h
                - replace: {port: BFIX, id: b, newId: c, qty: 9, price: 1.00}
                - order: {port: AFIX, id: s, side: sell, qty: 1, price: 1.00}
                """, data);
        assertThat(totals(Day.findIn(data.resolve("data")).get(1), "BFIX", "c")).containsExactly(4, 1, 0, 0, 4, 0);
    }

    private static void check(Day day, Map<Long, Account> accounts, Random random) {
        Map<Long, Order> left = new HashMap<>();
        try (DayReader journal = new DayReader(day)) {
            while (journal.next()) {
                journal.forEachEvent(event -> count(event, accounts, journal.reference()));
            }
        }
        try (Replay end = Window.replayTo(day, Long.MAX_VALUE)) {
            end.engine().market().live.forEach(order -> left.put(order.number(), order));
        }
        accounts.forEach((number, account) -> {
            Order order = left.get(number);
            if (account.earlier + account.away > 0 || random.nextInt(12) == 0) {
                assertThat(totals(day, account.port, account.id))
                        .as("%s of %s on %s", account.id, account.port, day.name())
                        .containsExactly(
                                account.earlier,
                                account.here,
                                account.away,
                                account.cancelled,
                                order == null ? 0 : order.open(),
                                order == null ? 0 : order.away());
            }
        });
        assertThat(accounts).isNotEmpty();
        accounts.keySet().retainAll(left.keySet());
        for (Account account : accounts.values()) {
            account.earlier += account.here + account.away;
            account.here = 0;
            account.away = 0;
            account.cancelled = 0;
        }
    }

    private static void count(Event event, Map<Long, Account> accounts, Directory names) {
        if (event instanceof Accepted order) {
            Account account = new Account();
            account.port = names.name(NameKind.PORT, order.port);
            account.id = order.id.toString();
            accounts.put(order.order, account);
        } else if (event instanceof Replaced order) {
            accounts.get(order.order).id = order.id.toString();
        } else if (event instanceof Traded trade) {
            Stream.of(trade.buyOrder, trade.sellOrder)
                    .map(accounts::get)
                    .filter(Objects::nonNull)
                    .forEach(account -> account.here += trade.qty);
        } else if (event instanceof FilledAway fill) {
            accounts.get(fill.order).away += fill.qty;
        } else if (event instanceof Cancelled cancel) {
            accounts.get(cancel.order).cancelled += cancel.qty;
        }
    }

    private static List<Integer> totals(Day day, String port, String id) {
        StringJoiner told = new StringJoiner(" ");
        new Explainer(day, Times.SECOND, line -> told.add(line.strip())).order(port, ClientId.of(id));
        Matcher totals = TOTALS.matcher(told.toString());
        assertThat(totals.find()).as(told.toString()).isTrue();
        return IntStream.rangeClosed(1, 6)
                .mapToObj(group -> totals.group(group) == null ? 0 : Integer.parseInt(totals.group(group)))
                .toList();
    }
}
