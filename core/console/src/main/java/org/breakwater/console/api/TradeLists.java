package org.breakwater.console.api;

import io.javalin.http.BadRequestResponse;
import java.util.ServiceLoader;
import org.breakwater.console.web.Download;
import org.breakwater.sequencer.Exchange;

/**
 * Makes a file of today's trades from the journal, which the console itself does not read. The readers of journals are
 * no part of the server, so the console uses whichever is on the class path.
 */
public interface TradeLists {
    static TradeLists onClassPath() {
        return ServiceLoader.load(TradeLists.class).findFirst().orElse((exchange, member, format) -> {
            throw new BadRequestResponse("listing trades needs breakwater-review on the class path");
        });
    }

    /** With no member, they are everyone's. */
    Download of(Exchange exchange, String member, String format);
}
