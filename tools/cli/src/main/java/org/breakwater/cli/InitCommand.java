package org.breakwater.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAdjusters;
import java.util.concurrent.Callable;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.ports.fix.codec.Dictionary;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.SystemClock;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Write a commented exchange file to start from.",
        footer = "%nExample:%n  breakwater init my-exchange")
public final class InitCommand implements Callable<Integer> {
    /** Of the series in the jar's file, which the manual's examples name too. */
    private static final LocalDate EXPIRY = LocalDate.of(2030, 1, 18);

    private static final DateTimeFormatter YYMMDD = DateTimeFormatter.ofPattern("uuMMdd");

    @Parameters(paramLabel = "FOLDER", description = "Where to write it; made if it is missing.")
    Path folder = Path.of("");

    /** Copies one of the jar's files, unless the folder has one of that name. */
    public static Path copyResource(String resource, Path folder) throws IOException {
        Path file = folder.resolve(resource.replaceFirst(".*/", ""));
        if (!Files.exists(file)) {
            try (InputStream in = InitCommand.class.getResourceAsStream(resource)) {
                Files.copy(in, Files.createDirectories(folder).resolve(file.getFileName()));
            }
        }
        return file;
    }

    /** The third Friday. */
    public static LocalDate monthlyExpiry(YearMonth month) {
        return month.atDay(1).with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.FRIDAY));
    }

    @Override
    public Integer call() throws IOException {
        if (Files.exists(folder.resolve("exchange.yaml"))) {
            throw new InputException(folder.resolve("exchange.yaml") + " is already there, and was left as it is");
        }
        Path file = copyResource("exchange.yaml", folder);
        Files.writeString(
                file,
                Files.readString(file).replace(YYMMDD.format(EXPIRY), YYMMDD.format(unexpired(SystemClock.today()))));
        Path dictionary = copyResource("/" + Dictionary.FILE, folder);
        System.out.printf("Wrote %s, and %s for members' FIX engines. Next:%n", file, dictionary);
        System.out.printf("  breakwater passwd AFIX --config %s%n", file);
        System.out.printf("  breakwater passwd ops --config %s%n", file);
        System.out.printf("  breakwater run --config %s --data %s%n", file, folder.resolve("data"));
        return ExitStatus.FINE;
    }

    private static LocalDate unexpired(LocalDate today) {
        return today.plusDays(7).isBefore(EXPIRY) ? EXPIRY : monthlyExpiry(YearMonth.of(today.getYear() + 3, 1));
    }
}
