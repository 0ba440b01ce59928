package org.breakwater.replay.tables;

import java.io.IOException;
import java.util.Map;

/** Takes rows, and writes them. Closing it writes what it has held back, and leaves its writer open. */
public interface Table extends AutoCloseable {
    /** A column that the row lacks is empty. */
    void add(Map<String, Object> row);

    @Override
    default void close() throws IOException {}
}
