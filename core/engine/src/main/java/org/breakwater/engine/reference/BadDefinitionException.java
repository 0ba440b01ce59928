package org.breakwater.engine.reference;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** A definition is malformed or contradicts what is listed. It has changed nothing. */
@API(status = STABLE)
public final class BadDefinitionException extends Exception {
    private static final long serialVersionUID = 1;

    @API(status = INTERNAL)
    public BadDefinitionException(String message) {
        super(message);
    }
}
