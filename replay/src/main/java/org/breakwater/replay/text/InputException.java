package org.breakwater.replay.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A user's mistake. The message is one line, and names the file, line and cause where there are such. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message.replaceAll("\\p{Cntrl}+", " "));
    }

    public InputException(Path file, long line, String cause) {
        this(file + ":" + line + ": " + cause);
    }

    public static InputException of(Path file, IOException cause) {
        return new InputException(file + ": " + describe(cause));
    }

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
