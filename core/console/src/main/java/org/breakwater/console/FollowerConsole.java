package org.breakwater.console;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.ServiceUnavailableResponse;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.function.Supplier;
import org.breakwater.console.web.Answers;
import org.breakwater.console.web.Pages;
import org.breakwater.console.web.WebServer;

/**
 * The console of a node that does not lead. It points to the leader, and does not redirect, so that no password follows
 * unasked.
 */
public final class FollowerConsole implements AutoCloseable {
    private final Supplier<NodeStatus> status;
    private final WebServer server;

    public FollowerConsole(ConsoleSettings settings) throws IOException {
        status = settings.node().orElseThrow();
        server = new WebServer("console", settings.address(), settings.tls(), (routes, threads) -> addTo(routes));
    }

    public InetSocketAddress address() {
        return server.address();
    }

    @Override
    public void close() {
        server.close();
    }

    private void addTo(RoutesConfig routes) {
        Meters meters = new Meters();
        Vitals.addTo(meters, () -> status.get().vitals());
        NodeStatus.addTo(meters, status);
        meters.addTo(routes);
        Pages.addHeadersTo(routes);
        routes.get("/health", http -> {
            NodeStatus now = status.get();
            boolean following = now.isFollowing();
            Map<String, Object> health =
                    now.vitals().health(following ? "ok" : now.role().equals("follower") ? "failing" : "electing");
            now.addTo(health);
            http.status(following ? 200 : 503).json(health);
        });
        routes.get("/", this::page);
        routes.exception(HttpResponseException.class, (notFound, http) -> {
            NodeStatus now = status.get();
            Answers.refuse(
                    new ServiceUnavailableResponse(words(now)
                            + now.leadersConsole()
                                    .map(url -> " Its console is at " + url)
                                    .orElse("")),
                    http);
        });
    }

    private void page(Context http) {
        NodeStatus now = status.get();
        String link = now.leadersConsole()
                .map(url -> "<p><a href=\"" + url + "\">Go to the leader's console</a></p>")
                .orElse("");
        Pages.html(
                http,
                Pages.styled("follower.html").replace("{words}", words(now)).replace("{link}", link));
    }

    private static String words(NodeStatus now) {
        return now.role().equals("follower") && now.leader().isPresent()
                ? "Node " + now.node() + " is a follower. Node " + now.leader().getAsInt() + " leads."
                : "Node " + now.node() + " is waiting for an election, or catching up.";
    }
}
