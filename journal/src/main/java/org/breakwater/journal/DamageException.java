package org.breakwater.journal;

import java.nio.file.Path;

/** Something that was recorded is missing or no longer reads as it was written. */
public final class DamageException extends JournalException {
    private static final long serialVersionUID = 1;

    public DamageException(Path file, long sequence, String cause) {
        super(file + ": at sequence " + sequence + ": " + cause);
    }
}
