package org.breakwater.console.api;

import static java.util.Objects.requireNonNull;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.ServiceUnavailableResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.breakwater.console.access.Role;
import org.breakwater.console.board.Board;
import org.breakwater.console.board.Follower;
import org.breakwater.engine.Overview;
import org.breakwater.engine.codec.FieldValues;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.input.Withdraw;
import org.breakwater.engine.reference.ClearingMember;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Listing;
import org.breakwater.engine.reference.Member;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Registry;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.sequencer.Exchange;
import org.jspecify.annotations.Nullable;

/** What each role may see. A view is shaped for one page, so that an open page costs one request a second. */
final class Views {
    private static final int MAX_ROWS = 200;
    private static final int MAX_BOOKS = 20;
    private static final int LEVELS = 5;
    private static final Set<Role> OPERATOR = Set.of(Role.OPERATOR);
    private static final Set<Role> MEMBER_OR_OPERATOR = Set.of(Role.MEMBER, Role.OPERATOR);
    private static final Map<String, String> WHOSE = Map.of("member", "Whose; a member may name only itself");
    private static final Map<String, String> WHICH = Map.of("series", "Only series whose symbols contain this");

    private final Exchange exchange;
    private final Follower follower;

    Views(Exchange exchange, Follower follower) {
        this.exchange = exchange;
        this.follower = follower;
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
                        (call, board) ->
                                rows(new Row(), "auctions", board.overview().auctions(call.isOperator()))),
                view(
                        "series",
                        MEMBER_OR_OPERATOR,
                        "The listed series",
                        WHICH,
                        (call, board) -> rows(
                                new Row(),
                                "series",
                                board.reference()
                                        .series
                                        .all()
                                        .filter(Series::isListed)
                                        .filter(chosen(call))
                                        .map(Series::name))),
                view(
                        "clearing",
                        Set.of(Role.CLEARING),
                        "The blocks and re-entry notices of the members cleared for",
                        Map.of(),
                        Views::clearing),
                view("market", OPERATOR, "Books, auctions, routed size and the tape", WHICH, Views::market),
                view(
                        "routes",
                        OPERATOR,
                        "The routed pieces that are still out",
                        Map.of(),
                        (call, board) -> new Row()
                                .with("routes", board.overview().routes().toList())),
                view(
                        "sessions",
                        OPERATOR,
                        "Every port, with its session if it has one",
                        Map.of(),
                        (call, board) -> new Row()
                                .with(
                                        "sessions",
                                        board.overview()
                                                .sessions(member -> true)
                                                .toList())),
                view(
                        "blocks",
                        OPERATOR,
                        "Every Kill Switch block",
                        Map.of(),
                        (call, board) -> new Row()
                                .with(
                                        "blocks",
                                        board.overview().blocks(member -> true).toList())),
                view(
                        "settings",
                        OPERATOR,
                        "Venues with their trade ranges, classes, members and groups",
                        Map.of(),
                        (call, board) -> settings(board.reference())),
                view(
                        "phases",
                        OPERATOR,
                        "Each venue's phase, and its halts",
                        Map.of(),
                        (call, board) -> new Row()
                                .with("phases", board.overview().phases().toList())
                                .with("classes", namesIn(board.reference().classes))),
                view("limits", MEMBER_OR_OPERATOR, "The risk limits that are defined", Map.of(), Views::limits),
                view(
                        "trail",
                        OPERATOR,
                        "Who did what today, newest first",
                        Map.of(),
                        (call, board) -> new Row()
                                .with("trail", board.trail.newestFirst().toList())));
    }

    private Route view(
            String path,
            Set<Role> roles,
            String summary,
            Map<String, String> query,
            BiFunction<Call, Board, Row> view) {
        return Route.view(path, roles, summary, query, call -> {
            long recorded = exchange.recorded();
            return follower.read(board -> view.apply(call, board)
                    .time("now", exchange.now())
                    .time("asOf", board.sequence() < recorded ? board.time() : exchange.now())
                    .map());
        });
    }

    private static Row member(Call call, Board board) {
        Member member = memberOf(call, board);
        return new Row()
                .with("member", member.name())
                .with("venues", venues(board.reference()))
                .with("identifiers", board.overview().exposure(member).toList())
                .with("groups", groups(board.reference(), member::equals))
                .with("ports", board.overview().sessions(member::equals).toList())
                .with("notices", board.notices.of(member).toList());
    }

    private static Row activity(Call call, Board board) {
        Member member = memberOf(call, board);
        Row view = new Row();
        rows(view, "orders", board.overview().orders(member::equals));
        rows(view, "quotes", board.overview().quotes(member::equals));
        rows(view, "auctions", board.overview().auctions(false));
        return rows(view, "fills", board.tape.fillsOf(member));
    }

    private static Row clearing(Call call, Board board) {
        ClearingMember clearing =
                caughtUpWith(board.reference().clearingMembers.find(call.user().firm()));
        Predicate<Member> cleared = member -> clearing.equals(member.clearing());
        return new Row()
                .with("notifyReentry", clearing.wantsReentryNotices())
                .with(
                        "members",
                        board.reference().members.listed().stream()
                                .filter(cleared)
                                .map(Member::name)
                                .toList())
                .with("blocks", board.overview().blocks(cleared).toList())
                .with("notices", board.notices.of(clearing).toList());
    }

    private static Row market(Call call, Board board) {
        Overview overview = board.overview();
        String wanted = symbolIn(call);
        List<Map<String, Object>> tape = board.tape
                .trades()
                .filter(trade -> String.valueOf(trade.get("series")).contains(wanted))
                .limit(MAX_BOOKS)
                .toList();
        String charted = tape.isEmpty() ? wanted : String.valueOf(tape.get(0).get("series"));
        Row view = new Row()
                .with("tape", tape)
                .with(
                        "chart",
                        board.tape
                                .tradesIn(board.reference().number(NameKind.SERIES, charted))
                                .toList());
        rows(view, "books", overview.books(chosen(call), LEVELS), MAX_BOOKS);
        rows(view, "awayQuotes", overview.awayQuotes(chosen(call)), MAX_BOOKS);
        rows(view, "auctions", overview.auctions(true));
        return rows(view, "routes", overview.routes());
    }

    private static Row limits(Call call, Board board) {
        Map<List<Object>, Map<String, Object>> latest = new LinkedHashMap<>();
        ReferenceData reference = board.reference();
        reference.forEachDefinition(definition -> {
            if (definition.kind() == NameKind.LIMIT || definition.kind() == NameKind.QUOTE_LIMIT) {
                String owner = definition.name.replaceFirst("/.*", "");
                String member = definition.kind() == NameKind.LIMIT
                        ? owner
                        : requireNonNull(reference.identifiers.find(owner))
                                .member()
                                .name();
                latest.remove(List.of(definition.kind(), definition.name));
                if (!(definition instanceof Withdraw)
                        && (call.isOperator() || member.equals(call.user().firm()))) {
                    latest.put(List.of(definition.kind(), definition.name), FieldValues.of(definition, reference));
                }
            }
        });
        return new Row().with("limits", List.copyOf(latest.values()));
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

    private static Member memberOf(Call call, Board board) {
        String name = call.query("member");
        if (call.isOperator()) {
            return Optional.ofNullable(board.reference().members.find(name))
                    .orElseThrow(() -> new BadRequestResponse("'member' must name a member"));
        }
        if (!name.isEmpty() && !name.equals(call.user().firm())) {
            throw new ForbiddenResponse("a member may see only its own");
        }
        return caughtUpWith(board.reference().members.find(call.user().firm()));
    }

    private static <T> T caughtUpWith(@Nullable T firm) {
        if (firm == null) {
            throw new ServiceUnavailableResponse("the console is still reading today's journal");
        }
        return firm;
    }

    private static String symbolIn(Call call) {
        return Osi.unpadded(call.query("series")).toUpperCase(Locale.ROOT);
    }

    private static Predicate<Series> chosen(Call call) {
        String wanted = symbolIn(call);
        return series -> series.name().contains(wanted);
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
