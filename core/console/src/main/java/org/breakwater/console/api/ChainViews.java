package org.breakwater.console.api;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.breakwater.console.access.Role;
import org.breakwater.console.board.Board;
import org.breakwater.console.chain.Catalog;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.Times;
import org.breakwater.sequencer.Exchange;

/** The option chain, and the search for a series. */
final class ChainViews {
    private static final Set<Role> MEMBER_OR_OPERATOR = Set.of(Role.MEMBER, Role.OPERATOR);

    private final Exchange exchange;
    private final Catalog catalog;

    ChainViews(Exchange exchange) {
        this.exchange = exchange;
        catalog = new Catalog(exchange.reference());
    }

    List<Route> routes() {
        return List.of(
                Route.view(
                        "series",
                        MEMBER_OR_OPERATOR,
                        "The listed series",
                        Views.WHICH,
                        call -> Views.dated(
                                new Row().withAll(Catalog.search(exchange.reference(), call.query("series"))),
                                exchange)),
                Route.view(
                        "chain",
                        MEMBER_OR_OPERATOR,
                        "One expiry's calls and puts, and one series' ladder. A member sees only what is displayed",
                        Map.of(
                                "venue",
                                "The first, by default",
                                "class",
                                "The first, by default",
                                "expiry",
                                "Such as 2030-01-18; the next, by default",
                                "series",
                                "The series whose ladder is wanted, in place of a class and an expiry"),
                        this::chain));
    }

    private Map<String, Object> chain(Call call) {
        Row view = new Row();
        catalog.chainOf(Catalog.Choice.of(call::query), Times.dateAt(exchange.now()))
                .map(chain -> exchange.ask(engine -> chain.read(engine, Board.of(exchange).volumes, call.isOperator())))
                .ifPresent(page -> view.withAll(page.get()));
        return Views.dated(view, exchange);
    }
}
