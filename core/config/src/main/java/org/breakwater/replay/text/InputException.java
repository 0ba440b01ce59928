package org.breakwater.replay.text;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.apiguardian.api.API;

/** A user's mistake. The message is one line, and names the file, line and cause where there are such. */
@API(status = STABLE)
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    @API(status = INTERNAL)
    public InputException(String message) {
        super(message.replaceAll("\\p{Cntrl}+", " "));
    }

    @API(status = INTERNAL)
    public InputException(Path file, long line, String cause) {
        this(file + ":" + line + ": " + cause);
    }

    @API(status = INTERNAL)
    public static InputException of(Path file, IOException cause) {
        return new InputException(file + ": " + describe(cause));
    }

    @API(status = INTERNAL)
    public static String describe(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "a file is already there";
        }
        return String.valueOf(cause instanceof FileSystemException named ? named.getReason() : cause.getMessage());
    }
}
