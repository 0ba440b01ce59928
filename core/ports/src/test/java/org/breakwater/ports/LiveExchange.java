package org.breakwater.ports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.agrona.IoUtil;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.Engine;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.codec.TextForm;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.input.AwayQuote;
import org.breakwater.engine.messages.input.DefineSeries;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Halt;
import org.breakwater.engine.messages.input.Reentry;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.engine.messages.input.Ruling;
import org.breakwater.engine.messages.input.SetPhase;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.journal.Day;
import org.breakwater.journal.Durability;
import org.breakwater.journal.copy.Backup;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.gateway.LinkSettings;
import org.breakwater.ports.gateway.Listen;
import org.breakwater.ports.soup.RawSoup;
import org.breakwater.sequencer.DayReader;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.output.Ledger;

/** The fixture's exchange in this process, with its ports on loopback. */
public final class LiveExchange implements AutoCloseable {
    private final Path folder;
    private final Passwords passwords;
    private final Consumer<Exchange.Builder> settings;
    private final List<FeedSettings> feeds;
    private final List<LinkSettings> links;
    private final Map<String, String> secrets = new HashMap<>();
    private final List<AutoCloseable> clients = new ArrayList<>();
    public Exchange exchange;
    public Ports ports;

    public LiveExchange(Path folder) throws Exception {
        this(folder, List.of(), List.of());
    }

    public LiveExchange(Path folder, List<FeedSettings> feeds, List<LinkSettings> links) throws Exception {
        this(folder, feeds, links, builder -> {});
    }

    public LiveExchange(
            Path folder, List<FeedSettings> feeds, List<LinkSettings> links, Consumer<Exchange.Builder> settings)
            throws Exception {
        this.settings = settings;
        this.folder = Files.createDirectories(folder);
        this.feeds = feeds;
        this.links = links;
        passwords = Passwords.beside(folder.resolve("exchange.yaml"));
        start();
    }

    /** Its clock moves only by {@link #pass}, so an auction lasts for as long as a test needs. */
    public static LiveExchange standingStill(Path folder, List<FeedSettings> feeds) throws Exception {
        return new LiveExchange(
                folder,
                feeds,
                List.of(),
                builder -> builder.recordedTime(Fixture.START).durability(Durability.OS));
    }

    public void pass(int millis) {
        Tick tick = new Tick();
        tick.due = exchange.ask(Engine::now) + millis * Times.MILLISECOND;
        exchange.submitAt(tick.due, tick);
        exchange.drain();
    }

    /** A phase of ISE, a halt of its first series, or a limit state of that one's class. */
    public void enter(String state) {
        Halt halt = Halt.begin();
        halt.operator = "ops";
        halt.limitState = state.equals("limit state");
        halt.underlying = halt.limitState ? 1 : 0;
        halt.series = halt.limitState ? 0 : 1;
        SetPhase phase = new SetPhase();
        phase.venue = 1;
        phase.operator = "ops";
        phase.phase = Stream.of(Phase.values())
                .filter(each -> each.label().equals(state))
                .findAny()
                .orElse(Phase.HALTED);
        assertThat(exchange.call(phase.phase == Phase.HALTED ? halt : phase)).noneMatch(Rejected.class::isInstance);
    }

    /** Opens ISE against a wide quote in its first series, from a market maker that then stays quiet. */
    public void open() throws IOException {
        RawSoup quoter = soup("sqf", "MSQF");
        quoter.send(45, "0a2=QA 2a4=123B 22u2=1 24u4=1 28u4=8500 32u4=1 36u4=11000 40u4=1 44a1=N");
        quoter.nextOf("QS");
        enter("opening");
        for (int seconds = 0; seconds < 10; seconds++) {
            pass(1_000);
        }
    }

    public void settle(int route, int filled, boolean partial) {
        RouteResult result = new RouteResult();
        result.route = route;
        result.filled = filled;
        result.partial = partial;
        assertThat(exchange.call(result)).noneMatch(Rejected.class::isInstance);
    }

    public String password(String port) throws IOException {
        if (!secrets.containsKey(port)) {
            changePassword(port);
        }
        return secrets.get(port);
    }

    public void changePassword(String port) throws IOException {
        secrets.put(port, passwords.generate(port));
    }

    public InetSocketAddress address(String protocol) {
        return ports.addresses().get(protocol);
    }

    public FixTrader fix(String port) throws IOException {
        String venue = port.endsWith("G") ? "GEMX" : port.endsWith("N") ? "NOM" : "ISE";
        return closing(new FixTrader(port, venue, password(port)));
    }

    /** Logged in, for new messages only. */
    public RawSoup soup(String protocol, String port) throws IOException {
        return connect(protocol).logIn(port, password(port), 0, "");
    }

    public RawSoup connect(String protocol) throws IOException {
        return closing(new RawSoup(address(protocol)));
    }

    /**
     * Lists the 105 call as series 3, and has MSQF quote 10 of the 100 call at 2.00 to 2.10 and of that one at 1.00 to
     * 1.10.
     */
    public RawSoup quoteTwoCalls() throws IOException {
        DefineSeries higher = new DefineSeries();
        higher.name = "XYZ300118C00105000";
        higher.underlying = "XYZ";
        exchange.call(higher);
        RawSoup quoter = soup("sqf", "MSQF");
        for (String quote : List.of("24u4=1 28u4=20000 36u4=21000", "24u4=3 28u4=10000 36u4=11000")) {
            quoter.send(45, "0a2=QA 2a4=123B 22u2=1 32u4=10 40u4=10 44a1=N " + quote);
            quoter.nextOf("QS");
        }
        return quoter;
    }

    /** As the console does it. With no price it is a bust. */
    public List<Event> rule(long trade, String price) {
        Ruling ruling = price.isEmpty() ? Ruling.bust() : Ruling.adjust();
        ruling.trade = trade;
        ruling.price = price.isEmpty() ? Price.NONE : Price.parse(price);
        ruling.reason = "obvious error";
        ruling.operator = "ops";
        exchange.drain();
        exchange.publishers(Ledger.class).forEach(ledger -> ledger.describe(ruling));
        return exchange.call(ruling);
    }

    public void offerAway(int cents, int qty) {
        AwayQuote quote = new AwayQuote();
        quote.market = 1;
        quote.series = 1;
        quote.ask = cents * Price.CENT;
        quote.askQty = qty;
        exchange.call(quote);
    }

    public void reenter(String identifier) {
        Reentry reentry = new Reentry();
        reentry.venue = exchange.directory().number(NameKind.VENUE, "ISE");
        reentry.identifier = exchange.directory().number(NameKind.IDENTIFIER, identifier);
        reentry.operator = "ops";
        reentry.caller = "desk";
        exchange.call(reentry);
    }

    public <C extends AutoCloseable> C closing(C client) {
        clients.add(client);
        return client;
    }

    public void restart() throws Exception {
        stop();
        start();
    }

    /** Loses the data directory, and starts on a copy of this backup. */
    public void restore(Path backup) throws Exception {
        stop();
        IoUtil.delete(data().toFile(), false);
        Backup.copy(backup, data(), Long.MAX_VALUE);
        start();
    }

    public Path backUp() throws IOException {
        exchange.drain();
        Backup.copy(data(), folder.resolve("backup"), Long.MAX_VALUE);
        return folder.resolve("backup");
    }

    public Path data() {
        return folder.resolve("data");
    }

    /** Each input so far with its events, as YAML. */
    public List<String> journal() {
        exchange.drain();
        return linesOf(exchange.day());
    }

    /** Events are marked with a leading angle bracket. */
    public static List<String> linesOf(Day day) {
        List<String> lines = new ArrayList<>();
        TextForm text = new TextForm();
        try (DayReader reader = new DayReader(day)) {
            while (reader.next()) {
                lines.add(text.yaml(reader.input(), reader.reference()));
                reader.forEachEvent(event -> lines.add("> " + text.yaml(event, reader.reference())));
            }
        }
        return lines;
    }

    public void awaitInJournal(String start) {
        for (int attempt = 0;
                attempt < 400 && journal().stream().noneMatch(line -> line.startsWith(start));
                attempt++) {
            LockSupport.parkNanos(25_000_000);
        }
        assertThat(journal()).anyMatch(line -> line.startsWith(start), start);
    }

    @Override
    public void close() throws Exception {
        for (AutoCloseable client : clients) {
            client.close();
        }
        stop();
    }

    private void start() throws Exception {
        List<Definition> listing = Fixture.definitions(15 * Price.CENT);
        // As long as it may be, so that a response is in time on a busy machine.
        ((DefineVenue) listing.get(0)).flash = Times.SECOND;
        Exchange.Builder builder = Exchange.in(data()).listing(listing);
        settings.accept(builder);

        Listen any = new Listen(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        PortSettings all = new PortSettings(Map.of("fix", any, "otto", any, "sqf", any), feeds, links);
        exchange = builder.publishers(all).start();
        ports = Ports.start(exchange, all, passwords);
    }

    private void stop() {
        ports.close();
        exchange.close();
        exchange.stopped().join();
    }
}
