package org.breakwater.console.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.breakwater.console.access.Gate;
import org.breakwater.console.access.Role;
import org.breakwater.console.access.Visit;
import org.breakwater.console.web.Answers;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Times;
import org.breakwater.sequencer.Exchange;

/** Serves the routes. Every one of them passes the same checks here, before its own code runs. */
public final class Api {
    private static final Set<Role> ANYONE = Set.of(Role.values());

    private final List<Route> routes = new ArrayList<>();
    private final TradeLists tradeLists = TradeLists.onClassPath();
    private final Gate gate;
    private final Executor workers;

    public Api(Exchange exchange, Gate gate, Reloading reloading, Executor workers) {
        this.gate = gate;
        this.workers = workers;
        new Thread(Call::loadJson, "breakwater-console-start").start();
        routes.add(Route.view("me", ANYONE, "Who is logged in", Map.of(), Api::me));
        routes.add(Route.view("openapi.json", ANYONE, "This description", Map.of(), call -> OpenApi.of(routes)));
        routes.addAll(new Views(exchange).routes());
        routes.addAll(new ChainViews(exchange).routes());
        routes.add(Route.view(
                "trades",
                Set.of(Role.MEMBER, Role.OPERATOR),
                "Today's trades and away fills, as a file. A member gets its own side of its own",
                Map.of("format", "csv, the default, or jsonl"),
                call -> tradeLists.of(exchange, call.user().firm(), call.query("format"))));
        routes.addAll(new Commands(exchange).routes());
        routes.add(reload(exchange, reloading));
        routes.addAll(new OrderTicket(exchange).routes());
        routes.add(Route.command("logout", ANYONE, "End a browser's login", new Schema(), call -> {
            gate.logOut(call.http());
            return Map.of("events", List.of());
        }));
    }

    public void addTo(RoutesConfig server) {
        for (Route route : routes) {
            server.addHttpHandler(
                    route.isCommand() ? HandlerType.POST : HandlerType.GET, route.path(), http -> serve(http, route));
        }
    }

    /** No thread waits while a password does. */
    private void serve(Context http, Route route) {
        CompletableFuture<Visit> identified = gate.identify(http);
        if (identified.isDone() && !identified.isCompletedExceptionally()) {
            answer(new Call(http, identified.join(), route));
        } else {
            http.future(() -> identified.thenAcceptAsync(visit -> answer(new Call(http, visit, route)), workers));
        }
    }

    private static void answer(Call call) {
        if (!call.route().roles().contains(call.user().role())) {
            throw new ForbiddenResponse(
                    "this is not for the " + call.user().role().label() + " role");
        }
        if (call.route().isCommand()) {
            Gate.requireCsrfToken(call.http(), call.visit());
        }
        Answers.send(call.http(), call.route().action().apply(call));
    }

    private static Route reload(Exchange exchange, Reloading reloading) {
        Schema body = new Schema();
        body.flag("dryRun", false, false);
        body.flag("confirm", false, false);
        return Route.command(
                "reload",
                Set.of(Role.OPERATOR),
                "Apply what has changed in the exchange file, or with 'dryRun' only list it. It takes 'confirm' to cancel resting interest, or withdraw a member, port, user or risk limit",
                body,
                call -> {
                    Fields fields = call.fields(exchange.directory());
                    boolean dryRun = fields.flag("dryRun", false, false);
                    boolean confirmed = fields.flag("confirm", false, false);
                    try {
                        return reloading.reload(call.user().name(), dryRun, confirmed);
                    } catch (IllegalArgumentException e) {
                        throw new BadRequestResponse(e.getMessage() + "; nothing was changed");
                    }
                });
    }

    private static Object me(Call call) {
        return Map.of(
                "user",
                call.user().name(),
                "role",
                call.user().role().label(),
                "of",
                call.user().firm(),
                "csrfToken",
                call.visit().csrfToken(),
                "zone",
                Times.ZONE.getId());
    }
}
