package org.breakwater.review;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;
import org.breakwater.console.access.Gate;
import org.breakwater.console.access.Role;
import org.breakwater.console.access.User;
import org.breakwater.console.chain.Catalog;
import org.breakwater.console.web.Answers;
import org.breakwater.console.web.Pages;
import org.breakwater.console.web.WebServer;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.Day;
import org.breakwater.journal.JournalException;
import org.breakwater.replay.text.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves the review's pages, and the routes that they read. */
public final class ReviewServer implements AutoCloseable {
    /** Who may look, as they are now, and the console's key if it has one. */
    public record Login(Supplier<Map<String, User>> users, Passwords passwords, Optional<SSLContext> tls) {}

    private static final Logger LOG = LoggerFactory.getLogger(ReviewServer.class);

    private final Optional<Gate> gate;
    private final OneTimeKey key;
    private final boolean secure;
    private final Days days;
    private final Moments moments = new Moments();
    /** Each of these reads a whole day, and may hold a whole market. */
    private final Semaphore longReads = new Semaphore(2, true);

    private final WebServer server;

    /**
     * Only operators are let in. With no login, the address must be a loopback one, and it takes the key in
     * {@link #url}.
     *
     * @param onNewUrl is told the next, when a key has been used
     */
    public ReviewServer(
            Supplier<List<Day>> recorded, InetSocketAddress address, Optional<Login> login, Consumer<String> onNewUrl)
            throws IOException {
        if (login.isEmpty() && !address.getAddress().isLoopbackAddress()) {
            throw new InputException(
                    "off loopback a review needs an operator's login; give the exchange file that lists its operators, with --config");
        }
        days = new Days(recorded);
        secure = login.flatMap(Login::tls).isPresent();
        key = new OneTimeKey(() -> onNewUrl.accept(url()));
        gate = login.map(ReviewServer::gateFor);
        server = new WebServer("review", address, login.flatMap(Login::tls), (routes, threads) -> addTo(routes));
        days.surveyTheLast();
    }

    public InetSocketAddress address() {
        return server.address();
    }

    /** The address for a browser. */
    public String url() {
        String host = address().getAddress().getHostAddress();
        return (secure ? "https://" : "http://") + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + address().getPort() + "/" + (gate.isEmpty() ? "?key=" + key.key() : "");
    }

    @Override
    public void close() {
        try (days;
                moments) {
            server.close();
            gate.ifPresent(Gate::close);
        }
    }

    private static Gate gateFor(Login login) {
        Supplier<Map<String, User>> operators = () -> login.users.get().values().stream()
                .filter(user -> user.role() == Role.OPERATOR)
                .collect(Collectors.toMap(User::name, user -> user));
        if (operators.get().isEmpty()) {
            throw new InputException("the exchange file lists no operator under users, so nobody could log in");
        }
        return new Gate("breakwater-review", operators, login.passwords);
    }

    private void addTo(RoutesConfig routes) {
        if (gate.isEmpty()) {
            routes.before(key::require);
        }
        new Pages(gate, "/org/breakwater/review/review.html").addTo(routes);
        add(routes, "days", query -> Map.of("days", days.names(), "zone", Times.ZONE.getId()));
        add(routes, "timeline", query -> query.survey().timeline());
        add(routes, "moment", moments::of);
        add(routes, "series", query -> Catalog.search(query.survey().reference(), query.text("series")));
        addLong(routes, "search", Search::of);
        addLong(routes, "explanation", Explanation::of);
        addLong(routes, "scenario", Scenarios::of);
        addLong(routes, "trades", Tables::trades);
        addLong(routes, "stats", Tables::stats);
        routes.exception(HttpResponseException.class, Answers::refuse);
        routes.exception(Exception.class, ReviewServer::failed);
    }

    private void add(RoutesConfig routes, String name, Function<Query, Object> route) {
        routes.get("/api/" + name, http -> {
            requireOperator(http);
            Answers.send(http, route.apply(new Query(http, days)));
        });
    }

    private void addLong(RoutesConfig routes, String name, Function<Query, Object> route) {
        routes.get("/api/" + name, http -> {
            requireOperator(http);
            longReads.acquireUninterruptibly();
            try {
                Answers.send(http, route.apply(new Query(http, days)));
            } finally {
                longReads.release();
            }
        });
    }

    private void requireOperator(Context http) {
        try {
            gate.ifPresent(login -> login.identify(http).join());
        } catch (CompletionException e) {
            throw e.getCause() instanceof HttpResponseException refusal ? refusal : e;
        }
    }

    private static void failed(Exception failure, Context http) {
        if (failure instanceof InputException || failure instanceof JournalException) {
            Answers.refuse(
                    new HttpResponseException(
                            failure instanceof InputException ? 400 : 422, String.valueOf(failure.getMessage())),
                    http);
        } else if (!http.res().isCommitted()) {
            LOG.error("The review failed to answer {}", http.path(), failure);
            Answers.refuse(new HttpResponseException(500, "the review failed; its log says why"), http);
        }
    }
}
