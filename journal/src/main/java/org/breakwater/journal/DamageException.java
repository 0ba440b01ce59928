package org.breakwater.journal;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import org.apiguardian.api.API;

/** Something that was recorded is missing or no longer reads as it was written. */
@API(status = STABLE)
public final class DamageException extends JournalException {
    private static final long serialVersionUID = 1;

    private final long sequence;

    @API(status = INTERNAL)
    public DamageException(Path file, long sequence, String cause) {
        super(file + ": at sequence " + sequence + ": " + cause);
        this.sequence = sequence;
    }

    @API(status = INTERNAL)
    public long sequence() {
        return sequence;
    }
}
