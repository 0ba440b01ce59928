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
    private static final String FORMULA = "[-=+@\\uff0d\\uff1d\\uff0b\\uff20]";
    private static final String FIGURES = "[\\d\\s.,/:%()'\\p{Sc}-]";
    private static final String MONTH =
            "(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?)";

    /**
     * Members choose their own ids. A spreadsheet would run one that looks like a formula, and would change one that
     * looks like a number, a date, a time or a truth value. A plain whole number comes to no harm.
     */
    private static final Pattern NOT_TAKEN_AS_TEXT = Pattern.compile("(?is)(?![1-9]\\d{0,10}$)("
            + String.join(
                    "|",
                    "[\\s\"]*(" + FORMULA + "|['#\\t\\r]).*",
                    "(?=.*\\d)" + FIGURES + "+([ap]m| [ap])?",
                    "\\s*[\\d.,]+e[-+]?\\d+\\s*",
                    "(?=.*\\d)" + FIGURES + "*" + MONTH + FIGURES + "*([ap]m)?",
                    "\\d{4}-\\d\\d-\\d\\dT[\\d:.]+",
                    "\\s*(true|false)\\s*")
            + ")");

    /**
     * Many spreadsheets split rows at semicolons, and some at tabs. They then take no notice of quotes that begin in
     * the middle of what they think is a cell.
     */
    private static final Pattern HIDDEN_FORMULA = Pattern.compile("(?<=[;\\t\\r\\n])(?=[ \"]*(" + FORMULA + "|'))");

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
        if (!(value instanceof String text)) {
            return value;
        }
        return (NOT_TAKEN_AS_TEXT.matcher(text).matches() ? "'" : "")
                + HIDDEN_FORMULA.matcher(text).replaceAll("'");
    }
}
