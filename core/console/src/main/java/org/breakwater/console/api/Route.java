package org.breakwater.console.api;

import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.breakwater.console.access.Role;
import org.jspecify.annotations.Nullable;

/**
 * One operation of the API. The server and the OpenAPI description are both made from these, so neither can have a
 * route that the other lacks.
 *
 * @param query the names of its query parameters, each with its meaning
 * @param body the fields of a command; null for a view
 */
record Route(
        String path,
        Set<Role> roles,
        String summary,
        Map<String, String> query,
        @Nullable Schema body,
        Function<Call, Object> action) {
    static Route view(
            String path, Set<Role> roles, String summary, Map<String, String> query, Function<Call, Object> action) {
        return new Route("/api/" + path, roles, summary, query, null, action);
    }

    static Route command(String path, Set<Role> roles, String summary, Schema body, Function<Call, Object> action) {
        return new Route("/api/" + path, roles, summary, Map.of(), body, action);
    }

    boolean isCommand() {
        return body != null;
    }
}
