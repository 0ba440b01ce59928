package org.breakwater.config.text;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Path;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;

/** Opens the text files that people write. */
public final class TextFiles {
    private TextFiles() {}

    /**
     * As UTF-8, unless a byte-order mark says otherwise. Names and numbers are ASCII, so a comment or a title in
     * another encoding does no harm.
     */
    public static BufferedReader open(Path file) throws IOException {
        BOMInputStream bytes = BOMInputStream.builder()
                .setPath(file)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get();
        return new BufferedReader(new InputStreamReader(bytes, requireNonNullElse(bytes.getBOMCharsetName(), "UTF-8")));
    }

    public static String read(Path file) throws IOException {
        try (Reader text = open(file)) {
            return IOUtils.toString(text);
        }
    }
}
