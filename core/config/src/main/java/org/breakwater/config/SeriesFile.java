package org.breakwater.config;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.breakwater.config.text.TextFiles;
import org.breakwater.engine.messages.Osi;
import org.breakwater.replay.text.InputException;

/**
 * A class's series as people export them: columns of OSI symbols, or of expiry, strike and type, under any title. A row
 * may hold a call and a put side by side.
 */
final class SeriesFile {
    /** One series, and the line that it is on. */
    record Symbol(String symbol, long line) {}

    private record Line(List<String> cells, long number) {
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        int find(String names) {
            return findAll(names).stream().findFirst().orElse(-1);
        }

        List<Integer> findAll(String names) {
            return columns(cell ->
                    cell.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "").matches(names));
        }

        List<Integer> columns(Predicate<String> test) {
            return IntStream.range(0, cells.size())
                    .filter(i -> test.test(cell(i)))
                    .boxed()
                    .toList();
        }
    }

    private static final String OSI_COLUMN =
            "(osi|occ)(symbol|code|key)?|(option|contract)(symbol|name)|series|contract";
    private static final String SYMBOL_COLUMN = "symbol|ticker";
    private static final String EXPIRY_COLUMN = "(exp|expiry|expiration|expires|maturity)(date)?";
    private static final String STRIKE_COLUMN = "strike(price)?";
    private static final String TYPE_COLUMN = "(option|contract)?type|right|cp|pc|callput|putcall|callorput|putorcall";
    private static final Predicate<String> OSI =
            Pattern.compile("(?i)(O:|\\.)?[A-Z0-9]{1,6} *\\d{6}[CP]\\d{8}").asMatchPredicate();
    private static final Predicate<String> TYPE =
            Pattern.compile("(?i)c|calls?|p|puts?").asMatchPredicate();
    private static final Predicate<String> BLANK =
            Pattern.compile("-*|(?i)n/?a").asMatchPredicate();
    private static final int MAX_CHARACTERS = 128 << 20;

    private final Path file;
    private final String underlying;

    private final char delimiter;

    private SeriesFile(Path file, String underlying, char delimiter) {
        this.delimiter = delimiter;
        this.file = file;
        this.underlying = underlying;
    }

    static List<Symbol> read(Path file, String underlying) throws IOException {
        if (Files.size(file) > MAX_CHARACTERS) {
            throw new InputException(file + ": a series file is at most 128 MiB");
        }
        String text = TextFiles.read(file);
        return new SeriesFile(file, underlying, delimiterOf(text)).entries(text);
    }

    private List<Symbol> entries(String text) {
        List<Line> lines = linesOf(text);
        for (int i = 0; i < lines.size(); i++) {
            Line first = lines.get(i);
            List<Line> rows = lines.subList(i + 1, lines.size());
            if (first.cells.stream().anyMatch(OSI)) {
                return symbols(lines.subList(i, lines.size()));
            }
            boolean hasParts = first.find(EXPIRY_COLUMN) >= 0
                    && first.find(STRIKE_COLUMN) >= 0
                    && (first.find(TYPE_COLUMN) >= 0 || hasBothTypes(first));
            boolean named = first.find(OSI_COLUMN + "|" + SYMBOL_COLUMN + "|calls?|puts?") >= 0;
            boolean symbolsFollow = named
                    && rows.stream()
                            .limit(20)
                            .anyMatch(row -> row.cells.stream().anyMatch(OSI));
            if (hasParts && !symbolsFollow && !rows.isEmpty()) {
                return parts(first, rows);
            }
            // A title may have a header's word in it, but then no symbol is on the very next line, or a fuller header
            // is.
            if (symbolsFollow
                    && rows.get(0).find(String.join("|", OSI_COLUMN, SYMBOL_COLUMN, STRIKE_COLUMN, "calls?|puts?"))
                            < 0) {
                return symbols(rows);
            }
        }
        throw new InputException(
                file,
                1,
                "there are no series: it needs a column of OSI symbols, or columns headed expiry, strike and type");
    }

    /** From every column that has one anywhere. A row may leave some of them empty. */
    private List<Symbol> symbols(List<Line> rows) {
        int width = rows.stream().mapToInt(row -> row.cells.size()).max().orElse(0);
        int[] columns = IntStream.range(0, width)
                .filter(column -> rows.stream().anyMatch(row -> OSI.test(row.cell(column))))
                .toArray();
        return each(rows, row -> {
            List<String> symbols = new ArrayList<>(columns.length);
            for (int column : columns) {
                if (row.cell(column).length() > Osi.TAIL_LENGTH || !BLANK.test(row.cell(column))) {
                    symbols.add(symbolIn(row.cell(column)));
                }
            }
            return symbols.isEmpty() ? List.of(symbolIn(row.cell(columns[0]))) : symbols;
        });
    }

    private static String symbolIn(String cell) {
        String symbol = withoutPrefix(cell.toUpperCase(Locale.ROOT));
        Osi.parse(symbol);
        return Osi.unpadded(symbol);
    }

    /** Some vendors put one of these before a symbol. */
    private static String withoutPrefix(String symbol) {
        return symbol.substring(symbol.startsWith("O:") ? 2 : symbol.startsWith(".") ? 1 : 0);
    }

    /** A chain with a call and a put on each row says so in its headings, such as "Call Bid" and "Put Bid". */
    private static boolean hasBothTypes(Line header) {
        return header.find("calls?(?!(or)?put).*") >= 0 && header.find("puts?(?!(or)?call).*") >= 0;
    }

    private List<Symbol> parts(Line header, List<Line> rows) {
        List<Integer> expiries = header.findAll(EXPIRY_COLUMN);
        List<Integer> strikes = header.findAll(STRIKE_COLUMN);
        List<Integer> types = typeColumns(header, rows);
        int root = header.find("(option)?root(symbol)?") >= 0
                ? header.find("(option)?root(symbol)?")
                : header.find(SYMBOL_COLUMN + "|underlying(symbol)?");
        Dates dates =
                new Dates(rows.stream().map(row -> row.cell(expiries.get(0))).toList());
        Strikes amounts = new Strikes(
                rows.stream().map(row -> row.cell(strikes.get(0))).toList(),
                rows.stream().flatMap(row -> row.cells.stream()),
                delimiter == ';');
        return each(rows, row -> {
            List<String> sides = types.isEmpty()
                    ? List.of("call", "put")
                    : types.stream().map(row::cell).toList();
            boolean hasNone = sides.stream().allMatch(String::isEmpty);
            return IntStream.range(0, sides.size())
                    .filter(side -> hasNone || !sides.get(side).isEmpty())
                    .mapToObj(side -> option(
                                    row.cell(root).isEmpty() ? underlying : row.cell(root),
                                    dates.parse(row.cell(expiries.get(expiries.size() == sides.size() ? side : 0))),
                                    isCall(sides.get(side)),
                                    amounts.parse(row.cell(strikes.get(strikes.size() == sides.size() ? side : 0))))
                            .symbol())
                    .toList();
        });
    }

    /** Another column may be headed "Type" too, and hold a word such as "American". */
    private static List<Integer> typeColumns(Line header, List<Line> rows) {
        List<Integer> headed = header.findAll(TYPE_COLUMN);
        List<Integer> used = headed.stream()
                .filter(column -> rows.stream().anyMatch(row -> TYPE.test(row.cell(column))))
                .toList();
        return used.isEmpty() ? headed : used;
    }

    private static Osi option(String root, LocalDate expiry, boolean call, long strike) {
        Osi option = new Osi(root.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", ""), expiry, call, strike);
        if (!option.hasSymbol()) {
            throw new IllegalArgumentException("an OSI symbol cannot express this expiry or strike");
        }
        return option;
    }

    private List<Symbol> each(List<Line> rows, Function<Line, List<String>> reader) {
        List<Symbol> entries = new ArrayList<>();
        for (Line row : rows) {
            try {
                List<String> symbols = reader.apply(row);
                for (int i = 0; i < symbols.size(); i++) {
                    if (symbols.indexOf(symbols.get(i)) == i) {
                        entries.add(new Symbol(symbols.get(i), row.number));
                    }
                }
            } catch (IllegalArgumentException e) {
                throw new InputException(file, row.number, String.valueOf(e.getMessage()));
            }
        }
        return entries;
    }

    private static boolean isCall(String type) {
        if (!TYPE.test(type)) {
            throw new IllegalArgumentException("the type '" + type + "' is neither call nor put");
        }
        return type.matches("(?i)c.*");
    }

    /**
     * The last row says, since a title may have any punctuation. A comma may also be a decimal point, so it is the last
     * choice.
     */
    private static char delimiterOf(String text) {
        int end = text.stripTrailing().length();
        int start = 1 + Math.max(text.lastIndexOf('\n', end - 1), text.lastIndexOf('\r', end - 1));
        String last = text.substring(start).lines().findFirst().orElse("").replaceAll("\"[^\"]*\"", "");
        return (char) "\t;|"
                .chars()
                .filter(each -> last.indexOf(each) >= 0)
                .findFirst()
                .orElse(',');
    }

    private List<Line> linesOf(String text) {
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
                List<String> cells = Arrays.asList(row.values());
                cells.replaceAll(cell -> cell.replace('\u00a0', ' ').strip());
                if (Collections.frequency(cells, "") < cells.size()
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
