package org.breakwater.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.CompletionException;
import org.breakwater.cli.ctl.CtlCommand;
import org.breakwater.cli.review.ArchiveCommand;
import org.breakwater.cli.review.BackupCommand;
import org.breakwater.cli.review.DumpCommand;
import org.breakwater.cli.review.ExplainCommand;
import org.breakwater.cli.review.ExportCommand;
import org.breakwater.cli.review.ExtractCommand;
import org.breakwater.cli.review.ReportCommand;
import org.breakwater.cli.review.ReviewCommand;
import org.breakwater.cli.review.StateCommand;
import org.breakwater.cli.review.StatsCommand;
import org.breakwater.cli.review.TradesCommand;
import org.breakwater.cli.review.VerifyCommand;
import org.breakwater.cli.review.WhatIfCommand;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.cli.terminal.Stop;
import org.breakwater.cli.terminal.Utf8;
import org.breakwater.cluster.ClusterFailure;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.JdkOpener;
import org.breakwater.journal.JournalException;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Errors;
import org.breakwater.sequencer.Release;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** Results go to standard output, and all else to standard error. A user's mistake gets one line. */
@Command(
        name = "breakwater",
        description = "An event-sourced options exchange core.",
        subcommands = {
            DemoCommand.class,
            InitCommand.class,
            CheckCommand.class,
            PasswdCommand.class,
            TokenCommand.class,
            RunCommand.class,
            CtlCommand.class,
            ImportCommand.class,
            BackupCommand.class,
            ArchiveCommand.class,
            ReviewCommand.class,
            VerifyCommand.class,
            TradesCommand.class,
            StatsCommand.class,
            DumpCommand.class,
            StateCommand.class,
            ExplainCommand.class,
            WhatIfCommand.class,
            ReportCommand.class,
            ExtractCommand.class,
            ExportCommand.class,
            ScenarioCommand.class,
            BenchCommand.class,
            CompletionCommand.class
        },
        footer = {
            "%nExit status: 0 fine, 1 a check found a difference or damage, 2 the input or the call was wrong.",
            "%nExample:%n  breakwater demo --for 10s"
        })
public final class Breakwater {

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Breakwater() {}

    public static CommandLine commands() {
        return new CommandLine(new Breakwater())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(Path.class, Breakwater::pathOf)
                .setUsageHelpWidth(110)
                .setParameterExceptionHandler(
                        (mistake, unused) -> complain(WrongCall.describe(mistake), ExitStatus.MISTAKE))
                .setExecutionExceptionHandler(Breakwater::failed);
    }

    public static void main(String[] arguments) {
        JdkOpener.quietUnsafe();
        Utf8.useForOutput();
        // Chronicle wants JNA only to pin threads, which we never do. Unpacking it would need a writable temporary
        // folder.
        System.setProperty("jna.nounpack", "true");
        CommandLine command = commands();
        command.getCommandSpec().version("breakwater " + Release.VERSION);
        if (arguments.length == 0) {
            command.usage(System.err);
            Stop.exit(ExitStatus.MISTAKE);
        }
        int status = ExitStatus.FAILURE;
        try {
            status = command.execute(Utf8.arguments(arguments));
        } catch (IOException e) {
            status = complain(
                    "an argument is not text in this locale; give it in UTF-8, with LC_ALL=C.UTF-8",
                    ExitStatus.MISTAKE);
        } catch (Error e) {
            Errors.escalate(e);
            LoggerFactory.getLogger(Breakwater.class).error("Stopped by a failure", e);
        } finally {
            Stop.exit(status);
        }
    }

    private static int failed(Exception failure, CommandLine command, ParseResult call) {
        Throwable cause = failure instanceof UncheckedIOException || failure instanceof CompletionException
                ? failure.getCause()
                : failure;
        if (cause instanceof DamageException || cause instanceof ClusterFailure) {
            return complain(cause.getMessage(), ExitStatus.DIFFERENCE);
        }
        if (cause instanceof FileSystemException file) {
            return complain(file.getFile() + ": " + InputException.describe(file), ExitStatus.MISTAKE);
        }

        if (cause instanceof InputException || cause instanceof JournalException || cause instanceof IOException) {
            return complain(cause.getMessage(), ExitStatus.MISTAKE);
        }
        LoggerFactory.getLogger(Breakwater.class).error("Stopped by a failure", cause);
        return ExitStatus.FAILURE;
    }

    private static Path pathOf(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException(
                    "Java cannot open '" + name + "' in this locale; set LC_ALL=C.UTF-8");
        }
    }

    private static int complain(@Nullable String message, int status) {
        System.err.println("breakwater: " + message);
        return status;
    }
}
