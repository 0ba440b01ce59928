package org.breakwater.review;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.SameSite;
import org.breakwater.console.access.Secret;

/**
 * Lets in the browser that first opens an address, and nobody else who learns it later, as from a list of processes.
 * Every user of a machine can reach its loopback.
 */
final class OneTimeKey {
    private final String session = Secret.random();
    private final Runnable onUsed;
    private String key = Secret.random();

    /** A key that is used gives way to a new one, and then the action is run. */
    OneTimeKey(Runnable onUsed) {
        this.onUsed = onUsed;
    }

    synchronized String key() {
        return key;
    }

    /** Trades the key for a cookie, and refuses a request that has neither. */
    synchronized void require(Context http) {
        // A browser sends a cookie to every port of a host, so each review names its own.
        String cookie = "breakwater-review-" + http.req().getLocalPort();
        if (Secret.isSame(session, http.cookie(cookie))) {
            return;
        }
        if (!Secret.isSame(key, http.queryParam("key"))) {
            throw new ForbiddenResponse("open the address that 'breakwater review' printed last; each works once");
        }
        http.cookie(new Cookie(cookie, session, "/", -1, false, true, null, SameSite.STRICT));
        key = Secret.random();
        onUsed.run();
    }
}
