package org.breakwater.ports.gateway;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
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
import java.util.function.Consumer;
import java.util.function.Function;
import javax.net.ssl.SSLContext;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.journal.Day;
import org.breakwater.sequencer.DayReader;
import org.breakwater.sequencer.Exchange;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One thread that reads sockets into the exchange, and follows the journal to learn what to send back. It follows at
 * its own pace, so no client can hold up the engine, and a restart rebuilds its state by the same code that keeps it up
 * to date.
 */
public final class Gateway implements Executor, AutoCloseable {
    static final int MAX_CONNECTIONS = 2_000;
    static final int MAX_LOGGING_IN = 500;

    private static final Logger LOG = LoggerFactory.getLogger(Gateway.class);

    /** Often enough for the heartbeats of a session with the shortest timeout. */
    private static final long POLL_MILLIS = 10;

    private static final long IDLE_POLL_MILLIS = 200;
    private static final int ENTRIES_PER_POLL = 4;

    private final Exchange exchange;
    private final Selector selector = Selector.open();
    private final Thread thread;
    private final DayReader journal;
    private final Spool spool;
    private final List<Service> services = new ArrayList<>();
    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final Queue<Connection> unflushed = new ArrayDeque<>();
    private final List<Connection> connections = new ArrayList<>();
    private final CompletableFuture<Void> finished = new CompletableFuture<>();
    private final Runnable wake = selector::wakeup;
    private final ExecutorService handshakes =
            Executors.newSingleThreadExecutor(task -> new Thread(task, "breakwater-tls"));
    private final Day day;
    private long lastPoll = System.nanoTime();
    private volatile boolean stopping;

    public Gateway(String name, Exchange exchange) throws IOException {
        this.exchange = exchange;
        thread = new Thread(this::run, "breakwater-" + name);
        day = exchange.day();
        journal = new DayReader(day);
        spool = new Spool(exchange.day().folder().resolveSibling(name + ".spool"));
    }

    public <S extends Service> S add(S service) {
        services.add(service);
        return service;
    }

    /** Returns the address that was bound. */
    public InetSocketAddress listen(Listen listen, Function<Connection, Connection.Handler> protocol)
            throws IOException {
        ServerSocketChannel server = ServerSocketChannel.open();
        server.configureBlocking(false);
        Runnable accept = () -> accept(server, listen.tls(), protocol);
        server.register(selector, SelectionKey.OP_ACCEPT, accept);
        server.setOption(StandardSocketOptions.SO_REUSEADDR, true);
        return (InetSocketAddress)
                server.bind(listen.address(), MAX_CONNECTIONS).getLocalAddress();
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
                        connections.add(open(channel, Optional.empty(), protocol));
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

    /** The day's name, which is that of its SoupBinTCP and MoldUDP64 sessions. */
    public String day() {
        return day.name();
    }

    /** Catches up with the day, and then serves. */
    public void start() {
        follow();
        exchange.onRecorded(wake);
        thread.start();
    }

    /** What was listed as of the last entry followed. */
    public ReferenceData reference() {
        return journal.reference();
    }

    /** The entry being followed. */
    public DayReader journal() {
        return journal;
    }

    public Spool spool() {
        return spool;
    }

    public void submit(Input input) {
        exchange.submit(input);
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

    @Override
    public void close() {
        stopping = true;
        if (thread.getState() == Thread.State.NEW) {
            release();
        }
        selector.wakeup();
        finished.join();
    }

    private void run() {
        try {
            while (!stopping) {
                serveSockets(connections.isEmpty() ? IDLE_POLL_MILLIS : POLL_MILLIS);
                for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
                    task.run();
                }
                follow();
                poll();
                flush();
            }
            sayGoodbye();
        } catch (RuntimeException | Error e) {
            exchange.fail(e);
        } finally {
            release();
        }
    }

    private void serveSockets(long waitMillis) {
        try {
            if (waitMillis == 0) {
                selector.selectNow(Gateway::serve);
            } else {
                selector.select(Gateway::serve, waitMillis);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void serve(SelectionKey key) {
        if (key.attachment() instanceof Connection connection) {
            if (key.isValid() && key.isReadable()) {
                connection.read();
            }
            if (key.isValid() && key.isWritable()) {
                connection.flush();
            }
        } else {
            ((Runnable) key.attachment()).run();
        }
    }

    private Connection open(
            SocketChannel channel, Optional<SSLContext> tls, Function<Connection, Connection.Handler> protocol)
            throws IOException {
        return new Connection(
                channel,
                selector,
                onReady -> tls.isPresent()
                        ? new TlsTransport(channel, tls.get(), handshakes, this, onReady)
                        : new Transport(channel),
                protocol,
                unflushed::add);
    }

    /** The oldest goes, and not the newest, so that a crowd of idle strangers cannot keep a member out. */
    private void limitLogins() {
        List<Connection> waiting =
                connections.stream().filter(Connection::isLoggingIn).toList();
        if (waiting.size() > MAX_LOGGING_IN) {
            waiting.get(0)
                    .refuse("more than " + MAX_LOGGING_IN + " connections have yet to log in, and it is the oldest");
        }
    }

    private void accept(
            ServerSocketChannel server, Optional<SSLContext> tls, Function<Connection, Connection.Handler> protocol) {
        try {
            SocketChannel channel = server.accept();
            if (channel != null) {
                Connection connection = open(channel, tls, protocol);
                connections.add(connection);
                limitLogins();
                if (connections.size() > MAX_CONNECTIONS) {
                    connection.refuse("there are already " + MAX_CONNECTIONS + " connections");
                }
            }
        } catch (IOException e) {
            LOG.warn("Could not accept a connection: {}", e.getMessage());
        }
    }

    private void follow() {
        long recorded = exchange.recorded();
        while (journal.sequence() < recorded) {
            if (!journal.next()) {
                if (!day.equals(exchange.day())) {
                    return;
                }
                throw new IllegalStateException("the journal ends before input " + recorded);
            }
            for (int i = 0; i < services.size(); i++) {
                services.get(i).follow(journal);
            }
            // A backlog must not hold up heartbeats. At start-up there is nobody to send them to.
            if (journal.sequence() % ENTRIES_PER_POLL == 0 && thread.isAlive() && !stopping && poll()) {
                flush();
            }
        }
        services.forEach(Service::caughtUp);
    }

    /** False if it is too soon. */
    private boolean poll() {
        long now = System.nanoTime();
        if (now - lastPoll < POLL_MILLIS * Times.MILLISECOND / 2) {
            return false;
        }
        long elapsed = now - lastPoll;
        lastPoll = now;
        services.forEach(service -> service.poll(now));
        boolean underLoad = exchange.load().isHeavy();
        for (Connection connection : connections) {
            connection.refill(elapsed, underLoad);
            connection.closeIfLate(now);
        }
        connections.removeIf(Connection::isClosed);
        return true;
    }

    private void flush() {
        // Only those that wait now: a long replay asks again as it drains, and must take turns with everything else.
        for (int waiting = unflushed.size(); waiting > 0; waiting--) {
            unflushed.remove().flush();
        }
    }

    /** Answers what has been read, and then lets each service end its sessions. */
    private void sayGoodbye() {
        if (!exchange.stopped().isDone()) {
            exchange.drain();
            follow();
            services.forEach(Service::closing);
            exchange.drain();
            follow();
            flush();
        }
    }

    private void release() {
        exchange.offRecorded(wake);
        handshakes.shutdownNow();
        try (selector;
                journal;
                spool) {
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
