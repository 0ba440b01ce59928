package org.breakwater.journal;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** The folder cannot be used as asked: it is no journal, is in use, or is of a newer format. */
@API(status = STABLE)
public class JournalException extends RuntimeException {
    private static final long serialVersionUID = 1;

    @API(status = INTERNAL)
    public JournalException(String message) {
        super(message);
    }
}
