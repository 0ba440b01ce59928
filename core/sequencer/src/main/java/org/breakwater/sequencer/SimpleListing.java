package org.breakwater.sequencer;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.input.DefineClass;
import org.breakwater.engine.messages.input.DefineIdentifier;
import org.breakwater.engine.messages.input.DefineMember;
import org.breakwater.engine.messages.input.DefinePort;
import org.breakwater.engine.messages.input.DefineSeries;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.Definition;

/**
 * Reference data in a few calls, for a program that needs no exchange file. Things of a kind are numbered from 1, in
 * order.
 */
@API(status = STABLE)
public final class SimpleListing {
    private final List<Definition> definitions = new ArrayList<>();
    private final Set<String> classes = new HashSet<>();

    /** A venue with one trade range for every category, or {@link Price#NONE}. */
    public SimpleListing venue(String name, Rulebook rulebook, long tradeRange) {
        DefineVenue venue = add(new DefineVenue(), name);
        venue.rulebook = rulebook;
        venue.nonPennyRange = tradeRange;
        venue.pennyRange = tradeRange;
        venue.allPennyRange = tradeRange;
        return this;
    }

    /** A series, and the class of its root if that is new. */
    public SimpleListing series(Ticks ticks, Osi option) {
        if (classes.add(option.root())) {
            add(new DefineClass(), option.root()).ticks = ticks;
        }
        add(new DefineSeries(), option.symbol()).underlying = option.root();
        return this;
    }

    /** A member with one identifier and one port, all three of this name. On SQF the identifier is a badge. */
    public SimpleListing trader(String name, Protocol protocol, String venue) {
        add(new DefineMember(), name);
        DefineIdentifier identifier = add(new DefineIdentifier(), name);
        identifier.member = name;
        identifier.badge = protocol == Protocol.SQF;
        identifier.venues = List.of(venue);
        DefinePort port = add(new DefinePort(), name);
        port.member = name;
        port.protocol = protocol;
        port.venue = venue;
        port.identifiers = List.of(name);
        return this;
    }

    public List<Definition> definitions() {
        return List.copyOf(definitions);
    }

    private <D extends Definition> D add(D definition, String name) {
        definition.name = name;
        definitions.add(definition);
        return definition;
    }
}
