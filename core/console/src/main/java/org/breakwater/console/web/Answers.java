package org.breakwater.console.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.breakwater.engine.codec.Row;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;

/** Sends what a route has to say. */
public final class Answers {
    /** A price must never pass through a binary fraction. */
    public static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .build();

    private Answers() {}

    /** As JSON, unless it is a {@link Download}. */
    public static void send(Context http, Object answer) {
        try {
            if (answer instanceof Download file) {
                send(http, file);
            } else {
                http.contentType("application/json").result(JSON.writeValueAsBytes(answer));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A refusal, in the form that every route gives one. */
    public static void refuse(HttpResponseException refusal, Context http) {
        if (refusal.getStatus() == 401) {
            // A program such as wget sends its password only when asked for "Basic". A browser would put up a prompt.
            boolean isBrowser = http.header("X-Requested-With") != null
                    || http.header("Sec-Fetch-Site") != null
                    || !http.path().startsWith("/api/");
            http.header("WWW-Authenticate", isBrowser ? "Breakwater" : "Basic realm=\"Breakwater\"");
        }
        Row body = new Row()
                .with("error", refusal.getMessage())
                .with("reason", refusal.getDetails().get("reason"));
        send(http.status(refusal.getStatus()), body.map());
    }

    private static void send(Context http, Download file) throws IOException {
        http.contentType(file.mediaType() + "; charset=utf-8")
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + file.name().replaceAll("[^\\w.-]", "_") + "\"");
        Writer out = new BufferedWriter(new OutputStreamWriter(http.outputStream(), UTF_8));
        try {
            file.content().writeTo(out);
            out.flush();
        } catch (RuntimeException e) {
            if (http.res().isCommitted()) {
                // Half of a file must not look like all of it.
                ServletContextRequest.getServletContextRequest(http.req())
                        .getServletChannel()
                        .abort(e);
            } else {
                http.res().resetBuffer();
                http.res().setHeader("Content-Disposition", null);
            }
            throw e;
        }
    }
}
