package org.breakwater.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.journal.Day;
import org.breakwater.sequencer.DayReader;

/** All that any member has been told by any node. */
final class Told {
    final Set<String> orders = ConcurrentHashMap.newKeySet();
    final Set<String> kills = ConcurrentHashMap.newKeySet();
    final AtomicLong repeats = new AtomicLong();

    /** The latest that an OTTO member has logged in to. */
    volatile String session = "";

    private final Map<String, String> meanings = new ConcurrentHashMap<>();
    private final Queue<String> breaches = new ConcurrentLinkedQueue<>();

    /** True if the stream's number is new. */
    boolean message(String stream, long number, String message) {
        String before = meanings.putIfAbsent(stream + " " + number, message);
        if (before != null) {
            repeats.incrementAndGet();
            require(before.equals(message), "message " + number + " of " + stream + " has had two meanings");
        }
        return before == null;
    }

    void acknowledged(String order) {
        require(orders.add(order), order + " was acknowledged twice");
    }

    void require(boolean promise, String breach) {
        if (!promise && breaches.size() < 10) {
            breaches.add(breach);
        }
    }

    void assertNoBreach() {
        assertThat(breaches).isEmpty();
    }

    void assertIsIn(Path journal) {
        Set<String> accepted = new HashSet<>();
        Set<String> killed = new HashSet<>();
        for (Day day : Day.findIn(journal)) {
            try (DayReader reader = new DayReader(day)) {
                while (reader.next()) {
                    reader.forEachEvent(event -> {
                        if (event instanceof Accepted order) {
                            String firm = reader.reference()
                                    .identifiers
                                    .get(order.identifier)
                                    .name();
                            require(accepted.add(order.id.toString()), order.id + " was entered twice");
                            require(!killed.contains(firm), firm + " traded after its kill");
                        } else if (event instanceof Killed kill) {
                            killed.add(reader.reference()
                                    .identifiers
                                    .get(kill.identifier)
                                    .name());
                        }
                    });
                }
            }
        }
        orders.forEach(order -> require(accepted.contains(order), order + " was acknowledged, and is lost"));
        kills.forEach(firm -> require(killed.contains(firm), "the kill of " + firm + " was confirmed, and is lost"));
        assertNoBreach();
    }
}
