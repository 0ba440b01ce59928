package org.breakwater.console;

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
import java.util.Map;
import java.util.Objects;
import org.breakwater.console.access.Gate;

/**
 * The login page, and the files of the pages behind it. The login page needs no other file, so a stranger is served
 * none.
 */
final class Pages {
    private static final Map<String, String> TYPES = Map.of("js", "text/javascript", "css", "text/css");
    private static final String STYLE = resource("base.css");
    private static final String LOGIN = styled("login.html");
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self' 'sha256-" + sha256(STYLE)
                    + "'; connect-src 'self'; img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private final Gate gate;

    Pages(Gate gate) {
        this.gate = gate;
    }

    static String styled(String name) {
        return resource(name).replace("{style}", STYLE);
    }

    static void addHeadersTo(RoutesConfig server) {
        server.before(http -> http.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store"));
    }

    void addTo(RoutesConfig server) {
        addHeadersTo(server);
        server.get("/", http -> html(http, gate.visitOf(http).isPresent() ? resource("console.html") : loginPage("")));
        server.post("/", this::logIn);
        server.get("/assets/{name}", this::asset);
    }

    private void logIn(Context http) {
        String origin = http.header("Origin");
        if (origin != null && !origin.endsWith("://" + http.host())) {
            throw new ForbiddenResponse("a login must come from the login page");
        }
        String name = Objects.requireNonNullElse(http.formParam("user"), "").strip();
        String password = Objects.requireNonNullElse(http.formParam("password"), "");
        http.future(() -> gate.check(http, name, password).handle((user, failure) -> {
            if (failure == null) {
                gate.logIn(http, user);
                return http.status(303).header("Location", "/");
            }
            HttpResponseException refusal = (HttpResponseException) requireNonNull(failure.getCause());
            return html(http.status(refusal.getStatus()), loginPage(String.valueOf(refusal.getMessage())));
        }));
    }

    private void asset(Context http) {
        if (gate.visitOf(http).isEmpty()) {
            throw new UnauthorizedResponse("log in first");
        }
        String name = http.pathParam("name");
        String type = TYPES.get(name.replaceFirst("^[a-z]+\\.", ""));
        if (type == null || Pages.class.getResource("assets/" + name) == null) {
            throw new NotFoundResponse("there is no such file");
        }
        http.contentType(type + "; charset=utf-8").result(resource(name).getBytes(UTF_8));
    }

    /** The complaint is one of ours, and never text that was typed. */
    private static String loginPage(String complaint) {
        return LOGIN.replace("{complaint}", complaint);
    }

    static Context html(Context http, String page) {
        return http.contentType("text/html; charset=utf-8").result(page.getBytes(UTF_8));
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(Pages.class.getResourceAsStream("assets/" + name), name)) {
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
