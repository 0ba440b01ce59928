package org.breakwater.console.api;

import io.javalin.http.BadRequestResponse;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.breakwater.console.access.Role;
import org.breakwater.console.access.User;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.DefinePort;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Venue;
import org.breakwater.sequencer.Exchange;

/**
 * A member's orders by hand. They go through a port of their own on each venue, which is defined when it is first used.
 */
final class OrderTicket {
    private final Exchange exchange;

    private final Outcome outcome;

    OrderTicket(Exchange exchange) {
        this.exchange = exchange;

        outcome = new Outcome(exchange);
    }

    List<Route> routes() {
        return List.of(
                route("order", "Enter an order", NewOrder::new, (input, name) -> input.user = name),
                route(
                        "complex-order",
                        "Enter a complex order",
                        NewComplexOrder::new,
                        (input, name) -> input.user = name),
                route(
                        "cancel",
                        "Cancel an order that the ticket entered",
                        CancelOrder::new,
                        (input, name) -> input.user = name),
                route("response", "Respond to an auction", Response::new, (input, name) -> input.user = name),
                route(
                        "kill",
                        "Cancel and block one identifier's orders, as Precise does",
                        Kill::new,
                        (input, name) -> input.user = name));
    }

    private <I extends PortInput> Route route(
            String path, String summary, Supplier<I> blank, BiConsumer<I, String> sign) {
        Schema body = Schema.of(
                blank.get(), "port", "msgSeqNum", "memo", "user", "requestId", "hidePrice", "hideQty", "hideSide");
        venueIn(body);
        return Route.command("ticket/" + path, Set.of(Role.MEMBER), summary, body, call -> {
            I input = call.read(blank.get(), exchange.directory());
            sign.accept(input, call.user().name());
            input.port = portOf(call, venueIn(call.fields(exchange.directory())));
            return outcome.of(call, input);
        });
    }

    private static int venueIn(Fields fields) {
        return fields.required().name("venue", Directory.NONE, NameKind.VENUE);
    }

    private int portOf(Call call, int venue) {
        exchange.ask(engine -> definitionDue(engine.reference(), call.user(), venue))
                .ifPresent(definition -> outcome.of(call, definition));
        Directory directory = exchange.directory();
        return directory.number(
                NameKind.PORT, Directory.nameWithin(call.user().firm(), directory.name(NameKind.VENUE, venue)));
    }

    /** Empty if the port already acts for just the identifiers that the member has there. */
    private static Optional<DefinePort> definitionDue(ReferenceData reference, User user, int venueNumber) {
        Venue venue = reference.venues.listed(venueNumber);
        List<Identifier> identifiers = reference.identifiers.listed().stream()
                .filter(identifier ->
                        identifier.member().name().equals(user.firm()) && venue != null && identifier.isSetUpOn(venue))
                .toList();
        if (venue == null || identifiers.isEmpty()) {
            throw new BadRequestResponse(user.firm() + " has no identifier on that venue");
        }
        DefinePort ticket = new DefinePort();
        ticket.name = Directory.nameWithin(user.firm(), venue.name());
        ticket.operator = user.name();
        ticket.member = user.firm();
        ticket.protocol = Protocol.TICKET;
        ticket.venue = venue.name();
        ticket.identifiers = identifiers.stream().map(Identifier::name).toList();
        Port port = reference.ports.find(ticket.name);
        return port != null && port.identifiers().equals(identifiers) ? Optional.empty() : Optional.of(ticket);
    }
}
