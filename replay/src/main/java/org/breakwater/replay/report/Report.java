package org.breakwater.replay.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.review.Window;

/** An incident report, with a part for each day. It needs no other file, and has no script. */
public final class Report {
    private final Filters filters;
    private final List<Html> days = new ArrayList<>();
    private final SortedSet<LocalDate> dates = new TreeSet<>();

    public Report(Filters filters) {
        this.filters = filters;
    }

    /** Adds nothing if nothing in the window passes the filters. */
    public void add(Window window) {
        DayReport.of(window, filters).ifPresent(day -> {
            days.add(day);
            dates.add(Window.dateOf(window.day()));
        });
    }

    public boolean isEmpty() {
        return days.isEmpty();
    }

    /** The flaws say what the journal lacks, and so what the report may. */
    public String html(List<String> flaws) {
        return Html.of(
                        Html.template("report.html"),
                        titleOf(dates.first() + (dates.size() > 1 ? " to " + dates.last() : ""), filters),
                        EventLog.styles(),
                        flaws.stream()
                                .map(flaw -> Html.of("<p class='flaw'>The journal is not whole. %s.</p>\n", flaw))
                                .toList(),
                        days)
                .toString();
    }

    static String titleOf(String when, Filters filters) {
        return Stream.concat(
                        filters.names().entrySet().stream()
                                .map(each -> each.getKey().noun() + " " + each.getValue()),
                        filters.order().map(id -> "order " + id).stream())
                .map(each -> ", " + each)
                .collect(Collectors.joining("", "Incident report: " + when, ""));
    }
}
