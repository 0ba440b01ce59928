package org.breakwater.replay.explain;

import org.breakwater.engine.messages.event.Event;
import org.breakwater.replay.review.Sentences;
import org.breakwater.replay.review.WallClock;
import org.breakwater.sequencer.DayReader;
import org.jspecify.annotations.Nullable;

/** Sentences, gathered under the time and the input that each came of. */
final class Story {

    private final DayReader journal;
    private final Narration narration;
    private final String title;
    private boolean begun;
    private long step = -1;

    Story(DayReader journal, String title, Narration narration) {
        this.journal = journal;
        this.title = title;
        this.narration = narration;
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
            head(
                    WallClock.show(journal.timeNanos()) + "  input " + step + ": "
                            + Sentences.cause(journal.input(), journal.reference()),
                    journal);
        }
        say(sentence);
    }

    void head(String heading) {
        head(heading, null);
    }

    void say(String sentence) {
        narration.sentence(sentence);
    }

    private void head(String heading, @Nullable DayReader entry) {
        if (!begun) {
            narration.title(title);
        }
        begun = true;
        narration.heading(heading, entry);
    }
}
