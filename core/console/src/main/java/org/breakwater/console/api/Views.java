package org.breakwater.console.api;

import static java.util.Objects.requireNonNull;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.ForbiddenResponse;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.breakwater.console.access.Role;
import org.breakwater.console.board.LiveView;
import org.breakwater.console.board.Overview;
import org.breakwater.console.chain.SeriesQuery;
import org.breakwater.engine.codec.FieldValues;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.reference.ClearingMember;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Listing;
import org.breakwater.engine.reference.Member;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Registry;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.sequencer.Exchange;

/** What each role may see. A view is shaped for one page, so that an open page costs one request a second. */
final class Views {
    private static final int MAX_ROWS = 200;
    private static final int MAX_BOOKS = 20;
    private static final int LEVELS = 5;
    private static final Set<Role> OPERATOR = Set.of(Role.OPERATOR);
    private static final Set<Role> MEMBER_OR_OPERATOR = Set.of(Role.MEMBER, Role.OPERATOR);
    private static final Map<String, String> WHOSE = Map.of("member", "Whose; a member may name only itself");
    static final Map<String, String> WHICH =
            Map.of("series", "Only the series that fit this: part of a symbol, or such as SPY 658");

    private final Exchange exchange;
    private final LiveView liveView;

    Views(Exchange exchange) {
        this.exchange = exchange;
        this.liveView = new LiveView(exchange);
    }

    List<Route> routes() {
        return List.of(
                view(
                        "member",
                        MEMBER_OR_OPERATOR,
                        "A member's identifiers, groups, ports and notices",
                        WHOSE,
                        Views::member),
                view("activity", MEMBER_OR_OPERATOR, "A member's orders, quotes and fills", WHOSE, Views::activity),
                view(
                        "auctions",
                        MEMBER_OR_OPERATOR,
                        "The running auctions",
                        Map.of(),
                        (call, live) -> rows(new Row(), "auctions", auctions(live, call.isOperator()))),
                view(
                        "clearing",
                        Set.of(Role.CLEARING),
                        "The blocks and re-entry notices of the members cleared for",
                        Map.of(),
                        Views::clearing),
                view("market", OPERATOR, "Books, strategies, auctions, routed size and the tape", WHICH, Views::market),
                view(
                        "routes",
                        OPERATOR,
                        "The routed pieces that are still out",
                        Map.of(),
                        (call, live) -> new Row().with("routes", live.rows(overview -> overview.routes()))),
                view(
                        "sessions",
                        OPERATOR,
                        "Every port, with its session if it has one, and each member's share of the engine",
                        Map.of(),
                        (call, live) -> sessions(live)),
                view(
                        "blocks",
                        OPERATOR,
                        "Every Kill Switch block",
                        Map.of(),
                        (call, live) ->
                                new Row().with("blocks", live.rows(overview -> overview.blocks(member -> true)))),
                view(
                        "settings",
                        OPERATOR,
                        "Venues with their trade ranges, classes, members and groups",
                        Map.of(),
                        (call, live) -> settings(live.reference())),
                view(
                        "phases",
                        OPERATOR,
                        "Each venue's phase, and its halts",
                        Map.of(),
                        (call, live) -> new Row()
                                .with("phases", phases(live))
                                .with("classes", namesIn(live.reference().classes))),
                view("limits", MEMBER_OR_OPERATOR, "The risk limits that are defined", Map.of(), Views::limits),
                view(
                        "trail",
                        OPERATOR,
                        "Who did what today, newest first",
                        Map.of(),
                        (call, live) -> new Row()
                                .with(
                                        "trail",
                                        live.recent(board -> board.trail.newestFirst())
                                                .toList())));
    }

    private Route view(
            String path,
            Set<Role> roles,
            String summary,
            Map<String, String> query,
            BiFunction<Call, LiveView, Row> view) {
        return Route.view(path, roles, summary, query, call -> dated(view.apply(call, liveView), exchange));
    }

    static Map<String, Object> dated(Row view, Exchange exchange) {
        return view.time("now", exchange.now()).map();
    }

    private Row sessions(LiveView live) {
        return new Row()
                .with("sessions", live.rows(overview -> overview.sessions(member -> true)))
                .with(
                        "shares",
                        exchange.shares()
                                .all()
                                .map(share -> new Row()
                                        .with("member", share.member.name())
                                        .with("percent", BigDecimal.valueOf(Math.round(1_000 * share.lately()), 1))
                                        .with("seconds", BigDecimal.valueOf(Math.round(1_000 * share.seconds()), 3))
                                        .with("heldBack", share.isOver())
                                        .map())
                                .sorted(Comparator.comparing(row -> String.valueOf(row.get("member"))))
                                .toList());
    }

    private static Row member(Call call, LiveView live) {
        Member member = memberOf(call, live);
        return new Row()
                .with("member", member.name())
                .with("venues", venues(live.reference()))
                .with("identifiers", live.rows(overview -> overview.exposure(member)))
                .with("groups", groups(live.reference(), member::equals))
                .with("ports", live.rows(overview -> overview.sessions(member::equals)))
                .with("notices", live.recent(board -> board.notices.of(member)).toList());
    }

    private static Row activity(Call call, LiveView live) {
        Member member = memberOf(call, live);
        Row view = new Row();
        rows(view, "orders", live.rows(overview -> overview.orders(member::equals, MAX_ROWS + 1)).stream());
        rows(view, "quotes", live.rows(overview -> overview.quotes(member::equals, MAX_ROWS + 1)).stream());
        rows(view, "auctions", auctions(live, false));
        return rows(view, "fills", live.recent(board -> board.tape.fillsOf(member)));
    }

    private static Row clearing(Call call, LiveView live) {
        ClearingMember clearing =
                requireNonNull(live.reference().clearingMembers.find(call.user().firm()));
        Predicate<Member> cleared = member -> clearing.equals(member.clearing());
        return new Row()
                .with("notifyReentry", clearing.wantsReentryNotices())
                .with(
                        "members",
                        live.reference().members.listed().stream()
                                .filter(cleared)
                                .map(Member::name)
                                .toList())
                .with("blocks", live.rows(overview -> overview.blocks(cleared)))
                .with(
                        "notices",
                        live.recent(board -> board.notices.of(clearing)).toList());
    }

    private static Row market(Call call, LiveView live) {
        Predicate<Series> chosen = new SeriesQuery(call.query("series"));
        List<Map<String, Object>> tape =
                live.recent(board -> board.tape.trades(chosen, MAX_BOOKS)).toList();
        Object charted = tape.isEmpty() ? "" : String.valueOf(tape.get(0).get("series"));
        Row view = new Row()
                .with("tape", tape)
                .with(
                        "chart",
                        live.recent(board -> board.tape.trades(
                                        series -> series.name().equals(charted), MAX_ROWS))
                                .toList());
        Stream<Map<String, Object>> books = live.reference()
                .venues
                .all()
                .flatMap(
                        venue -> live
                                .search(
                                        chosen,
                                        MAX_BOOKS + 1,
                                        (overview, series) -> overview.books(venue, series, LEVELS))
                                .stream());
        rows(view, "books", books, MAX_BOOKS);
        rows(
                view,
                "strategies",
                live.reference()
                        .venues
                        .all()
                        .flatMap(venue -> live
                                .search(
                                        chosen,
                                        MAX_BOOKS + 1,
                                        (overview, series) -> overview.strategies(venue, series, LEVELS))
                                .stream())
                        .distinct(),
                MAX_BOOKS);
        rows(view, "awayQuotes", live.search(chosen, MAX_BOOKS + 1, Overview::awayQuotes).stream(), MAX_BOOKS);
        rows(view, "auctions", auctions(live, true));
        return rows(view, "routes", live.rows(overview -> overview.routes().limit(MAX_ROWS + 1)).stream());
    }

    private static Stream<Map<String, Object>> auctions(LiveView live, boolean named) {
        return live.rows(overview -> overview.auctions(named).limit(MAX_ROWS + 1)).stream();
    }

    private static List<Map<String, Object>> phases(LiveView live) {
        return live.reference().venues.listed().stream()
                .map(venue -> {
                    List<String> halted = live.search(
                            series -> true,
                            Integer.MAX_VALUE,
                            (overview, series) -> overview.haltedSeries(venue, series));
                    return live.ask(engine -> new Overview(engine).phase(venue, halted));
                })
                .toList();
    }

    private static Row limits(Call call, LiveView live) {
        ReferenceData reference = live.reference();
        return new Row()
                .with(
                        "limits",
                        live.ask(engine -> reference.limitDefinitions()).stream()
                                .filter(limit -> call.isOperator()
                                        || ownerOf(limit, reference)
                                                .equals(call.user().firm()))
                                .map(limit -> FieldValues.of(limit, reference))
                                .toList());
    }

    private static String ownerOf(Definition limit, ReferenceData reference) {
        String owner = limit.name.replaceFirst("/.*", "");
        return limit.kind() == NameKind.LIMIT
                ? owner
                : requireNonNull(reference.identifiers.find(owner)).member().name();
    }

    private static Row settings(ReferenceData reference) {
        return new Row()
                .with("venues", venues(reference))
                .with("classes", namesIn(reference.classes))
                .with("members", namesIn(reference.members))
                .with("groups", groups(reference, member -> true));
    }

    private static List<Map<String, Object>> venues(ReferenceData reference) {
        List<Venue> venues = reference.venues.listed();
        return venues.stream()
                .map(venue -> {
                    Row ranges = new Row();
                    Stream.of(Ticks.values())
                            .forEach(category -> ranges.price(category.label(), venue.tradeRange(category)));
                    return new Row()
                            .with("venue", venue.name())
                            .with("rulebook", venue.rulebook())
                            .with("tradeRange", ranges.map())
                            .with(
                                    "killReaches",
                                    venues.stream()
                                            .filter(other -> other.isIn(reference.reachOf(venue)))
                                            .map(Venue::name)
                                            .toList())
                            .map();
                })
                .toList();
    }

    private static List<Map<String, Object>> groups(ReferenceData reference, Predicate<Member> whose) {
        return reference.groups.listed().stream()
                .filter(group -> whose.test(group.identifiers().get(0).member()))
                .map(group -> new Row()
                        .with("name", group.name())
                        .with(
                                "identifiers",
                                group.identifiers().stream()
                                        .map(Identifier::name)
                                        .toList())
                        .map())
                .toList();
    }

    private static Member memberOf(Call call, LiveView live) {
        String name = call.query("member");
        if (call.isOperator()) {
            return Optional.ofNullable(live.reference().members.find(name))
                    .orElseThrow(() -> new BadRequestResponse("'member' must name a member"));
        }
        if (!name.isEmpty() && !name.equals(call.user().firm())) {
            throw new ForbiddenResponse("a member may see only its own");
        }
        return requireNonNull(live.reference().members.find(call.user().firm()));
    }

    private static List<String> namesIn(Registry<?> registry) {
        return registry.listed().stream().map(Listing::name).toList();
    }

    private static Row rows(Row view, String label, Stream<?> rows) {
        return rows(view, label, rows, MAX_ROWS);
    }

    /** A list that is cut short says so beside it. */
    private static Row rows(Row view, String label, Stream<?> rows, int limit) {
        List<?> some = rows.limit(limit + 1L).toList();
        return view.with(label, some.subList(0, Math.min(some.size(), limit)))
                .with(label + "Cut", some.size() > limit ? true : null);
    }
}
