package org.breakwater.engine.reference;

/** A definition is malformed or contradicts what is listed. It has changed nothing. */
public final class BadDefinitionException extends Exception {
    private static final long serialVersionUID = 1;

    public BadDefinitionException(String message) {
        super(message);
    }
}
