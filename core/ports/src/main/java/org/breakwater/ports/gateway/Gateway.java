package org.breakwater.ports.gateway;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.net.ssl.SSLContext;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.WaitStrategy;
import org.breakwater.sequencer.output.SessionName;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One thread that reads sockets into the exchange, and writes to them what the engine's thread has put in the streams.
 * It goes at its own pace, so no client can hold up the engine, and it does a long job a part at a time.
 */
public final class Gateway implements Executor, AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(Gateway.class);

    /** Often enough for the heartbeats of a session with the shortest timeout. */
    private static final long POLL_MILLIS = 10;

    private static final long IDLE_POLL_MILLIS = 200;

    private final Exchange exchange;
    private final WaitStrategy waitStrategy;
    private final Selector selector = Selector.open();
    private final Thread thread;
    private final List<Mailbox> mailboxes = new ArrayList<>();
    private final List<Acceptor> acceptors = new ArrayList<>();
    private final QuietLog log = new QuietLog(LOG);
    private final List<Service> services = new ArrayList<>();
    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final Queue<Connection> unflushed = new ArrayDeque<>();
    private final Queue<Connection> held = new ArrayDeque<>();
    private final List<Connection> connections = new ArrayList<>();
    private final Backlog backlog = new Backlog(connections);
    private final CompletableFuture<Void> finished = new CompletableFuture<>();
    private final Doorbell doorbell = new Doorbell(selector);
    private final ExecutorService handshakes =
            Executors.newSingleThreadExecutor(task -> new Thread(task, "breakwater-tls"));
    private final String session;
    private long lastPoll = System.nanoTime();

    private BooleanSupplier anyIsBehind = () -> false;
    private volatile boolean dayHasEnded;
    private volatile boolean stopping;

    public Gateway(String name, Exchange exchange, WaitStrategy waitStrategy) throws IOException {
        this.waitStrategy = waitStrategy;
        this.exchange = exchange;
        thread = new Thread(this::run, "breakwater-" + name);
        String day = exchange.day().name();
        session = exchange.ask(engine -> SessionName.of(day, engine));
    }

    public <S extends Service> S add(S service) {
        services.add(service);
        return service;
    }

    /** Returns the address that was bound. */
    public InetSocketAddress listen(Listen listen, Function<Connection, Connection.Handler> protocol)
            throws IOException {
        Acceptor acceptor = new Acceptor(selector, connections, channel -> open(channel, listen.tls(), protocol), log);
        acceptors.add(acceptor);
        return acceptor.bind(listen.address());
    }

    /** Connects in the background. The protocol is given the connection, or else the failure is reported. */
    public void connect(
            InetSocketAddress address,
            Function<Connection, Connection.Handler> protocol,
            Consumer<IOException> failure) {
        try {
            SocketChannel channel = SocketChannel.open();
            Runnable finish = () -> {
                try {
                    if (channel.finishConnect()) {
                        open(channel, Optional.empty(), protocol);
                    }
                } catch (IOException e) {
                    failure.accept(e);
                }
            };
            channel.configureBlocking(false).register(selector, SelectionKey.OP_CONNECT, finish);
            if (channel.connect(address)) {
                finish.run();
            }
        } catch (IOException e) {
            failure.accept(e);
        }
    }

    /** Runs an action whenever a datagram waits. The channel is closed with the gateway. */
    public void watch(DatagramChannel channel, Runnable onReadable) throws IOException {
        channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, onReadable);
    }

    /** The name of today's SoupBinTCP and MoldUDP64 sessions. */
    public String session() {
        return session;
    }

    /** Has a mailbox wake this thread, until the gateway closes. */
    public Mailbox read(Mailbox mailbox) {
        mailboxes.add(mailbox);
        mailbox.readBy(waitStrategy == WaitStrategy.BLOCKING ? doorbell::ring : () -> {});
        return mailbox;
    }

    /** Its clients are slowed while any of these is far behind the engine, so that a flood cannot overrun another. */
    public void startAmong(List<Gateway> all) {
        Mailbox[] watched =
                all.stream().flatMap(each -> each.mailboxes.stream()).toArray(Mailbox[]::new);
        anyIsBehind = () -> {
            boolean behind = false;
            for (Mailbox mailbox : watched) {
                behind |= mailbox.isBehind();
            }
            return behind;
        };
        start();
    }

    public void start() {
        thread.start();
    }

    public Exchange exchange() {
        return exchange;
    }

    public ReferenceData reference() {
        return exchange.reference();
    }

    public void submit(Input input) {
        exchange.submit(input);
    }

    /** For when the gateway has missed what its clients should have been sent. They log in again, and ask for it. */
    public void cutOffAll() {
        connections.forEach(connection -> connection.refuse("the gateway has fallen too far behind the engine"));
    }

    /** Runs a task on this gateway's thread. Any thread may call it. */
    @Override
    public void execute(Runnable task) {
        tasks.add(task);
        selector.wakeup();
    }

    /** Returns once every socket has been read, and what it held has been submitted. For other threads. */
    public void awaitRead() {
        CountDownLatch read = new CountDownLatch(1);
        execute(() -> {
            serveSockets(0);
            read.countDown();
        });
        try {
            while (!finished.isDone() && !read.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {}
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * Begins to end its sessions, so that several gateways can do so at once. {@link #close} waits until that is done.
     */
    public void stop(boolean dayHasEnded) {
        this.dayHasEnded |= dayHasEnded;
        stopping = true;
        selector.wakeup();
    }

    @Override
    public void close() {
        stop(false);
        if (thread.getState() == Thread.State.NEW) {
            release();
        }
        finished.join();
    }

    private void run() {
        try {
            for (boolean more = true; !stopping; ) {
                more = turn(more || waitStrategy.staysAwake() ? 0 : waitMillis());
            }
            sayGoodbye();
        } catch (IOException | RuntimeException | Error e) {
            exchange.fail(e);
        } finally {
            release();
        }
    }

    private long waitMillis() {
        return connections.isEmpty() ? IDLE_POLL_MILLIS : held.isEmpty() ? POLL_MILLIS : 1;
    }

    /** True if a service has more to do. */
    private boolean turn(long waitMillis) {
        serveSockets(waitMillis);
        for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
            task.run();
        }
        boolean more = serve();
        flush();
        if (doorbell.reset()) {
            more |= serve();
        }
        poll();
        releaseHeld();
        flush();
        return more;
    }

    private void serveSockets(long waitMillis) {
        try {
            if (waitMillis == 0) {
                selector.selectNow(Gateway::onReady);
            } else {
                selector.select(Gateway::onReady, waitMillis);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void onReady(SelectionKey key) {
        if (key.attachment() instanceof Connection connection) {
            if (key.isValid() && key.isReadable()) {
                connection.read();
            }
            if (key.isValid() && key.isWritable()) {
                connection.flush();
            }
        } else if (key.isValid()) {
            ((Runnable) key.attachment()).run();
        }
    }

    private Connection open(
            SocketChannel channel, Optional<SSLContext> tls, Function<Connection, Connection.Handler> protocol)
            throws IOException {
        Connection connection = new Connection(
                channel,
                selector,
                onReady -> tls.isPresent()
                        ? new TlsTransport(channel, tls.get(), handshakes, this, onReady)
                        : new Transport(channel),
                protocol,
                unflushed::add,
                held::add,
                backlog,
                log);
        connections.add(connection);
        return connection;
    }

    private boolean serve() {
        boolean more = false;
        for (int i = 0; i < services.size(); i++) {
            more |= services.get(i).serve();
        }
        return more;
    }

    private void poll() {
        long now = System.nanoTime();
        long elapsed = now - lastPoll;
        if (elapsed < POLL_MILLIS * Times.MILLISECOND / 2) {
            return;
        }
        lastPoll = now;
        for (int i = 0; i < services.size(); i++) {
            services.get(i).poll(now);
        }
        for (int i = 0; i < acceptors.size(); i++) {
            acceptors.get(i).poll();
        }
        boolean underLoad = exchange.isUnderLoad() || anyIsBehind.getAsBoolean();
        for (int i = 0; i < connections.size(); i++) {
            connections.get(i).refill(elapsed, underLoad);
            connections.get(i).shrinkIfDrained();
            connections.get(i).closeIfLate(now);
        }
        connections.removeIf(Connection::isClosed);
    }

    private void releaseHeld() {
        long now = held.isEmpty() ? 0 : System.nanoTime();
        for (int waiting = held.size(); waiting > 0; waiting--) {
            held.remove().release(now);
        }
    }

    private void flush() {
        // Only those that wait now: a long replay asks again as it drains, and must take turns with everything else.
        for (int waiting = unflushed.size(); waiting > 0; waiting--) {
            unflushed.remove().flush();
        }
    }

    /**
     * Answers what has been read, lets each service end its sessions, and waits for clients to take what they are owed.
     */
    private void sayGoodbye() throws IOException {
        if (exchange.stopped().isDone()) {
            return;
        }
        for (Acceptor acceptor : acceptors) {
            acceptor.close();
        }
        exchange.drain();
        serve();
        services.forEach(service -> service.closing(dayHasEnded));
        connections.forEach(Connection::finishUnlessLeaving);
        exchange.drain();
        for (boolean more = true;
                !exchange.stopped().isDone()
                        && (more || !connections.isEmpty() || !services.stream().allMatch(Service::hasSaidGoodbye)); ) {
            more = turn(more ? 0 : POLL_MILLIS);
        }
    }

    private void release() {
        mailboxes.forEach(mailbox -> mailbox.readBy(null));
        handshakes.shutdownNow();
        try (selector;
                doorbell) {
            for (SelectionKey key : selector.keys()) {
                key.channel().close();
            }
        } catch (IOException e) {
            LOG.warn("Could not close a socket: {}", e.getMessage());
        } finally {
            finished.complete(null);
        }
    }
}
