package org.breakwater.console.api;

import io.javalin.http.BadRequestResponse;
import org.breakwater.console.web.Download;

/** Makes a file of today's trades from the journal, which the console itself does not read. */
@FunctionalInterface
public interface TradeLists {
    TradeLists NONE = (member, format) -> {
        throw new BadRequestResponse("this console has no journal to list trades from");
    };

    /** With no member, they are everyone's. */
    Download of(String member, String format);
}
