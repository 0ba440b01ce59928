package org.breakwater.console.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.breakwater.console.access.Gate;
import org.breakwater.console.access.Role;
import org.breakwater.engine.codec.Row;

/** Describes the routes, in OpenAPI 3.1. */
final class OpenApi {
    private OpenApi() {}

    static Map<String, Object> of(List<Route> routes) {
        Map<String, Map<String, Object>> paths = new LinkedHashMap<>();
        routes.forEach(route -> paths.computeIfAbsent(route.path(), path -> new LinkedHashMap<>())
                .put(route.isCommand() ? "post" : "get", operation(route)));
        Map<String, Object> schemes = Map.of(
                "basic",
                Map.of("type", "http", "scheme", "basic"),
                "token",
                Map.of("type", "http", "scheme", "bearer"),
                "browser",
                Map.of(
                        "type",
                        "apiKey",
                        "in",
                        "cookie",
                        "name",
                        Gate.CONSOLE_COOKIE,
                        "description",
                        "Set by the login page. A command must also send " + Gate.CSRF_HEADER));
        return new Row()
                .with("openapi", "3.1.0")
                .with("info", Map.of("title", "Breakwater console", "version", "1"))
                .with("paths", paths)
                .with("components", Map.of("securitySchemes", schemes))
                .with(
                        "security",
                        List.of(Map.of("basic", List.of()), Map.of("token", List.of()), Map.of("browser", List.of())))
                .map();
    }

    private static Map<String, Object> operation(Route route) {
        Schema body = route.body();
        return new Row()
                .with("summary", route.summary())
                .with(
                        "x-roles",
                        route.roles().stream().sorted().map(Role::label).toList())
                .with(
                        "parameters",
                        route.query().entrySet().stream()
                                .map(each -> Map.of(
                                        "name",
                                        each.getKey(),
                                        "in",
                                        "query",
                                        "description",
                                        each.getValue(),
                                        "schema",
                                        Map.of("type", "string")))
                                .toList())
                .with("requestBody", body == null ? null : Map.of("required", true, "content", json(body.tree())))
                .with("responses", responses(route))
                .map();
    }

    private static Map<String, Object> responses(Route route) {
        Map<String, Object> responses = new TreeMap<>();
        responses.put(
                "200",
                route.isCommand()
                        ? response(
                                "Journaled. The events that the caller may see, each as {kind: fields}",
                                Map.of("events", Map.of("type", "array"), "omitted", Map.of("type", "integer")))
                        : response(
                                "The view as it stood at 'now'",
                                Map.of("now", Map.of("type", "string", "format", "date-time"))));
        responses.put("400", error("The request is malformed"));
        responses.put("401", error("Not logged in"));
        responses.put("403", error("Not for this role, or this member"));
        if (route.isCommand()) {
            responses.put("422", error("Journaled, and refused by the exchange for the 'reason' given"));
        }
        return responses;
    }

    private static Map<String, Object> error(String description) {
        return response(description, Map.of("error", Map.of("type", "string")));
    }

    private static Map<String, Object> response(String description, Map<String, Object> properties) {
        return Map.of("description", description, "content", json(Map.of("type", "object", "properties", properties)));
    }

    private static Map<String, Object> json(Map<String, Object> schema) {
        return Map.of("application/json", Map.of("schema", schema));
    }
}
