package org.breakwater.console;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.NotFoundResponse;
import io.javalin.http.ServiceUnavailableResponse;
import io.javalin.http.UnauthorizedResponse;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.breakwater.console.access.Gate;
import org.breakwater.console.api.Api;
import org.breakwater.console.board.Board;
import org.breakwater.console.web.Answers;
import org.breakwater.console.web.Pages;
import org.breakwater.console.web.WebServer;
import org.breakwater.credentials.Passwords;
import org.breakwater.sequencer.Exchange;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running console of one exchange. Close it before the exchange. */
public final class WebConsole implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WebConsole.class);

    private final Exchange exchange;

    private final Gate gate;
    private final WebServer server;

    private WebConsole(Exchange exchange, ConsoleSettings settings, Passwords passwords) throws IOException {
        this.exchange = exchange;

        gate = new Gate(Gate.CONSOLE_COOKIE, settings.users(), passwords);
        try {
            server = new WebServer(
                    "console",
                    settings.address(),
                    settings.tls(),
                    (routes, threads) -> addTo(routes, threads, settings));
        } catch (IOException | RuntimeException e) {
            try (gate) {
                throw e;
            }
        }
    }

    /** The exchange must have been started with a {@link Board} among its publishers. */
    public static WebConsole start(Exchange exchange, ConsoleSettings settings, Passwords passwords)
            throws IOException {
        return new WebConsole(exchange, settings, passwords);
    }

    public InetSocketAddress address() {
        return server.address();
    }

    @Override
    public void close() {
        try (server) {
            gate.close();
        }
    }

    private void addTo(RoutesConfig routes, Executor threads, ConsoleSettings settings) {
        routes.before("/api/*", http -> {
            if (exchange.stopped().isDone()) {
                throw new ServiceUnavailableResponse("the exchange has stopped, or this node no longer leads");
            }
        });
        new Pages(Optional.of(gate), Pages.ASSETS + "console.html").addTo(routes);
        new Monitoring(exchange, settings).addTo(routes, gate);
        new Api(exchange, gate, settings.reloading(), threads).addTo(routes);
        routes.exception(HttpResponseException.class, this::refuse);
        routes.exception(Exception.class, this::failed);
    }

    /** A stranger is not told which routes exist. */
    private void refuse(HttpResponseException refusal, Context http) {
        boolean stranger = refusal instanceof NotFoundResponse
                && gate.visitOf(http).isEmpty()
                && http.header("Authorization") == null;
        Answers.refuse(stranger ? new UnauthorizedResponse("log in first") : refusal, http);
    }

    private void failed(Exception failure, Context http) {
        if (exchange.stopped().isDone()) {
            Answers.refuse(
                    new ServiceUnavailableResponse(
                            "the exchange has stopped, or this node no longer leads; a command may yet take effect, so look at the trail before you send it again"),
                    http);
        } else if (failure instanceof IOException) {
            // The client hung up, or stalled, part of the way through its request.
            http.status(400);
        } else {
            LOG.error("The console failed to answer {}", http.path(), failure);
            Answers.refuse(new HttpResponseException(500, "the console failed; the exchange's log says why"), http);
        }
    }
}
