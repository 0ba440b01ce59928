package org.breakwater.replay.explain;

import java.util.function.Consumer;
import org.breakwater.sequencer.DayReader;
import org.jspecify.annotations.Nullable;

/** An explanation as text, with each sentence indented under its heading. */
record WrappedLines(Consumer<String> lines) implements Narration {
    private static final int WIDTH = 112;
    private static final String INDENT = "    ";

    @Override
    public void title(String text) {
        lines.accept(text);
    }

    @Override
    public void heading(String text, @Nullable DayReader entry) {
        lines.accept("");
        lines.accept(text);
    }

    @Override
    public void sentence(String text) {
        String rest = text;
        for (int cut = rest.lastIndexOf(' ', WIDTH);
                rest.length() > WIDTH && cut > 0;
                cut = rest.lastIndexOf(' ', WIDTH)) {
            lines.accept(INDENT + rest.substring(0, cut));
            rest = rest.substring(cut + 1);
        }
        lines.accept(INDENT + rest);
    }
}
