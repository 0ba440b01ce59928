package org.breakwater.console.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import javax.net.ssl.SSLContext;
import org.breakwater.sequencer.Errors;
import org.eclipse.jetty.server.ConnectionFactory;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.eclipse.jetty.server.handler.EagerContentHandler;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** Javalin and Jetty, with every bound that keeps one client from hurting another. */
public final class WebServer implements AutoCloseable {
    public static final int MAX_BODY_BYTES = 16 << 10;
    private static final int ANSWER_BYTES = 64 << 10;
    private static final int MAX_CONNECTIONS = 2_000;
    private static final int MAX_THREADS = 200;
    private static final long IDLE_MILLIS = 10_000;
    private static final long DRAIN_MILLIS = 2_000;

    private final InetSocketAddress address;
    private final Optional<SSLContext> tls;
    private final GracefulHandler unanswered = new GracefulHandler();
    private final Javalin server;

    /** The routes are also given the server's threads. */
    public WebServer(
            String name, InetSocketAddress address, Optional<SSLContext> tls, BiConsumer<RoutesConfig, Executor> routes)
            throws IOException {
        this.address = address;
        this.tls = tls;
        // Javalin logs a stack trace when it cannot bind, and then names the wrong cause.
        try (ServerSocket trial = new ServerSocket()) {
            trial.bind(address);
        } catch (IOException e) {
            throw new IOException(
                    name + " cannot listen on " + address.getHostString() + ":" + address.getPort() + ": "
                            + e.getMessage(),
                    e);
        }
        server = Javalin.create(config -> configure(config, routes));
        try {
            server.start();
        } catch (RuntimeException e) {
            server.stop();
            throw e;
        }
    }

    public InetSocketAddress address() {
        return new InetSocketAddress(address.getAddress(), server.port());
    }

    @Override
    public void close() {
        // Jetty would answer 500 for a request that it stopped under. New ones get 503 meanwhile.
        unanswered
                .shutdown()
                .completeOnTimeout(null, DRAIN_MILLIS, TimeUnit.MILLISECONDS)
                .join();
        server.stop();
    }

    private void configure(JavalinConfig config, BiConsumer<RoutesConfig, Executor> routes) {
        QueuedThreadPool threads = new QueuedThreadPool(MAX_THREADS, 4) {
            @Override
            protected void runJob(Runnable job) {
                Errors.escalating(job);
            }
        };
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
                    unanswered, new EagerContentHandler.RetainedContentLoaderFactory(MAX_BODY_BYTES, 0, true)));
        });
        routes.accept(config.routes, threads);
    }

    private ServerConnector connector(Server jetty, HttpConfiguration http) {
        // An answer that fits the buffer is sent with no thread waiting on it, however slowly it is read.
        http.setOutputBufferSize(ANSWER_BYTES);
        http.setOutputAggregationSize(ANSWER_BYTES);
        List<ConnectionFactory> layers = new ArrayList<>();
        tls.ifPresent(context -> {
            SslContextFactory.Server factory = new SslContextFactory.Server();
            factory.setSslContext(context);
            layers.add(new SslConnectionFactory(factory, "http/1.1"));
            // Whether the certificate fits the name is for the client to judge.
            http.addCustomizer(new SecureRequestCustomizer(false));
        });
        layers.add(new HttpConnectionFactory(http));
        ServerConnector connector = new ServerConnector(jetty, layers.toArray(ConnectionFactory[]::new));
        connector.setHost(address.getAddress().getHostAddress());
        connector.setPort(address.getPort());
        connector.setIdleTimeout(IDLE_MILLIS);
        return connector;
    }
}
