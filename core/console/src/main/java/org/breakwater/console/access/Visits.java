package org.breakwater.console.access;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The browsers that are logged in, by the secret in their cookie. A restart logs them all out. */
final class Visits {
    /** A page that is open keeps asking, so a Kill Switch page that is left open stays ready. */
    private static final long IDLE_NANOS = Duration.ofHours(12).toNanos();

    static final int MAX_FOR_A_USER = 100;

    private record OpenVisit(Visit visit, String terms, long lastUsed) {}

    /** Least recently used first. */
    private final Map<String, OpenVisit> bySecret = new LinkedHashMap<>();

    /** Returns the secret. Past the limit, it is the same user's stalest visit that makes room. */
    synchronized String begin(User user, String terms) {
        List<String> own = bySecret.entrySet().stream()
                .filter(each -> each.getValue().visit.user().equals(user))
                .map(Map.Entry::getKey)
                .toList();
        if (own.size() == MAX_FOR_A_USER) {
            end(own.get(0));
        }
        String secret = Secret.random();
        bySecret.put(secret, new OpenVisit(new Visit(user, Secret.random()), terms, System.nanoTime()));
        return secret;
    }

    /** Empty, and the visit is over, if its terms are no longer those that it began on. */
    synchronized Optional<Visit> resume(String secret, Function<User, String> terms) {
        OpenVisit open = bySecret.remove(secret);
        if (open == null
                || System.nanoTime() - open.lastUsed > IDLE_NANOS
                || !open.terms.equals(terms.apply(open.visit.user()))) {
            return Optional.empty();
        }
        bySecret.put(secret, new OpenVisit(open.visit, open.terms, System.nanoTime()));
        return Optional.of(open.visit);
    }

    synchronized void end(String secret) {
        bySecret.remove(secret);
    }
}
