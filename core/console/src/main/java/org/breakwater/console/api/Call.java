package org.breakwater.console.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.UnsupportedMediaTypeResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.breakwater.console.access.Role;
import org.breakwater.console.access.User;
import org.breakwater.console.access.Visit;
import org.breakwater.console.web.Answers;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.input.Input;

/** A request from a user who may make it. */
record Call(Context http, Visit visit, Route route) {

    /** Loading it takes a tenth of a second, which the first command, perhaps a Kill Switch, should not wait for. */
    static void loadJson() {
        try {
            Answers.JSON.readTree(Answers.JSON.writeValueAsBytes(Map.of("events", List.of(Map.of("count", 1)))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    User user() {
        return visit.user();
    }

    boolean isOperator() {
        return user().role() == Role.OPERATOR;
    }

    String query(String name) {
        return Objects.requireNonNullElse(http.queryParam(name), "");
    }

    /** The body, to be read as any layout's fields. */
    Fields fields(Directory directory) {
        // No form on another site can send this type.
        if (!String.valueOf(http.contentType()).toLowerCase(Locale.ROOT).startsWith("application/json")) {
            throw new UnsupportedMediaTypeResponse("a command's Content-Type is application/json");
        }
        return new JsonFields(body(), directory, requireNonNull(route.body()), isOperator());
    }

    <I extends Input> I read(I input, Directory directory) {
        input.layout(fields(directory));
        return input;
    }

    private JsonNode body() {
        try {
            JsonNode body = Answers.JSON.readTree(http.body());
            if (!body.isObject()) {
                throw new BadRequestResponse("the body should be a JSON object");
            }
            return body;
        } catch (JacksonException | NumberFormatException e) {
            throw new BadRequestResponse("the body is not valid JSON");
        }
    }
}
