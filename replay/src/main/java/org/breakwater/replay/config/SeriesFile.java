package org.breakwater.replay.config;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.replay.text.InputException;
import org.breakwater.replay.text.TextFiles;

/**
 * A class's series as people export them: a column of OSI symbols, or columns of expiry, strike and type, under any
 * title.
 */
final class SeriesFile {
    /** One series, and the line that it is on. */
    record Entry(String symbol, long line) {}

    private record Line(List<String> cells, long number) {
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        int find(String names) {
            return IntStream.range(0, cells.size())
                    .filter(i -> cell(i).toLowerCase(Locale.ROOT)
                            .replaceAll("[^a-z]", "")
                            .matches(names))
                    .findFirst()
                    .orElse(-1);
        }
    }

    private static final String OSI_COLUMN =
            "(osi|occ)(symbol|code|key)?|(option|contract)(symbol|name)|series|contract";
    private static final String SYMBOL_COLUMN = "symbol|ticker";
    private static final String EXPIRY_COLUMN = "(exp|expiry|expiration|expires|maturity)(date)?";
    private static final String STRIKE_COLUMN = "strike(price)?";
    private static final String TYPE_COLUMN = "(option|contract)?type|right|cp|pc|callput|putcall|callorput|putorcall";
    private static final Pattern OSI = Pattern.compile("(?i)(O:|\\.)?[A-Z0-9]{1,6} *\\d{6}[CP]\\d{8}");
    private static final int MAX_CHARACTERS = 128 << 20;

    private final Path file;
    private final String underlying;

    private SeriesFile(Path file, String underlying) {
        this.file = file;
        this.underlying = underlying;
    }

    static List<Entry> read(Path file, String underlying) throws IOException {
        if (Files.size(file) > MAX_CHARACTERS) {
            throw new InputException(file + ": a series file is at most 128 MiB");
        }
        StringWriter text = new StringWriter();
        try (InputStream in = Files.newInputStream(file)) {
            TextFiles.open(in).transferTo(text);
        }
        return new SeriesFile(file, underlying).entries(text.toString());
    }

    private List<Entry> entries(String text) {
        List<Line> lines = linesOf(text, delimiterOf(text));
        for (int i = 0; i < lines.size(); i++) {
            Line first = lines.get(i);
            List<Line> rows = lines.subList(i + 1, lines.size());
            int osi = IntStream.range(0, first.cells.size())
                    .filter(column -> OSI.matcher(first.cell(column)).matches())
                    .findFirst()
                    .orElse(-1);
            if (osi >= 0) {
                return symbols(lines.subList(i, lines.size()), osi);
            }
            boolean hasParts =
                    first.find(EXPIRY_COLUMN) >= 0 && first.find(STRIKE_COLUMN) >= 0 && first.find(TYPE_COLUMN) >= 0;
            int named = first.find(OSI_COLUMN) >= 0 ? first.find(OSI_COLUMN) : first.find(SYMBOL_COLUMN);
            boolean symbolsFollow = named >= 0
                    && rows.stream()
                            .limit(20)
                            .anyMatch(row -> OSI.matcher(row.cell(named)).matches());
            if (hasParts && !symbolsFollow && !rows.isEmpty()) {
                return parts(first, rows);
            }
            // A title may have a header's word in it, but then no symbol is on the very next line, or a fuller header
            // is.
            if (symbolsFollow && rows.get(0).find(OSI_COLUMN + "|" + SYMBOL_COLUMN) < 0) {
                return symbols(rows, named);
            }
        }
        throw new InputException(
                file,
                1,
                "there are no series: it needs a column of OSI symbols, or columns headed expiry, strike and type");
    }

    private List<Entry> symbols(List<Line> rows, int column) {
        return each(rows, row -> Osi.parse(withoutPrefix(row.cell(column).toUpperCase(Locale.ROOT))));
    }

    /** Some vendors put one of these before a symbol. */
    private static String withoutPrefix(String symbol) {
        return symbol.substring(symbol.startsWith("O:") ? 2 : symbol.startsWith(".") ? 1 : 0);
    }

    private List<Entry> parts(Line header, List<Line> rows) {
        int expiry = header.find(EXPIRY_COLUMN);
        int strike = header.find(STRIKE_COLUMN);
        int type = header.find(TYPE_COLUMN);
        int root = header.find("(option)?root(symbol)?") >= 0
                ? header.find("(option)?root(symbol)?")
                : header.find(SYMBOL_COLUMN + "|underlying(symbol)?");
        Dates dates = new Dates(rows.stream().map(row -> row.cell(expiry)).toList());
        return each(rows, row -> {
            String name = row.cell(root).isEmpty() ? underlying : row.cell(root);
            Osi option = new Osi(
                    name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", ""),
                    dates.parse(row.cell(expiry)),
                    isCall(row.cell(type)),
                    strike(row.cell(strike)));
            if (!option.hasSymbol()) {
                throw new IllegalArgumentException("an OSI symbol cannot express this expiry or strike");
            }
            return option;
        });
    }

    private List<Entry> each(List<Line> rows, Function<Line, Osi> reader) {
        return rows.stream()
                .map(row -> {
                    try {
                        return new Entry(reader.apply(row).symbol(), row.number);
                    } catch (IllegalArgumentException e) {
                        throw new InputException(file, row.number, String.valueOf(e.getMessage()));
                    }
                })
                .toList();
    }

    private static boolean isCall(String type) {
        if (!type.matches("(?i)c|calls?|p|puts?")) {
            throw new IllegalArgumentException("the type '" + type + "' is neither call nor put");
        }
        return type.matches("(?i)c.*");
    }

    /** A comma is a decimal point unless just three digits follow it, when it could as well be a thousands mark. */
    private static long strike(String typed) {
        String digits = typed.replaceAll("[$\\s\\u00a0]", "");
        if (digits.matches("\\d{1,2},\\d{3}")) {
            throw new IllegalArgumentException(
                    "the strike '" + typed + "' could have a decimal comma or a thousands mark; write it with neither");
        }
        boolean decimalComma = digits.lastIndexOf(',') > digits.lastIndexOf('.');
        String number = decimalComma ? digits.replace(".", "").replace(',', '.') : digits.replace(",", "");
        boolean scientific = number.matches("\\d(\\.\\d+)?[eE][-+]?\\d{1,2}");
        return Price.parse(
                scientific ? new BigDecimal(number).stripTrailingZeros().toPlainString() : number);
    }

    /**
     * The last row says, since a title may have any punctuation. A comma may also be a decimal point, so it is the last
     * choice.
     */
    private static char delimiterOf(String text) {
        String last = text.lines()
                .filter(line -> !line.isBlank())
                .reduce("", (earlier, later) -> later)
                .replaceAll("\"[^\"]*\"", "");
        return (char) "\t;|"
                .chars()
                .filter(each -> last.indexOf(each) >= 0)
                .findFirst()
                .orElse(',');
    }

    private List<Line> linesOf(String text, char delimiter) {
        List<Line> lines = new ArrayList<>();
        long done = 0;
        try (CSVParser parser = CSVParser.parse(
                text,
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(delimiter)
                        .setIgnoreEmptyLines(false)
                        .setIgnoreSurroundingSpaces(true)
                        .setTrailingData(true)
                        .get())) {
            for (CSVRecord row : parser) {
                List<String> cells = row.stream()
                        .map(cell -> cell.replace('\u00a0', ' ').strip())
                        .toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())
                        && !cells.get(0).startsWith("#")) {
                    lines.add(new Line(cells, done + 1));
                }
                done = parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file, done + 1, "a quotation mark is never closed");
        }
        return lines;
    }
}
