package org.breakwater.replay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.breakwater.engine.codec.TextForm;
import org.breakwater.engine.messages.Times;
import org.breakwater.sequencer.DayReader;

/** How {@code dump} writes an input with the events it caused. */
public enum DumpFormat {
    /** An item of a list, with a line for each message. */
    YAML {
        @Override
        public String entry(DayReader entry, TextForm text) {
            StringBuilder events = new StringBuilder();
            entry.forEachEvent(event -> events.append("\n    - ").append(text.yaml(event, entry.reference())));
            return "- seq: " + entry.sequence()
                    + "\n  time: " + Times.formatTime(entry.timeNanos())
                    + "\n  input: { " + text.yaml(entry.input(), entry.reference()) + " }"
                    + "\n  events:" + (events.isEmpty() ? " []" : events);
        }
    },
    /** One JSON object on one line. */
    JSONL {
        @Override
        public String entry(DayReader entry, TextForm text) {
            return text.json(treeOf(entry));
        }
    };

    public abstract String entry(DayReader entry, TextForm text);

    static Map<String, Object> treeOf(DayReader entry) {
        List<Object> events = new ArrayList<>();
        entry.forEachEvent(event -> events.add(TextForm.tree(event, entry.reference())));
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("seq", entry.sequence());
        tree.put("time", Times.formatTime(entry.timeNanos()));
        tree.put("input", TextForm.tree(entry.input(), entry.reference()));
        tree.put("events", events);
        return tree;
    }
}
