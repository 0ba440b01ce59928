package org.breakwater.replay.explain;

import java.util.function.Consumer;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.replay.review.Sentences;
import org.breakwater.replay.review.WallClock;
import org.breakwater.sequencer.DayReader;

/** Sentences, gathered under the time and the input that each came of. */
final class Story {
    private static final int WIDTH = 112;
    private static final String INDENT = "    ";

    private final DayReader journal;
    private final Consumer<String> lines;
    private final String title;
    private boolean begun;
    private long step = -1;

    Story(DayReader journal, String title, Consumer<String> lines) {
        this.journal = journal;
        this.title = title;
        this.lines = lines;
    }

    boolean isBegun() {
        return begun;
    }

    void tell(Event event) {
        tell(Sentences.of(event, journal.reference()));
    }

    /** Under the entry in hand. */
    void tell(String sentence) {
        if (step != journal.sequence()) {
            step = journal.sequence();
            head(WallClock.show(journal.timeNanos()) + "  input " + step + ": "
                    + Sentences.cause(journal.input(), journal.reference()));
        }
        say(sentence);
    }

    void head(String heading) {
        if (!begun) {
            lines.accept(title);
        }
        begun = true;
        lines.accept("");
        lines.accept(heading);
    }

    void say(String sentence) {
        String rest = sentence;
        for (int cut = rest.lastIndexOf(' ', WIDTH);
                rest.length() > WIDTH && cut > 0;
                cut = rest.lastIndexOf(' ', WIDTH)) {
            lines.accept(INDENT + rest.substring(0, cut));
            rest = rest.substring(cut + 1);
        }
        lines.accept(INDENT + rest);
    }
}
