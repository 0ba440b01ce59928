package org.breakwater.engine;

import java.util.ArrayList;
import java.util.List;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.input.DefineClass;
import org.breakwater.engine.messages.input.DefineClearingMember;
import org.breakwater.engine.messages.input.DefineCrossMarket;
import org.breakwater.engine.messages.input.DefineGroup;
import org.breakwater.engine.messages.input.DefineIdentifier;
import org.breakwater.engine.messages.input.DefineMarket;
import org.breakwater.engine.messages.input.DefineMember;
import org.breakwater.engine.messages.input.DefinePort;
import org.breakwater.engine.messages.input.DefineSeries;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Restart;

/** A small exchange with one of everything, for tests that do not read YAML. */
public final class Fixture {
    public static final long START = Times.parseTime("2030-01-07T15:00:00Z");
    public static final List<String> SERIES = List.of("XYZ300118C00100000", "QQQ300118C00400000");

    private Fixture() {}

    /** With or without a trade range. */
    public static List<Definition> definitions(long range) {
        List<Definition> all = new ArrayList<>();
        for (String name : List.of("ISE", "GEMX", "NOM")) {
            DefineVenue venue = add(all, new DefineVenue(), name);
            venue.rulebook = name.equals("NOM") ? Rulebook.NOM : Rulebook.ISE;
            venue.nonPennyRange = range;
            venue.allPennyRange = range;
        }
        add(all, new DefineMarket(), "BATS").rank = 1;
        add(all, new DefineMarket(), "CBOE").rank = 2;
        add(all, new DefineCrossMarket(), "").venues = List.of("ISE", "GEMX");
        add(all, new DefineClass(), "XYZ").ticks = Ticks.NON_PENNY;
        add(all, new DefineClass(), "QQQ").ticks = Ticks.ALL_PENNY;
        SERIES.forEach(symbol -> add(all, new DefineSeries(), symbol).underlying = symbol.substring(0, 3));
        add(all, new DefineClearingMember(), "CLEAR").notifyReentry = true;
        member(all, "ALPHA", false, "ALFA", "ALFB");
        member(all, "BRAVO", false, "BRVO");
        member(all, "MAKER", true, "123A", "123B");
        add(all, new DefineGroup(), "MAKER/desk").identifiers = List.of("123A", "123B");
        port(all, "AFIX", "ALPHA", Protocol.FIX, "ISE", "ALFA", "ALFB").cancelOnDisconnect = Election.TRUE;
        port(all, "AFIXG", "ALPHA", Protocol.FIX, "GEMX", "ALFA");
        port(all, "AFIXN", "ALPHA", Protocol.FIX, "NOM", "ALFA");
        port(all, "BFIX", "BRAVO", Protocol.FIX, "ISE", "BRVO");
        port(all, "BOTTO", "BRAVO", Protocol.OTTO, "ISE", "BRVO").cancelOnDisconnect = Election.TRUE;
        port(all, "MOTTO", "MAKER", Protocol.OTTO, "ISE", "123A");
        port(all, "MOTTON", "MAKER", Protocol.OTTO, "NOM", "123A");
        port(all, "MSQF", "MAKER", Protocol.SQF, "ISE", "123A", "123B");
        port(all, "MXYZ", "MAKER", Protocol.SQF, "ISE", "123A").underlyings = List.of("XYZ");
        port(all, "MSQFN", "MAKER", Protocol.SQF, "NOM", "123A", "123B");
        return all;
    }

    public static Engine engine(long range, EventSink events) {
        Engine engine = new Engine(events);
        definitions(range).forEach(definition -> engine.apply(START, definition));
        return engine;
    }

    public static byte[] snapshot(Engine engine) {
        Encoder out = new Encoder();
        engine.snapshot(out);
        return out.toByteArray();
    }

    /** With no identifiers it copies all that its member may see. */
    public static DefinePort dropCopy(String name, String member, String... identifiers) {
        return port(new ArrayList<>(), name, member, Protocol.DROP, "ISE", identifiers);
    }

    private static void member(List<Definition> all, String name, boolean badges, String... identifiers) {
        add(all, new DefineMember(), name).clearing = "CLEAR";
        for (String each : identifiers) {
            DefineIdentifier identifier = add(all, new DefineIdentifier(), each);
            identifier.member = name;
            identifier.badge = badges;
            identifier.venues = List.of("ISE", "GEMX", "NOM");
        }
    }

    private static DefinePort port(
            List<Definition> all, String name, String member, Protocol protocol, String venue, String... identifiers) {
        DefinePort port = add(all, new DefinePort(), name);
        port.member = member;
        port.protocol = protocol;
        port.venue = venue;
        port.identifiers = List.of(identifiers);
        return port;
    }

    private static <D extends Definition> D add(List<Definition> all, D definition, String name) {
        definition.name = name;
        all.add(definition);
        return definition;
    }

    /** Has the input, if it is a restart, keep a bound of so many steps. */
    public static Input bounded(Input input, int steps) {
        if (input instanceof Restart restart) {
            restart.steps = steps;
        }
        return input;
    }

    /** The usual bound for one seed in two, and one of a few steps for the others. */
    public static int stepsFor(long seed) {
        return Math.floorMod(seed, 2) * (1 + Math.floorMod(seed / 2, 4));
    }
}
