package org.breakwater.cli.demo;

import java.util.List;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.reference.Venue;

/** Who plays the scenes. */
public record Cast(Trader broker, Trader trader, Trader maker) {
    /** The members of the demo's own exchange file. */
    static Cast ofTheDemo(Venue venue) {
        return new Cast(
                new Trader("ALPHA", "ALFA", "AFIX", Protocol.FIX, venue),
                new Trader("BRAVO", "BRVO", "BOTTO", Protocol.OTTO, venue),
                new Trader("MAKER", "123A", "MSQF", Protocol.SQF, venue));
    }

    /** In a user's exchange, whose own ports stay free for the user's programs. */
    static Cast added(Venue venue) {
        return new Cast(
                Trader.added("BROKER", "BRK", Protocol.FIX, venue),
                Trader.added("TRADER", "TRD", Protocol.OTTO, venue),
                Trader.added("MAKER-C", "MMC", Protocol.SQF, venue));
    }

    /** The flags of {@code explain} for the flashed order, the lost session and the kill. */
    public List<String> worthExplaining() {
        return List.of(
                "--port " + broker.port() + " --order " + Scenes.FLASHED_ORDER,
                "--port " + maker.port(),
                "--identifier " + broker.identifier());
    }
}
