package org.breakwater.review;

import io.javalin.http.Context;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.journal.Day;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.review.Window;

/** The parameters of a request, which are named as the flags of the commands are. */
record Query(Context http, Days days) {
    String text(String name) {
        return Objects.requireNonNullElse(http.queryParam(name), "").strip();
    }

    Optional<String> given(String name) {
        return Optional.of(text(name)).filter(text -> !text.isEmpty());
    }

    Day day() {
        return days.named(text("day"));
    }

    Survey survey() {
        return days.surveyOf(day());
    }

    /**
     * The last input by the time or the number "at". One outside the day stands for the nearer end, and none for
     * midday.
     */
    long sequence() {
        Day day = day();
        long last = survey().last();
        long asked = given("at").map(at -> Window.upTo(day, at)).orElseGet(() -> midday(day, last));
        return Math.min(last, Math.max(asked, day.openingSequence() + 1));
    }

    /** At either end of a day the books are empty. The input after a snapshot is the quickest to reach. */
    private static long midday(Day day, long last) {
        long middle = (day.openingSequence() + last + 1) / 2;
        return day.snapshots().sequences().stream()
                .skip(1)
                .filter(snapshot -> snapshot < last)
                .min(Comparator.comparingLong(snapshot -> Math.abs(snapshot - middle)))
                .map(snapshot -> snapshot + 1)
                .orElse(middle);
    }

    /** Of "from" and "to" in the day, or in each day if "day" is "all". */
    List<Window> windows() {
        return (text("day").equals("all") ? days.all() : List.of(day()))
                .stream()
                        .map(day -> Window.of(
                                day, given("from").orElse(null), given("to").orElse(null)))
                        .toList();
    }

    Filters filters() {
        Map<NameKind, String> names = new EnumMap<>(NameKind.class);
        Map.of(
                        "member",
                        NameKind.MEMBER,
                        "identifier",
                        NameKind.IDENTIFIER,
                        "port",
                        NameKind.PORT,
                        "series",
                        NameKind.SERIES)
                .forEach((parameter, kind) -> given(parameter).ifPresent(name -> names.put(kind, name)));
        // Spaces may be part of an id.
        return new Filters(names, Optional.ofNullable(http.queryParam("order")).filter(id -> !id.isEmpty()), Set.of());
    }
}
