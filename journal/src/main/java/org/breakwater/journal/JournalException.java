package org.breakwater.journal;

/** The folder cannot be used as asked: it is no journal, is in use, or is of a newer format. */
public class JournalException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public JournalException(String message) {
        super(message);
    }
}
