package org.breakwater.server;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.agrona.IoUtil;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.PortSettings;
import org.breakwater.ports.Ports;
import org.breakwater.ports.fix.FixClient;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.gateway.Listen;
import org.breakwater.ports.otto.OttoClient;
import org.breakwater.ports.sqf.SqfClient;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.SimpleListing;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Trades on a scratch exchange while the real one is idle, so that Java has compiled the order path before the open.
 * The two share their code and nothing else.
 */
public final class Rehearsal implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Rehearsal.class);

    /** A method is fully compiled after some 15,000 calls, and the rarest request comes once in a round. */
    private static final int ROUNDS = 20_000;

    /**
     * Java leaves out the branches that it has not seen taken, and compiles again when one is. These come first, so
     * that it sees what happens only once in an exchange's life, and each kind of class.
     */
    private static final int SHORT_ACTS = 4;

    private static final int SHORT_ROUNDS = 300;

    /** Members who have sent this many inputs are at work, and need the processor themselves. */
    private static final int BUSY = 500;

    /** A start may make this many inputs of its own. */
    private static final int IDLE = 3;

    private static final String FOLDER = "breakwater-rehearsal";
    private static final String VENUE = "ISE";
    private static final List<Osi> OPTIONS = IntStream.range(0, 1_000)
            .mapToObj(n -> new Osi("XYZ", LocalDate.of(2099, 1, 16), n % 2 == 0, (1 + n / 2) * Price.DOLLAR))
            .toList();

    private final Thread thread;
    private volatile boolean over;

    public Rehearsal(Exchange real, RunSettings settings) {
        long begun = real.recorded();
        Set<Protocol> protocols =
                real.reference().ports.all().map(Port::protocol).collect(Collectors.toSet());
        // The scratch exchange's threads join this group, so that their failure does not end the process.
        ThreadGroup cast = new ThreadGroup("rehearsal") {
            @Override
            public void uncaughtException(Thread thread, Throwable cause) {
                over = true;
                // Java may have no temporary folder that it can write, and nothing else needs one.
                LOG.debug("The order path was not warmed up, so the first orders will be slow: {}", cause.toString());
            }
        };
        thread = new Thread(cast, () -> {
            // One that is cut short only keeps the compiler from members' work, so it waits longer for those who have
            // come.
            LockSupport.parkNanos(2 * Times.SECOND);
            LockSupport.parkNanos(over || real.recorded() < begun + IDLE ? 0 : 3 * Times.SECOND);
            run(settings, protocols, round -> !over && round < ROUNDS && real.recorded() < begun + BUSY);
        });
        thread.start();
    }

    @Override
    public void close() throws InterruptedException {
        over = true;
        LockSupport.unpark(thread);
        thread.join();
    }

    /**
     * Uses the real exchange's protocols and kinds of feed and no others, since code is compiled for the branches that
     * it has taken.
     */
    static void play(Path folder, RunSettings real, Set<Protocol> protocols, int act, IntPredicate playsRound)
            throws IOException, BadDefinitionException {
        InetSocketAddress free = Addresses.parse("0");
        Passwords passwords = Passwords.beside(folder.resolve("exchange.yaml"));
        try (DatagramSocket unread = new DatagramSocket(free)) {
            List<InetSocketAddress> to = List.of((InetSocketAddress) unread.getLocalSocketAddress());
            PortSettings services = new PortSettings(
                    Map.of("fix", new Listen(free), "otto", new Listen(free), "sqf", new Listen(free)),
                    real.feeds().stream()
                            .map(FeedSettings::kind)
                            .distinct()
                            .map(kind -> new FeedSettings(VENUE, kind, to, free, Optional.empty()))
                            .toList(),
                    List.of());
            try (Exchange scratch = Exchange.in(folder)
                            .durability(real.durability())
                            .listing(listing(act))
                            .publishers(real.publishersWith(services))
                            .snapshotEvery(act < SHORT_ACTS ? SHORT_ROUNDS * 5 : ROUNDS)
                            .diskReserve(1 << 20)
                            .start();
                    Ports ports = Ports.start(scratch, services, passwords)) {
                if (real.console().isPresent()) {
                    scratch.latencies().start();
                }
                trade(service -> requireNonNull(ports.addresses().get(service)), passwords, protocols, playsRound);
            }
        }
    }

    /** Those of this user's processes that were killed in the middle of one. None lasts a minute. */
    static void deleteLeftovers(Path own) throws IOException {
        PosixFileAttributes ours = Files.readAttributes(own, PosixFileAttributes.class);
        try (DirectoryStream<Path> all = Files.newDirectoryStream(own.resolveSibling(""), FOLDER + "*")) {
            for (Path other : all) {
                if (Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
                        && other.toFile().lastModified()
                                < ours.lastModifiedTime().toMillis() - 60_000
                        && Files.getOwner(other, LinkOption.NOFOLLOW_LINKS).equals(ours.owner())) {
                    IoUtil.delete(other.toFile(), true);
                }
            }
        }
    }

    private static void run(RunSettings settings, Set<Protocol> protocols, IntPredicate playsRound) {
        if (!playsRound.test(0)) {
            return;
        }
        try {
            Path folder = Files.createTempDirectory(FOLDER);
            try {
                deleteLeftovers(folder);
                for (int act = 0; act < SHORT_ACTS && playsRound.test(0); act++) {
                    play(
                            folder.resolve("act" + act),
                            settings,
                            protocols,
                            act,
                            round -> round < SHORT_ROUNDS && playsRound.test(round));
                }
                if (playsRound.test(0)) {
                    play(folder, settings, protocols, SHORT_ACTS, playsRound);
                }
            } finally {
                IoUtil.delete(folder.toFile(), true);
            }
        } catch (IOException | BadDefinitionException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<Definition> listing(int act) {
        SimpleListing listing = new SimpleListing().venue(VENUE, Rulebook.ISE, act == 2 ? Price.NONE : Price.DOLLAR);
        OPTIONS.forEach(option -> listing.series(act % 2 == 0 ? Ticks.PENNY : Ticks.ALL_PENNY, option));
        return listing.trader("FIX", Protocol.FIX, VENUE)
                .trader("OTTO", Protocol.OTTO, VENUE)
                .trader("SQF", Protocol.SQF, VENUE)
                .definitions();
    }

    /** A round is a quote, and on each order port a bid that is replaced and cancelled, and orders that trade. */
    private static void trade(
            Function<String, InetSocketAddress> at,
            Passwords passwords,
            Set<Protocol> protocols,
            IntPredicate playsRound)
            throws IOException {
        try (FixClient fix = new FixClient(at.apply("fix"), "FIX", VENUE, passwords.lend("FIX"));
                OttoClient otto =
                        new OttoClient(at.apply("otto"), "OTTO", passwords.lend("OTTO"), "OTTO", answer -> {});
                SqfClient sqf = new SqfClient(
                        at.apply("sqf"), "SQF", passwords.lend("SQF"), "SQF", Duration.ofSeconds(15), answer -> {})) {
            SplittableRandom random = new SplittableRandom(1);
            for (int round = 0; playsRound.test(round); round++) {
                int series = 1 + random.nextInt(OPTIONS.size());
                Osi option = OPTIONS.get(series - 1);
                long bid = random.nextInt(10, 80) * Price.CENT;
                long offer = 90 * Price.CENT;
                if (protocols.contains(Protocol.SQF)) {
                    int last = Math.min(OPTIONS.size(), round % 16 == 0 ? series + 199 : series);
                    sqf.quote(IntStream.rangeClosed(series, last)
                            .mapToObj(each -> new SqfClient.Quote(each, bid, 10, offer, 10))
                            .toList());
                }
                if (protocols.contains(Protocol.OTTO)) {
                    otto.order("A" + round, series, Side.BUY, 5, bid, TimeInForce.DAY);
                    otto.replace("A" + round, "B" + round, 5, bid + Price.CENT);
                    otto.cancel("B" + round);
                    otto.order("C" + round, series, Side.BUY, 5, offer, TimeInForce.IOC);
                    otto.order("D" + round, series, Side.SELL, 5, offer, TimeInForce.DAY);
                }
                if (protocols.contains(Protocol.FIX)) {
                    fix.order("A" + round, option, Side.BUY, 5, bid);
                    fix.replace("A" + round, "B" + round, option, Side.BUY, 5, bid - Price.CENT);
                    fix.cancel("B" + round, "C" + round, option, Side.BUY);
                    fix.order("D" + round, option, Side.BUY, 5, offer);
                    fix.order("E" + round, option, Side.SELL, 5, offer);
                }
            }
        }
    }
}
