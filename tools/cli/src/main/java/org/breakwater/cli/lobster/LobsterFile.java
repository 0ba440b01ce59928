package org.breakwater.cli.lobster;

import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.breakwater.config.text.TextFiles;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Times;
import org.breakwater.replay.text.InputException;
import org.jspecify.annotations.Nullable;

/** A LOBSTER message file: seconds after midnight Eastern, type, order id, size, price in ten-thousandths, and side. */
public final class LobsterFile {
    record Row(long timeNanos, int type, long order, int size, long price, Side side) {}

    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern SYMBOL = Pattern.compile("([A-Z0-9]{1,6})_");
    /** With a point or an exponent too, as data frames and spreadsheets write numbers. */
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,18}(\\.\\d{0,30})?([eE][-+]?\\d{1,2})?");

    private static final BigDecimal SECONDS_IN_A_DAY = BigDecimal.valueOf(86_400);
    private static final int COLUMNS = 6;

    private final Path file;
    private final LocalDate day;

    public LobsterFile(Path file, @Nullable LocalDate day) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + (Files.exists(file) ? ": not a regular file" : ": no such file"));
        }
        this.file = file;
        this.day = day != null ? day : dayInName();
        if (this.day.getYear() < 2000 || this.day.getYear() > 2098) {
            throw new InputException(
                    file + ": the day must be in the years 2000 to 2098, which an OSI symbol can name");
        }
    }

    LocalDate day() {
        return day;
    }

    String symbol() {
        Matcher symbol = SYMBOL.matcher(String.valueOf(file.getFileName()));
        return symbol.lookingAt() ? symbol.group(1) : "STOCK";
    }

    /** Returns the number of rows. */
    long forEachRow(Consumer<Row> action) {
        // Counted back from noon, so that a change of the clocks in the small hours does not move the trading day.
        long midnight = Times.nanos(
                day.atTime(LocalTime.NOON).atZone(Times.ZONE).toInstant().minus(Duration.ofHours(12)));
        long rows = 0;
        long number = 0;
        try (BufferedReader lines = TextFiles.open(file)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                number++;
                List<String> cells = cellsOf(line);
                if (!cells.isEmpty() && !(rows == 0 && isHeading(cells))) {
                    action.accept(row(cells, midnight, number));
                    rows++;
                }
            }
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
        if (rows == 0) {
            throw new InputException(file + " has no rows");
        }
        return rows;
    }

    /**
     * A title or a header. A first row that is merely spoiled still has most of its numbers, and is not passed over.
     */
    private static boolean isHeading(List<String> cells) {
        return !NUMBER.matcher(cells.get(0)).matches()
                && cells.stream().filter(NUMBER.asMatchPredicate()).count() < COLUMNS / 2;
    }

    /** Where commas do not separate the cells they are decimal commas. Empty columns at either end are dropped. */
    private static List<String> cellsOf(String line) {
        String commas = line.contains(";") || line.contains("\t")
                ? line.replace(',', '.').replace(';', ',').replace('\t', ',')
                : line;
        List<String> cells = new ArrayList<>(Stream.of(commas.split(",", -1))
                .map(cell -> cell.replace("\"", "").strip())
                .toList());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        while (cells.size() > COLUMNS && cells.get(0).isEmpty()) {
            cells.remove(0);
        }
        return cells;
    }

    private Row row(List<String> cells, long midnight, long line) {
        if (cells.size() != COLUMNS) {
            throw new InputException(
                    file,
                    line,
                    "a row has 6 columns (time, type, order id, size, price, side), and this has " + cells.size());
        }
        BigDecimal seconds = NUMBER.matcher(cells.get(0)).matches() ? new BigDecimal(cells.get(0)) : SECONDS_IN_A_DAY;
        if (seconds.signum() < 0 || seconds.compareTo(SECONDS_IN_A_DAY) >= 0) {
            throw new InputException(file, line, "the time '" + cells.get(0) + "' is not seconds after midnight");
        }

        int type = (int) whole(cells.get(1), "type", 0, 99, line);
        // A halt's row uses size and price for other things.
        long least = type >= 1 && type <= 4 ? 1 : -1;
        long side = whole(cells.get(5), "side", -1, 1, line);
        if (side == 0 && least > 0) {
            throw new InputException(file, line, "the side is 1 or -1, not 0");
        }
        return new Row(
                midnight + seconds.multiply(BigDecimal.valueOf(Times.SECOND)).longValue(),
                type,
                whole(cells.get(2), "order id", -1, 999_999_999_999L, line),
                (int) whole(cells.get(3), "size", least, Integer.MAX_VALUE, line),
                whole(cells.get(4), "price", least, Long.MAX_VALUE, line),
                side > 0 ? Side.BUY : Side.SELL);
    }

    private long whole(String cell, String column, long least, long most, long line) {
        if (!NUMBER.matcher(cell).matches()
                || new BigDecimal(cell).stripTrailingZeros().scale() > 0) {
            throw new InputException(file, line, "the " + column + " '" + cell + "' is not a whole number");
        }
        BigDecimal value = new BigDecimal(cell);
        if (value.compareTo(BigDecimal.valueOf(least)) < 0 || value.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw new InputException(file, line, "the " + column + " " + cell + " is out of range");
        }
        return value.longValue();
    }

    private LocalDate dayInName() {
        Matcher name = DAY.matcher(String.valueOf(file.getFileName()));
        try {
            return LocalDate.parse(name.find() ? name.group() : "");
        } catch (DateTimeParseException e) {
            throw new InputException(
                    file + ": the name has no day, as in AAPL_2012-06-21_message.csv; give one with --day");
        }
    }
}
