package org.breakwater.replay.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.breakwater.engine.messages.Times;
import org.breakwater.replay.review.WallClock;

/** Columns for people, with numbers to the right and times on the exchange's clock. */
final class AlignedTable implements Table {
    /** The first rows settle the widths, so that the rest need not be held. */
    private static final int MEASURED = 1_000;

    private static final Set<String> TIMES = Set.of("time", "peakAt");

    private final List<String> columns;
    private final Writer out;
    private final int[] widths;
    private final BitSet numeric = new BitSet();
    private final List<List<String>> held = new ArrayList<>();
    private boolean begun;

    AlignedTable(List<String> columns, Writer out) {
        this.columns = columns;
        this.out = out;
        widths = columns.stream().mapToInt(String::length).toArray();
    }

    @Override
    public void add(Map<String, Object> row) {
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < widths.length; i++) {
            Object value = row.getOrDefault(columns.get(i), "");
            cells.add(textOf(columns.get(i), value));
            widths[i] = Math.max(widths[i], cells.get(i).length());
            numeric.set(i, numeric.get(i) || value instanceof Number);
        }
        held.add(cells);
        if (held.size() == MEASURED) {
            close();
        }
    }

    @Override
    public void close() {
        if (!begun) {
            write(columns);
        }
        begun = true;
        held.forEach(this::write);
        held.clear();
    }

    private static String textOf(String column, Object value) {
        if (TIMES.contains(column)) {
            long time = Times.parseTime(value.toString());
            return Times.dateAt(time) + " " + WallClock.show(time).replaceFirst("\\.0+$", "");
        }
        return value.toString().replaceAll("[\\p{Cc}\\p{Cf}]", "?");
    }

    private void write(List<String> cells) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            String padding = " ".repeat(widths[i] - cells.get(i).length());
            line.append(numeric.get(i) ? padding + cells.get(i) : cells.get(i) + padding)
                    .append("  ");
        }
        try {
            out.append(line.toString().stripTrailing()).append('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
