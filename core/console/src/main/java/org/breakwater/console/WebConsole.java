package org.breakwater.console;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.NotFoundResponse;
import io.javalin.http.ServiceUnavailableResponse;
import io.javalin.http.UnauthorizedResponse;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import org.breakwater.console.access.Gate;
import org.breakwater.console.api.Api;
import org.breakwater.console.board.Follower;
import org.breakwater.ports.gateway.Passwords;
import org.breakwater.sequencer.Exchange;
import org.eclipse.jetty.server.ConnectionFactory;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.eclipse.jetty.server.handler.EagerContentHandler;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running console of one exchange. Close it before the exchange. */
public final class WebConsole implements AutoCloseable {
    static final int MAX_BODY_BYTES = 16 << 10;
    private static final int ANSWER_BYTES = 64 << 10;
    private static final int MAX_CONNECTIONS = 2_000;
    private static final int MAX_THREADS = 200;
    private static final long IDLE_MILLIS = 10_000;
    private static final Logger LOG = LoggerFactory.getLogger(WebConsole.class);

    private final Exchange exchange;
    private final ConsoleSettings settings;
    private final Follower follower;
    private final Gate gate;
    private final Javalin server;

    private WebConsole(Exchange exchange, ConsoleSettings settings, Passwords passwords) {
        this.exchange = exchange;
        this.settings = settings;
        follower = new Follower(exchange);
        gate = new Gate(settings.users(), passwords);
        server = Javalin.create(this::configure);
    }

    public static WebConsole start(Exchange exchange, ConsoleSettings settings, Passwords passwords)
            throws IOException {
        InetSocketAddress address = settings.address();
        // Javalin logs a stack trace when it cannot bind, and then names the wrong cause.
        try (ServerSocket trial = new ServerSocket()) {
            trial.bind(address);
        } catch (IOException e) {
            throw new IOException(
                    "console cannot listen on " + address.getHostString() + ":" + address.getPort() + ": "
                            + e.getMessage(),
                    e);
        }
        WebConsole console = new WebConsole(exchange, settings, passwords);
        try {
            console.server.start();
            return console;
        } catch (RuntimeException e) {
            console.close();
            throw e;
        }
    }

    public InetSocketAddress address() {
        return new InetSocketAddress(settings.address().getAddress(), server.port());
    }

    @Override
    public void close() {
        try (follower;
                gate) {
            server.stop();
        }
    }

    private void configure(JavalinConfig config) {
        QueuedThreadPool threads = new QueuedThreadPool(MAX_THREADS, 4);
        threads.setName("breakwater-http");
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.maxRequestSize = MAX_BODY_BYTES;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.jetty.threadPool = threads;
        config.jetty.addConnector(this::connector);
        config.jetty.modifyServer(jetty -> {
            jetty.addBean(new NetworkConnectionLimit(MAX_CONNECTIONS, jetty));
            // A body is gathered before a thread is given to it, so that one sent slowly holds none.
            jetty.setHandler(new EagerContentHandler(
                    new EagerContentHandler.RetainedContentLoaderFactory(MAX_BODY_BYTES, 0, true)));
        });
        new Pages(gate).addTo(config.routes);
        new Monitoring(exchange, follower).addTo(config.routes);
        new Api(exchange, follower, gate, threads).addTo(config.routes);
        config.routes.exception(HttpResponseException.class, this::refuse);
        config.routes.exception(Exception.class, this::failed);
    }

    private ServerConnector connector(Server jetty, HttpConfiguration http) {
        // An answer that fits the buffer is sent with no thread waiting on it, however slowly it is read.
        http.setOutputBufferSize(ANSWER_BYTES);
        http.setOutputAggregationSize(ANSWER_BYTES);
        List<ConnectionFactory> layers = new ArrayList<>();
        settings.tls().ifPresent(context -> {
            SslContextFactory.Server tls = new SslContextFactory.Server();
            tls.setSslContext(context);
            layers.add(new SslConnectionFactory(tls, "http/1.1"));
            // Whether the certificate fits the name is for the client to judge.
            http.addCustomizer(new SecureRequestCustomizer(false));
        });
        layers.add(new HttpConnectionFactory(http));
        ServerConnector connector = new ServerConnector(jetty, layers.toArray(ConnectionFactory[]::new));
        connector.setHost(settings.address().getAddress().getHostAddress());
        connector.setPort(settings.address().getPort());
        connector.setIdleTimeout(IDLE_MILLIS);
        return connector;
    }

    /** A stranger is not told which routes exist. */
    private void refuse(HttpResponseException refusal, Context http) {
        boolean stranger = refusal instanceof NotFoundResponse
                && gate.visitOf(http).isEmpty()
                && http.header("Authorization") == null;
        Api.refuse(stranger ? new UnauthorizedResponse("log in first") : refusal, http);
    }

    private void failed(Exception failure, Context http) {
        if (exchange.stopped().isDone()) {
            Api.refuse(new ServiceUnavailableResponse("the exchange has stopped"), http);
        } else if (failure instanceof IOException) {
            // The client hung up, or stalled, part of the way through its request.
            http.status(400);
        } else {
            LOG.error("The console failed to answer {}", http.path(), failure);
            Api.refuse(new HttpResponseException(500, "the console failed; the exchange's log says why"), http);
        }
    }
}
