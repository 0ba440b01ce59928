package org.breakwater.replay.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Comma-separated values, as RFC 4180 has them, that are safe to open in a spreadsheet. */
final class CsvTable implements Table {
    /**
     * Members choose their own ids. A spreadsheet would run one that looks like a formula, and would change one that
     * looks like a number or a date. A plain whole number comes to no harm.
     */
    private static final Pattern NOT_TAKEN_AS_TEXT = Pattern.compile(
            "(?s)(?![1-9]\\d{0,10}$)(\\s*[-=+@'\\t\\r].*|[\\d\\s.,/:$%()-]*\\d[\\d\\s.,/:$%()-]*|[\\d.]+[eE][-+]?\\d+)");

    private final List<String> columns;
    private final CSVPrinter out;

    CsvTable(List<String> columns, Writer out) throws IOException {
        this.columns = columns;
        this.out = new CSVPrinter(
                out, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get());
        this.out.printRecord(columns);
    }

    @Override
    public void add(Map<String, Object> row) {
        try {
            out.printRecord(columns.stream().map(column -> cellOf(row.getOrDefault(column, ""))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Object cellOf(Object value) {
        return value instanceof String text && NOT_TAKEN_AS_TEXT.matcher(text).matches() ? "'" + text : value;
    }
}
