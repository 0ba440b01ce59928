package org.breakwater.console.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HttpResponseException;
import io.javalin.http.NotFoundResponse;
import io.javalin.http.UnauthorizedResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.breakwater.console.access.Gate;

/**
 * The login page, and the files of the pages behind it. The login page needs no other file, so a stranger is served
 * none.
 */
public final class Pages {
    /** The console's own files, which other pages may use too. */
    public static final String ASSETS = "/org/breakwater/console/assets/";

    private static final String UPLOT = "/META-INF/resources/webjars/uplot/" + versionOfUplot() + "/dist/";
    private static final Map<String, String> LIBRARIES =
            Map.of("uplot.js", UPLOT + "uPlot.esm.js", "uplot.css", UPLOT + "uPlot.min.css");
    private static final Map<String, String> TYPES = Map.of("js", "text/javascript", "css", "text/css");
    private static final String STYLE = resource(ASSETS + "base.css");
    private static final String SCRIPT = resource(ASSETS + "login.js");
    private static final String LOGIN = styled("login.html").replace("{script}", SCRIPT);
    private static final String POLICY = "default-src 'none'; script-src 'self' 'sha256-" + sha256(SCRIPT)
            + "'; style-src 'self' 'sha256-" + sha256(STYLE)
            + "'; connect-src 'self'; img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private final Optional<Gate> gate;
    private final String home;
    private final List<String> folders;

    /**
     * @param gate absent if there is no login
     * @param home the page behind the login, whose folder has its files
     */
    public Pages(Optional<Gate> gate, String home) {
        this.gate = gate;
        this.home = resource(home);
        folders = List.of(home.substring(0, home.lastIndexOf('/') + 1), ASSETS);
    }

    public static String styled(String name) {
        return resource(ASSETS + name).replace("{style}", STYLE);
    }

    public static void addHeadersTo(RoutesConfig server) {
        server.before(http -> http.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store"));
    }

    public void addTo(RoutesConfig server) {
        addHeadersTo(server);
        server.get("/", http -> html(http, admits(http) ? home : loginPage("")));
        gate.ifPresent(login -> server.post("/", http -> logIn(login, http)));
        server.get("/assets/{name}", this::asset);
    }

    private boolean admits(Context http) {
        return gate.map(login -> login.visitOf(http).isPresent()).orElse(true);
    }

    private static void logIn(Gate gate, Context http) {
        if (!isFromOurPage(http)) {
            throw new ForbiddenResponse("a login must come from the login page");
        }
        String name = Objects.requireNonNullElse(http.formParam("user"), "").strip();
        String password = Objects.requireNonNullElse(http.formParam("password"), "");
        http.future(() -> gate.logIn(http, name, password).handle((loggedIn, failure) -> {
            if (failure == null) {

                return http.status(303).header("Location", "/");
            }
            HttpResponseException refusal = (HttpResponseException) requireNonNull(failure.getCause());
            return html(http.status(refusal.getStatus()), loginPage(String.valueOf(refusal.getMessage())));
        }));
    }

    /**
     * A proxy may put its own Host on the request, so the Origin is the last resort. A browser says where a request is
     * from only over TLS or loopback, and elsewhere the login page sets a header that no other site's page may.
     */
    private static boolean isFromOurPage(Context http) {
        String site = http.header("Sec-Fetch-Site");
        if (site != null) {
            return site.equals("same-origin") || site.equals("none");
        }
        String origin = http.header("Origin");
        return origin == null
                || http.header("X-Requested-With") != null
                || Stream.of(http.host(), http.header("X-Forwarded-Host"))
                        .anyMatch(host -> host != null && origin.endsWith("://" + host));
    }

    private void asset(Context http) {
        if (!admits(http)) {
            throw new UnauthorizedResponse("log in first");
        }
        String name = http.pathParam("name");
        String type = TYPES.get(name.replaceFirst("^[a-z]+\\.", ""));
        String file = Stream.concat(
                        Stream.ofNullable(LIBRARIES.get(name)), folders.stream().map(folder -> folder + name))
                .filter(path -> type != null && Pages.class.getResource(path) != null)
                .findFirst()
                .orElseThrow(() -> new NotFoundResponse("there is no such file"));
        http.contentType(type + "; charset=utf-8").result(resource(file).getBytes(UTF_8));
    }

    /** The complaint is one of ours, and never text that was typed. */
    private static String loginPage(String complaint) {
        return LOGIN.replace("{complaint}", complaint);
    }

    public static Context html(Context http, String page) {
        return http.contentType("text/html; charset=utf-8").result(page.getBytes(UTF_8));
    }

    private static String versionOfUplot() {
        return resource("/META-INF/maven/org.webjars.npm/uplot/pom.properties")
                .replaceFirst("(?s).*version=(\\S+).*", "$1");
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(Pages.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String sha256(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
