package org.breakwater.cli.review;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.cluster.Node;
import org.breakwater.config.text.Counts;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.Day;
import org.breakwater.journal.copy.Backup;
import org.breakwater.journal.copy.JournalReceiver;
import org.breakwater.replay.review.Window;
import org.breakwater.replay.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description =
                "Copy a journal to a folder from which an exchange can start. The exchange may be running. Run again, it copies only what is new.",
        footer = "%nExample:%n  breakwater backup my-exchange/data --to backups/my-exchange")
public final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "A data directory, or one day's folder from it.")
    Path folder = Path.of("");

    @Option(
            names = "--to",
            required = true,
            paramLabel = "DEST",
            description = "A new folder, or an earlier backup of the same journal.")
    Path destination = Path.of("");

    @Option(
            names = "--last-input",
            paramLabel = "SEQ",
            description = "Copy nothing after this input. Whatever members were told of later is not in the copy.")
    long lastInput = Long.MAX_VALUE;

    @Option(
            names = "--afresh",
            description = "Begin a new backup, though the disk that DEST was on last time is not mounted.")
    boolean afresh;

    @Override
    public Integer call() throws IOException {
        Day first = Journals.daysIn(folder).get(0);
        if (Times.dateOrNull(first.name()) == null) {
            throw new InputException(
                    folder + " must be named for its day, such as 2030-01-07, to be part of a data directory");
        }
        if (lastInput < first.openingSequence()) {
            throw new InputException("--last-input: " + Window.extentOf(first));
        }
        if (Files.exists(destination) && Files.isSameFile(folder, destination)) {
            throw new InputException("--to: that is the folder to be copied");
        }
        if (Files.exists(destination.resolve(Node.FOLDER))) {
            throw new InputException(destination + " belongs to a node of a cluster; give a new folder");
        }
        BackupDisks disks = new BackupDisks(folder);
        if (!afresh) {
            disks.requireMounted(destination);
        }
        if (Day.findIn(destination).isEmpty() && disks.sharesTheSourcesDisk(destination)) {
            System.err.println("breakwater: warning: " + destination + " is on the same disk as " + folder
                    + ", and would be lost with it. If it has a disk of its own, see that it is mounted");
        }
        try {
            JournalReceiver.Added added = Backup.copy(folder, destination, lastInput);
            disks.remember(destination);
            if (Files.exists(folder.resolve(DataDirectory.IS_BACKUP))) {
                // After a restore, the copy is backed up to where it came from.
                new BackupDisks(destination).remember(folder);
            }
            System.out.printf(
                    "Copied %s, and began %s%n", Counts.of(added.inputs(), "input"), Counts.of(added.days(), "day"));
        } catch (DamageException e) {
            sayWhereItEnds();
            throw e;
        }
        sayWhereItEnds();
        if (lastInput == Long.MAX_VALUE) {
            DataDirectory.requireLatestDay(folder);
        }
        return ExitStatus.FINE;
    }

    private void sayWhereItEnds() {
        Day.findIn(destination).stream()
                .reduce((earlier, later) -> later)
                .ifPresent(last -> System.out.println("In " + destination + ", the last day " + Window.extentOf(last)));
    }
}
