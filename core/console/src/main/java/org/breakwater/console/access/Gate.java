package org.breakwater.console.access;

import static java.util.Objects.requireNonNull;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.SameSite;
import io.javalin.http.ServiceUnavailableResponse;
import io.javalin.http.TooManyRequestsResponse;
import io.javalin.http.UnauthorizedResponse;
import io.javalin.security.BasicAuthCredentials;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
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
    private final Throttle strangers = new Throttle(System::nanoTime);
    private final Throttle knownBrowsers = new Throttle(System::nanoTime);

    /** A browser sends a cookie to every port of a host, so each kind of server names its own. */
    public Gate(String cookie, Supplier<Map<String, User>> users, Passwords passwords) {
        this.cookie = cookie;
        this.users = users;
        this.passwords = passwords;
    }

    public Optional<Visit> visitOf(Context request) {
        return Optional.ofNullable(request.cookie(cookie))
                .flatMap(secret -> visits.resume(secret, user -> termsOf(user.name())));
    }

    /** Empty unless it has a bearer token that is right. */
    public Optional<User> tokenHolderOf(Context request) {
        return hasToken(request)
                ? holderOf(requireNonNull(request.header("Authorization"))
                        .substring(BEARER.length())
                        .strip())
                : Optional.empty();
    }

    /** Fails with the response that the request should get. */
    public CompletableFuture<Visit> identify(Context request) {
        if (hasToken(request)) {
            return tokenHolderOf(request)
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
        if (!visit.csrfToken().isEmpty() && !Secret.isSame(visit.csrfToken(), request.header(CSRF_HEADER))) {
            throw new ForbiddenResponse("a command must repeat the csrfToken of /api/me, in " + CSRF_HEADER);
        }
    }

    /** Sets a browser's cookies, or fails with the response that the request should get. */
    public CompletableFuture<Void> logIn(Context request, String name, String password) {
        // Taken first, so that a password which is changed meanwhile ends this login too.
        String terms = termsOf(name);
        return check(request, name, password).thenAccept(user -> {
            String nonce = Secret.random();
            setCookie(request, cookie, visits.begin(user, terms), -1);
            setCookie(request, BROWSER_COOKIE, nonce + "." + seal(name, nonce), BROWSER_SECONDS);
        });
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

    private CompletableFuture<User> check(Context request, String name, String password) {
        User user = users.get().get(name);
        String browser = request.cookie(BROWSER_COOKIE);
        String address = request.ip();
        // A port's password is in the same file, and must not be open to guessing here.
        String owner = user == null ? "" : name;
        boolean known = user != null && browser != null && isKnown(name, browser);
        // A proxy adds the address of its client to the end of this.
        String client = Objects.requireNonNullElse(request.header("X-Forwarded-For"), "")
                .replaceFirst(".*,", "");
        return (known ? knownBrowsers : strangers)
                .check(
                        new Throttle.Attempt((known ? browser : address) + " " + owner, client, password),
                        () -> passwords.remembers(owner, password),
                        () -> admits(owner, password))
                .thenApply(verdict -> {
                    if (verdict == Throttle.Verdict.CLOSED) {
                        throw new ServiceUnavailableResponse("the console is stopping");
                    }
                    if (verdict == Throttle.Verdict.TOO_MANY) {
                        throw new TooManyRequestsResponse(
                                "too many wrong passwords have been tried; try again in a moment");
                    }
                    // The user may have been withdrawn or changed while the password waited.
                    if (verdict == Throttle.Verdict.WRONG
                            || user == null
                            || !user.equals(users.get().get(name))) {
                        LOG.warn(
                                "Refused a console login from {} as {}",
                                address,
                                user == null ? "an unknown user" : name);
                        throw new UnauthorizedResponse("wrong name or password");
                    }
                    return user;
                });
    }

    /** A browser's login ends when this changes, as it does with the user's password, role or firm. */
    private String termsOf(String name) {
        return seal(name, String.valueOf(users.get().get(name)));
    }

    private static boolean hasToken(Context request) {
        return String.valueOf(request.header("Authorization")).regionMatches(true, 0, BEARER, 0, BEARER.length());
    }

    private Optional<User> holderOf(String token) {
        try {
            return passwords.tokens().userOf(token).map(users.get()::get);
        } catch (IOException e) {
            LOG.warn("{} cannot be read: {}", passwords.file(), e.toString());
            return Optional.empty();
        }
    }

    private boolean isKnown(String name, String browser) {
        int dot = browser.indexOf('.');
        return dot > 0 && Secret.isSame(seal(name, browser.substring(0, dot)), browser.substring(dot + 1));
    }

    private String seal(String name, String nonce) {
        try {
            return passwords.seal(name, nonce).orElseGet(Secret::random);
        } catch (IOException reportedByTheCheck) {
            return Secret.random();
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

    private static void setCookie(Context request, String name, String value, int seconds) {
        // Behind a proxy that ends TLS, only the browser knows that the page is secure.
        boolean secure = request.req().isSecure()
                || String.valueOf(request.header("Origin")).startsWith("https://");
        request.cookie(new Cookie(name, value, "/", seconds, secure, true, null, SameSite.STRICT));
    }
}
