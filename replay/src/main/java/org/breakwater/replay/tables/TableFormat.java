package org.breakwater.replay.tables;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** How rows are written. */
public enum TableFormat {
    /** Lined up for people. */
    TABLE("text/plain", "txt"),
    CSV("text/csv", "csv"),
    /** One JSON object to a line, in which an empty column is null. */
    JSONL("application/jsonl", "jsonl");

    public final String mediaType;
    public final String extension;

    TableFormat(String mediaType, String extension) {
        this.mediaType = mediaType;
        this.extension = extension;
    }

    public Table table(List<String> columns, Writer out) throws IOException {
        return switch (this) {
            case TABLE -> new AlignedTable(columns, out);
            case CSV -> new CsvTable(columns, out);
            case JSONL -> new JsonLines(columns, out);
        };
    }

    public Table ofTrades(Writer out) throws IOException {
        return table(this == TABLE ? Trade.BRIEF_COLUMNS : Trade.COLUMNS, out);
    }
}
