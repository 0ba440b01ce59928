package org.breakwater.console.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.SameSite;
import io.javalin.http.TooManyRequestsResponse;
import io.javalin.http.UnauthorizedResponse;
import io.javalin.security.BasicAuthCredentials;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.breakwater.credentials.Passwords;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds out who a request is from: a browser by its cookie, and a program by a token or a password. */
public final class Gate implements AutoCloseable {
    public static final String CONSOLE_COOKIE = "breakwater";
    public static final String CSRF_HEADER = "X-CSRF-Token";

    /**
     * Marks a browser on which a user has logged in before. It admits nobody, but has a lane that no stranger can join.
     */
    private static final String BROWSER_COOKIE = "breakwater-browser";

    private static final String BEARER = "Bearer ";
    private static final int BROWSER_SECONDS = 365 * 24 * 60 * 60;
    private static final Logger LOG = LoggerFactory.getLogger(Gate.class);

    private final String cookie;
    private final Supplier<Map<String, User>> users;
    private final Passwords passwords;
    private final Visits visits = new Visits();
    private final Throttle strangers = new Throttle();
    private final Throttle knownBrowsers = new Throttle();

    /** A browser sends a cookie to every port of a host, so each kind of server names its own. */
    public Gate(String cookie, Supplier<Map<String, User>> users, Passwords passwords) {
        this.cookie = cookie;
        this.users = users;
        this.passwords = passwords;
    }

    public Optional<Visit> visitOf(Context request) {
        return Optional.ofNullable(request.cookie(cookie)).flatMap(secret -> visits.resume(secret, this::termsOf));
    }

    /** Fails with the response that the request should get. */
    public CompletableFuture<Visit> identify(Context request) {
        String authorization = Objects.requireNonNullElse(request.header("Authorization"), "");
        if (authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return holderOf(authorization.substring(BEARER.length()).strip())
                    .map(user -> CompletableFuture.completedFuture(new Visit(user, "")))
                    .orElseGet(() -> CompletableFuture.failedFuture(
                            new UnauthorizedResponse("the token is wrong, or has been revoked")));
        }
        BasicAuthCredentials basic = basicOf(request);
        if (basic != null) {
            return holderOf(basic.getPassword())
                    .filter(user -> user.name().equals(basic.getUsername()))
                    .map(CompletableFuture::completedFuture)
                    .orElseGet(() -> check(request, basic.getUsername(), basic.getPassword()))
                    .thenApply(user -> new Visit(user, ""));
        }
        return visitOf(request)
                .map(CompletableFuture::completedFuture)
                .orElseGet(() -> CompletableFuture.failedFuture(new UnauthorizedResponse("log in first")));
    }

    /** A page of another site can make a browser send its cookie, but cannot learn this token. */
    public static void requireCsrfToken(Context request, Visit visit) {
        if (!visit.csrfToken().isEmpty() && !isSame(visit.csrfToken(), request.header(CSRF_HEADER))) {
            throw new ForbiddenResponse("a command must repeat the csrfToken of /api/me, in " + CSRF_HEADER);
        }
    }

    public CompletableFuture<User> check(Context request, String name, String password) {
        User user = users.get().get(name);
        String browser = request.cookie(BROWSER_COOKIE);
        String address = request.ip();
        // A port's password is in the same file, and must not be open to guessing here.
        BooleanSupplier check = () -> admits(user == null ? "" : name, password);
        CompletableFuture<Throttle.Verdict> verdict = user != null && browser != null && isKnown(user, browser)
                ? knownBrowsers.check(browser, check)
                : strangers.check(address + " " + (user == null ? "" : name), check);
        return verdict.thenApply(given -> switch (given) {
            case RIGHT -> requireNonNull(user);
            case TOO_MANY -> throw new TooManyRequestsResponse("too many logins are waiting; try again in a moment");
            case WRONG -> {
                LOG.warn("Refused a console login from {} as {}", address, user == null ? "an unknown user" : name);
                throw new UnauthorizedResponse("wrong name or password");
            }
        });
    }

    public void logIn(Context request, User user) {
        String nonce = Visits.newSecret();
        setCookie(request, cookie, visits.begin(user, termsOf(user)), -1);
        setCookie(request, BROWSER_COOKIE, nonce + "." + seal(user, nonce), BROWSER_SECONDS);
    }

    public void logOut(Context request) {
        Optional.ofNullable(request.cookie(cookie)).ifPresent(visits::end);
        setCookie(request, cookie, "", 0);
    }

    @Override
    public void close() {
        strangers.close();
        knownBrowsers.close();
    }

    /** A browser's login ends when this changes, as it does with the user's password, role or firm. */
    private String termsOf(User user) {
        return seal(user, String.valueOf(users.get().get(user.name())));
    }

    private Optional<User> holderOf(String token) {
        try {
            return passwords.tokens().userOf(token).map(users.get()::get);
        } catch (IOException e) {
            LOG.warn("{} cannot be read: {}", passwords.file(), e.toString());
            return Optional.empty();
        }
    }

    private boolean isKnown(User user, String browser) {
        int dot = browser.indexOf('.');
        return dot > 0 && isSame(seal(user, browser.substring(0, dot)), browser.substring(dot + 1));
    }

    private String seal(User user, String nonce) {
        try {
            return passwords.seal(user.name(), nonce).orElseGet(Visits::newSecret);
        } catch (IOException reportedByTheCheck) {
            return Visits.newSecret();
        }
    }

    private boolean admits(String name, String password) {
        try {
            return passwords.admits(name, password);
        } catch (IOException e) {
            LOG.warn("{} cannot be read: {}", passwords.file(), e.toString());
            return false;
        }
    }

    private static @Nullable BasicAuthCredentials basicOf(Context request) {
        try {
            return request.basicAuthCredentials();
        } catch (RuntimeException malformed) {
            return null;
        }
    }

    private static boolean isSame(String secret, @Nullable String given) {
        return given != null && MessageDigest.isEqual(secret.getBytes(UTF_8), given.getBytes(UTF_8));
    }

    private static void setCookie(Context request, String name, String value, int seconds) {
        request.cookie(new Cookie(name, value, "/", seconds, request.req().isSecure(), true, null, SameSite.STRICT));
    }
}
