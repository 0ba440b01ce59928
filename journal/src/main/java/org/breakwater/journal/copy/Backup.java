package org.breakwater.journal.copy;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.JournalException;

/** Copies a journal, which may be in use, to a folder from which an exchange can start. That start is a restore. */
public final class Backup {
    private Backup() {}

    /**
     * Copies what the destination lacks, up to an input.
     *
     * @throws JournalException if the destination is in use, or holds some other journal
     * @throws DamageException if the source is damaged. What comes before the damage has been copied
     */
    public static JournalReceiver.Added copy(Path source, Path destination, long lastInput) throws IOException {
        try (DataDirectory data = DataDirectory.lock(destination)) {
            JournalSender sender = senderTo(data, source);
            data.markAsBackup();
            Pipe pipe = Pipe.open();
            FutureTask<JournalReceiver.Added> receiving = new FutureTask<>(() -> {
                try (InputStream in = Channels.newInputStream(pipe.source())) {
                    return JournalReceiver.receive(in, data);
                }
            });
            new Thread(receiving, "breakwater-backup").start();
            try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
                sender.send(lastInput, out);
            } catch (IOException | RuntimeException e) {
                // If the receiver failed first, that is why the pipe broke.
                try {
                    outcomeOf(receiving);
                } catch (EOFException cutOff) {
                    e.addSuppressed(cutOff);
                }
                throw e;
            }
            return outcomeOf(receiving);
        }
    }

    private static JournalSender senderTo(DataDirectory data, Path source) {
        Tip tip = Tip.of(data);
        try {
            return new JournalSender(source, tip);
        } catch (DamageException e) {
            throw e;
        } catch (JournalException e) {
            throw new JournalException(data.folder() + " is not an earlier copy of " + source + ": " + e.getMessage()
                    + "; give a new folder");
        }
    }

    private static JournalReceiver.Added outcomeOf(Future<JournalReceiver.Added> receiving) throws IOException {
        try {
            return receiving.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            throw new CompletionException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        }
    }
}
