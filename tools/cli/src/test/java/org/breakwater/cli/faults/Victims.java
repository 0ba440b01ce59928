package org.breakwater.cli.faults;

import java.io.EOFException;
import java.io.IOException;
import java.util.List;

/** One firm after another rests a few orders, pulls its Kill Switch, and leaves once that is confirmed. */
final class Victims extends OttoMember {
    static final int COUNT = 1_000;

    private static final int TURNS_BEFORE_KILL = 10;

    private int number;
    private int turns;

    Victims(Told told, List<Integer> nodes) {
        super(told, nodes, nameOf(0));
    }

    static String nameOf(int number) {
        return "V%03d".formatted(number);
    }

    @Override
    void takeTurn() throws IOException {
        if (told.kills.contains(name) && number + 1 < COUNT) {
            name = nameOf(++number);
            session = "";
            turns = 0;
            throw new EOFException("the next firm logs in");
        }
        if (told.kills.contains(name)) {
            return;
        }
        if (++turns < TURNS_BEFORE_KILL) {
            order(name, 'B', 500_000);
        } else if (!unanswered.containsKey("kill")) {
            request("kill", text("K%s%-16s%sA".formatted(name, "kill", name)));
        }
    }

    @Override
    void onNews(String packet) {
        super.onNews(packet);
        if (packet.charAt(1) == 'k') {
            told.kills.add(name);
        }
    }
}
