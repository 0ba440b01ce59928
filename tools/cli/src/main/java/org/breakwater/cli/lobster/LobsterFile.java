package org.breakwater.cli.lobster;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Times;
import org.breakwater.replay.text.InputException;
import org.breakwater.replay.text.TextFiles;
import org.breakwater.sequencer.Exchange;
import org.jspecify.annotations.Nullable;

/** A LOBSTER message file: seconds after midnight Eastern, type, order id, size, price in ten-thousandths, and side. */
public final class LobsterFile {
    record Row(long timeNanos, int type, long order, int size, long price, Side side) {}

    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern SYMBOL = Pattern.compile("([A-Z0-9]{1,6})_");
    private static final Pattern SECONDS = Pattern.compile("(\\d{1,5})(?:\\.(\\d*))?");
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,18}");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\t]");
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
                day.atTime(LocalTime.NOON).atZone(Exchange.ZONE).toInstant().minus(Duration.ofHours(12)));
        long rows = 0;
        long number = 0;
        try (InputStream bytes = Files.newInputStream(file)) {
            BufferedReader lines = TextFiles.open(bytes);
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                number++;
                List<String> cells = SEPARATOR
                        .splitAsStream(line)
                        .map(cell -> cell.replace("\"", "").strip())
                        .toList();
                boolean header = rows == 0 && !cells.isEmpty() && cells.get(0).equalsIgnoreCase("time");
                if (!header && !cells.stream().allMatch(String::isEmpty)) {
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

    private Row row(List<String> cells, long midnight, long line) {
        if (cells.size() != COLUMNS) {
            throw new InputException(
                    file,
                    line,
                    "a row has 6 columns (time, type, order id, size, price, side), and this has " + cells.size());
        }
        Matcher seconds = SECONDS.matcher(cells.get(0));
        if (!seconds.matches() || Integer.parseInt(seconds.group(1)) >= 86_400) {
            throw new InputException(file, line, "the time '" + cells.get(0) + "' is not seconds after midnight");
        }
        long nanos = Long.parseLong((Objects.requireNonNullElse(seconds.group(2), "") + "000000000").substring(0, 9));
        int type = (int) whole(cells.get(1), "type", 0, 99, line);
        // A halt's row uses size and price for other things.
        long least = type >= 1 && type <= 4 ? 1 : -1;
        long side = whole(cells.get(5), "side", -1, 1, line);
        if (side == 0 && least > 0) {
            throw new InputException(file, line, "the side is 1 or -1, not 0");
        }
        return new Row(
                midnight + Long.parseLong(seconds.group(1)) * Times.SECOND + nanos,
                type,
                whole(cells.get(2), "order id", -1, 999_999_999_999L, line),
                (int) whole(cells.get(3), "size", least, Integer.MAX_VALUE, line),
                whole(cells.get(4), "price", least, Long.MAX_VALUE, line),
                side > 0 ? Side.BUY : Side.SELL);
    }

    private long whole(String cell, String column, long least, long most, long line) {
        if (!WHOLE.matcher(cell).matches()) {
            throw new InputException(file, line, "the " + column + " '" + cell + "' is not a whole number");
        }
        long value = Long.parseLong(cell);
        if (value < least || value > most) {
            throw new InputException(file, line, "the " + column + " " + cell + " is out of range");
        }
        return value;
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
