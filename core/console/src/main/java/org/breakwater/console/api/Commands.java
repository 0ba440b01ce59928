package org.breakwater.console.api;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.ForbiddenResponse;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.breakwater.console.access.Role;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.input.ConsoleKill;
import org.breakwater.engine.messages.input.DefineClearingMember;
import org.breakwater.engine.messages.input.DefineGroup;
import org.breakwater.engine.messages.input.DefineLimit;
import org.breakwater.engine.messages.input.DefineQuoteLimit;
import org.breakwater.engine.messages.input.DefineSeries;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Halt;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Reentry;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.engine.messages.input.Ruling;
import org.breakwater.engine.messages.input.SetElection;
import org.breakwater.engine.messages.input.SetPhase;
import org.breakwater.engine.messages.input.SetTimeout;
import org.breakwater.engine.messages.input.SetTradeRange;
import org.breakwater.engine.messages.input.TakeSnapshot;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.output.Ledger;

/** The Kill Switch, a clearing member's choice, and what operators do. Each is one input, which names its user. */
final class Commands {
    private static final Set<Role> OPERATOR = Set.of(Role.OPERATOR);

    private final Directory directory;
    private final Outcome outcome;
    private final Exchange exchange;

    Commands(Exchange exchange) {
        this.exchange = exchange;
        directory = exchange.directory();
        outcome = new Outcome(exchange);
    }

    List<Route> routes() {
        return List.of(
                Route.command(
                        "kill",
                        Set.of(Role.MEMBER, Role.OPERATOR),
                        "Pull the Kill Switch. A member may leave out 'member'; an operator must give 'caller'",
                        Schema.of(new ConsoleKill(), "operator", "user").optional("member"),
                        this::kill),
                Route.command(
                        "clearing",
                        Set.of(Role.CLEARING),
                        "Choose whether to get re-entry notices",
                        Schema.of(new DefineClearingMember(), "name", "operator"),
                        this::chooseNotices),
                byOperator(
                        "reentry",
                        "Lift a Kill Switch block, recording who called",
                        Reentry::new,
                        (input, name) -> input.operator = name),
                byOperator(
                        "timeout",
                        "Set a port's timeout, from its next session on",
                        SetTimeout::new,
                        (input, name) -> input.operator = name),
                byOperator(
                        "election",
                        "Set whether the named port's orders go when it is lost",
                        SetElection::new,
                        Commands::sign),
                byOperator(
                        "trade-range",
                        "Set a category's trade range on the named venue; no amount means no range",
                        SetTradeRange::new,
                        Commands::sign),
                byOperator("group", "Define a group, named MEMBER/group", DefineGroup::new, Commands::sign),
                byOperator("series", "List a series, named by its OSI symbol", DefineSeries::new, Commands::sign),
                byOperator(
                        "halt",
                        "Halt a class or a series, or declare a limit state",
                        Halt::begin,
                        (input, name) -> input.operator = name),
                byOperator(
                        "reopen",
                        "End a halt or a limit state, or stop a series waiting for market makers",
                        Halt::end,
                        (input, name) -> input.operator = name),
                byOperator(
                        "phase",
                        "Move a venue to another phase, until its schedule next moves it",
                        SetPhase::new,
                        (input, name) -> input.operator = name),
                byOperator("limit", "Define a market-wide limit, named MEMBER/limit", DefineLimit::new, Commands::sign),
                byOperator(
                        "quote-limit",
                        "Define a badge's quote limits, named BADGE or BADGE/CLASS",
                        DefineQuoteLimit::new,
                        Commands::sign),
                ruling(
                        "bust",
                        "Nullify one of today's trades, or the whole of the complex trade that it is a leg of",
                        Schema.of(Ruling.bust(), "operator", "trades", "price"),
                        Ruling::bust),
                ruling(
                        "adjust",
                        "Change the price of one of today's trades",
                        Schema.of(Ruling.adjust(), "operator", "trades"),
                        Ruling::adjust),
                byOperator("snapshot", "Take a snapshot", TakeSnapshot::new, (input, name) -> input.operator = name),
                byOperator(
                        "settle",
                        "Settle a routed piece that its market never answered",
                        RouteResult::new,
                        (input, name) -> input.operator = name));
    }

    private <I extends Input> Route byOperator(
            String path, String summary, Supplier<I> blank, BiConsumer<I, String> sign) {
        return Route.command(
                path, OPERATOR, summary, Schema.of(blank.get(), "operator", "market", "msgSeqNum", "partial"), call -> {
                    I input = call.read(blank.get(), directory);
                    sign.accept(input, call.user().name());
                    return outcome.of(call, input);
                });
    }

    private Route ruling(String path, String summary, Schema body, Supplier<Ruling> blank) {
        return Route.command(path, OPERATOR, summary, body, call -> {
            Ruling ruling = call.read(blank.get(), directory);
            ruling.operator = call.user().name();
            exchange.publishers(Ledger.class).forEach(ledger -> ledger.describe(ruling));
            return outcome.of(call, ruling);
        });
    }

    private static void sign(Definition definition, String name) {
        definition.operator = name;
    }

    private Object kill(Call call) {
        ConsoleKill kill = new ConsoleKill();
        int own = directory.number(NameKind.MEMBER, call.user().firm());
        kill.member = call.isOperator() ? Directory.NONE : own;
        call.read(kill, directory);
        if (call.isOperator()) {
            if (kill.member == Directory.NONE || kill.caller.isBlank()) {
                throw new BadRequestResponse("staff must give the 'member', and the 'caller' who asked");
            }
            kill.operator = call.user().name();
        } else if (kill.member == own) {
            kill.user = call.user().name();
        } else {
            throw new ForbiddenResponse("a member may pull only its own Kill Switch");
        }
        return outcome.of(call, kill);
    }

    private Object chooseNotices(Call call) {
        DefineClearingMember choice = call.read(new DefineClearingMember(), directory);
        choice.name = call.user().firm();
        sign(choice, call.user().name());
        return outcome.of(call, choice);
    }
}
