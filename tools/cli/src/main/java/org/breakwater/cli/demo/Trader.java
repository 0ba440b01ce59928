package org.breakwater.cli.demo;

import java.util.List;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.input.DefineIdentifier;
import org.breakwater.engine.messages.input.DefineMember;
import org.breakwater.engine.messages.input.DefinePort;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Venue;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Exchange;

/** A simulated member, with one identifier and one port. */
record Trader(String member, String identifier, String port, Protocol protocol, Venue venue) {
    /** What the demo defines is in this operator's name, so that a reload of the exchange file leaves it alone. */
    static final String OPERATOR = "demo";

    /** One that is not in the exchange file. Its names begin with a Z, to keep clear of those that are. */
    static Trader added(String name, String letters, Protocol protocol, Venue venue) {
        return new Trader("SIM-" + name, "Z" + letters, "Z" + letters + venue.number(), protocol, venue);
    }

    /** Lists whatever of it is not listed yet. */
    Trader listedIn(Exchange exchange) {
        ReferenceData listed = exchange.reference();
        Identifier known = listed.identifiers.find(identifier);
        Port knownPort = listed.ports.find(port);
        if ((known != null && !known.member().name().equals(member))
                || (knownPort != null && !knownPort.member().name().equals(member))) {
            throw new InputException("the demo's own traders need the names " + identifier + " and " + port
                    + "; rename them in the exchange file");
        }
        if (listed.members.find(member) == null) {
            define(exchange, new DefineMember(), member);
        }
        if (known == null || !known.isSetUpOn(venue)) {
            DefineIdentifier name = new DefineIdentifier();
            name.member = member;
            name.badge = protocol == Protocol.SQF;
            name.venues = listed.venues.listed().stream().map(Venue::name).toList();
            define(exchange, name, identifier);
        }
        if (knownPort == null) {
            DefinePort way = new DefinePort();
            way.member = member;
            way.protocol = protocol;
            way.venue = venue.name();
            way.identifiers = List.of(identifier);
            define(exchange, way, port);
        }
        return this;
    }

    static void define(Exchange exchange, Definition definition, String name) {
        definition.name = name;
        definition.operator = OPERATOR;
        for (Event event : exchange.call(definition)) {
            if (event instanceof Rejected refusal) {
                throw new InputException("the demo could not list " + name + ": " + refusal.why());
            }
        }
    }
}
