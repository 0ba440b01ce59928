package org.breakwater.ports.days;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.DefinePort;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.journal.Durability;
import org.breakwater.ports.LiveExchange;
import org.breakwater.sequencer.DayReader;

/**
 * An exchange with a client on every port. Each step is in the journal before the next begins, and the clock moves only
 * between steps, so the same steps give the same messages.
 */
final class SteppedExchange implements AutoCloseable {
    interface Request {
        void send() throws IOException;
    }

    final List<Member> members = new ArrayList<>();

    private final Market market;
    private final AtomicLong clock;
    private final Feeds feeds = new Feeds();
    private final LiveExchange live;
    private final DayReader journal;
    private final Steps steps = new Steps();

    /** It carries on from any journal that is in the folder, and its members then ask for the whole day. */
    SteppedExchange(Path folder, Market market, long startNanos) throws Exception {
        this.market = market;
        clock = new AtomicLong(startNanos);
        live = new LiveExchange(
                folder,
                feeds.settings,
                List.of(),
                builder -> builder.listing(Market.listing())
                        .clock(clock::get)
                        .rules(2)
                        .durability(Durability.OS));
        for (Definition definition : Market.listing()) {
            if (definition instanceof DefinePort port) {
                int number = number(NameKind.PORT, port.name);
                members.add(isFix(port) ? new FixMember(port, number) : new SoupMember(port, number));
            }
        }
        journal = new DayReader(live.exchange.day());
        while (journal.next()) {
            hearEvents();
            for (Member member : members) {
                if (member instanceof FixMember fix
                        && journal.input() instanceof PortInput input
                        && input.port == fix.number) {
                    fix.lastSent = Math.max(fix.lastSent, input.msgSeqNum);
                }
            }
        }
        for (Member member : members) {
            logIn(member);
        }
    }

    long now() {
        return clock.get();
    }

    int number(NameKind kind, String name) {
        return live.exchange.directory().number(kind, name);
    }

    Path data() {
        return live.data();
    }

    void request(Member member, Request request) throws Exception {
        request.send();
        member.lastSpoke = now();
        member.await("its request to be journaled", () -> readJournal(member));
        endStep();
    }

    void command(Input input) {
        live.exchange.call(input);
        endStep();
    }

    /** With no price it is a bust. */
    void rule(long trade, String price) {
        live.rule(trade, price);
        endStep();
    }

    /** By less than 5 s, since members speak often enough for that. */
    void pass(long nanos) throws Exception {
        for (Member member : members) {
            if (now() - member.lastSpoke > 5 * Times.SECOND) {
                request(member, member::heartbeat);
            }
        }
        clock.addAndGet(nanos);
        live.exchange.catchUp();
        endStep();
    }

    void logIn(Member member) throws Exception {
        member.logIn(
                live.address(isFix(member.port) ? "fix" : member.port.protocol.label()),
                live.password(member.port.name));
        member.lastSpoke = now();
        endStep();
    }

    void logOut(Member member) throws Exception {
        member.logOut();
        member.awaitHangUp();
        endStep();
    }

    void takeSnapshot(String feed) throws IOException {
        feeds.takeSnapshot(feed + ".glimpse", live.address(feed + ".glimpse"));
    }

    /** Logs everyone out, and gives all that was sent. */
    List<Sent> finish() throws Exception {
        List<Sent> messages = new ArrayList<>();
        for (Member member : members) {
            logOut(member);
            member.heard.stream().map(steps::renumber).forEach(messages::add);
        }
        messages.addAll(feeds.heard(live.ports.addresses()));
        return messages;
    }

    @Override
    public void close() throws IOException {
        members.forEach(live::closing);
        try (feeds) {
            journal.close();
            live.close();
        } catch (Exception e) {
            throw new IOException(e);
        }
    }

    private void endStep() {
        live.exchange.drain();
        readJournal(null);
        steps.next();
    }

    /** True if it came upon the member's last message. */
    private boolean readJournal(Member member) {
        boolean found = false;
        while (journal.next()) {
            steps.onInput(journal.sequence());
            found |= member != null && journal.input() instanceof PortInput input && member.isLastSent(input);
            hearEvents();
        }
        return found;
    }

    private void hearEvents() {
        journal.events().forEach(event -> market.hear(journal.input(), event));
    }

    private static boolean isFix(DefinePort port) {
        return port.protocol == Protocol.FIX || port.protocol == Protocol.DROP;
    }
}
