package org.breakwater.replay.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.input.EndDay;
import org.breakwater.engine.messages.input.Heartbeat;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.input.Roll;
import org.breakwater.engine.messages.input.SetPhase;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Venue;

/** An engine whose clock moves only when it is told to, and whose other ports look after themselves. */
final class Simulation {
    private final BiConsumer<Long, Input> recorder;
    private final List<Event> events = new ArrayList<>();
    private final Predicate<String> scripted;
    private Engine engine = new Engine(this::keep);
    private long now;

    /** Ports that are not scripted are logged in, and kept alive. */
    Simulation(
            long startNanos, List<? extends Input> beginning, Set<String> scripted, BiConsumer<Long, Input> recorder) {
        this.now = startNanos;
        this.scripted = scripted::contains;
        this.recorder = recorder;
        beginning.forEach(this::applyUnseen);
        logInUnscripted();
    }

    /** From a snapshot, in which every port is as it was left and must look after itself. */
    Simulation(byte[] snapshot, BiConsumer<Long, Input> recorder) {
        this.engine = Engine.restore(snapshot, this::keep);
        this.now = engine.now();
        this.scripted = port -> true;
        this.recorder = recorder;
    }

    /** Moves the clock with no tick. False if that would be backwards. */
    boolean jumpTo(long time) {
        boolean forwards = time >= now;
        now = Math.max(now, time);
        return forwards;
    }

    Engine engine() {
        return engine;
    }

    List<Event> apply(Input input) {
        if (input instanceof Restart) {
            return restart(input);
        }
        applyUnseen(input);
        return List.copyOf(events);
    }

    void preOpen() {
        for (Venue venue : engine.reference().venues.listed()) {
            SetPhase set = new SetPhase();
            set.venue = venue.number();
            set.phase = Phase.PRE_OPEN;
            set.operator = "scenario";
            applyUnseen(set);
        }
    }

    /** Ticks at each deadline on the way, and rolls at each midnight. */
    List<Event> advance(long nanos) {
        long end = now + nanos;
        List<Event> caused = new ArrayList<>();
        long midnight = Times.midnightAfter(Times.dateAt(now));
        while (Math.min(engine.nextDeadline(), midnight) <= end) {
            now = Math.max(now, Math.min(engine.nextDeadline(), midnight));
            if (now >= midnight) {
                caused.addAll(roll());
                midnight = Times.midnightAfter(Times.dateAt(now));
            } else {
                keepAlive(caused);
                Tick tick = new Tick();
                tick.due = now;
                caused.addAll(apply(tick));
            }
        }
        now = end;
        return caused;
    }

    private List<Event> roll() {
        EndDay end = new EndDay();
        Roll roll = new Roll();
        end.next = Times.dateAt(now).toString();
        roll.next = end.next;
        List<Event> caused = new ArrayList<>(apply(end));
        while (!engine.market().backlog.isEmpty()) {
            caused.addAll(apply(new Tick()));
        }
        caused.addAll(apply(roll));
        logInUnscripted();
        return caused;
    }

    long now() {
        return now;
    }

    /** Goes through a snapshot, as a real restart does. */
    private List<Event> restart(Input restart) {
        Encoder snapshot = new Encoder();
        engine.snapshot(snapshot);
        engine = Engine.restore(snapshot.toByteArray(), this::keep);
        applyUnseen(restart);
        List<Event> caused = List.copyOf(events);
        logInUnscripted();
        return caused;
    }

    private void logInUnscripted() {
        unscripted().forEach(port -> applyUnseen(from(port, new Login())));
    }

    /** A heartbeat that comes after a close brings that close's events. */
    private void keepAlive(List<Event> caused) {
        unscripted().filter(engine::isLoggedIn).forEach(port -> caused.addAll(apply(from(port, new Heartbeat()))));
    }

    private Stream<Port> unscripted() {
        return engine.reference().ports.listed().stream()
                .filter(port -> port.protocol() != Protocol.TICKET && !scripted.test(port.name()));
    }

    private void applyUnseen(Input input) {
        events.clear();
        engine.apply(now, input);
        recorder.accept(now, input);
    }

    private void keep(Event event) {
        events.add(Decoder.copyOf(event));
    }

    private static PortInput from(Port port, PortInput input) {
        input.port = port.number();
        return input;
    }
}
