package org.breakwater.replay.review;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.codec.FieldValues;
import org.breakwater.engine.codec.TextForm;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Message;

/** How two runs of events first differ, field by field. */
public final class Difference {
    /** An event in the notation of {@link FieldValues}. */
    public record Told(String kind, Map<String, Object> fields) {
        public static Told of(Message message, Directory names) {
            return new Told(message.type().label(), FieldValues.of(message, names));
        }

        public String yaml(TextForm text) {
            return text.yaml(Map.of(kind, fields));
        }
    }

    private Difference() {}

    /** Lines that each begin with a line break; empty if the runs are equal. The two are called by the names given. */
    public static String between(String oneName, List<Told> one, String otherName, List<Told> other) {
        int same = 0;
        while (same < one.size() && same < other.size() && one.get(same).equals(other.get(same))) {
            same++;
        }
        if (same == one.size() && same == other.size()) {
            return "";
        }
        String head = "\n  event " + (same + 1);
        String oneKind = same < one.size() ? one.get(same).kind : "nothing";
        String otherKind = same < other.size() ? other.get(same).kind : "nothing";
        if (!oneKind.equals(otherKind)) {
            return head + ": " + oneName + " " + oneKind + ", " + otherName + " " + otherKind;
        }
        Map<String, Object> left = one.get(same).fields;
        Map<String, Object> right = other.get(same).fields;
        return Stream.concat(left.keySet().stream(), right.keySet().stream())
                .distinct()
                .filter(field -> !Objects.equals(left.get(field), right.get(field)))
                .map(field -> head + ", " + oneKind + "." + field + ": " + oneName + " "
                        + left.getOrDefault(field, "none") + ", " + otherName + " " + right.getOrDefault(field, "none"))
                .collect(Collectors.joining());
    }

    /** Events one under another, after a title of eight letters or fewer. */
    public static String column(String title, List<String> lines) {
        return String.format("%n  %-10s", title) + (lines.isEmpty() ? "nothing" : String.join("\n            ", lines));
    }
}
