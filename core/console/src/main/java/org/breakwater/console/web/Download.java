package org.breakwater.console.web;

import java.io.IOException;
import java.io.Writer;

/** An answer that is a file to save, and is written as it is sent. */
public record Download(String name, String mediaType, Content content) {
    /** What writes it. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }
}
