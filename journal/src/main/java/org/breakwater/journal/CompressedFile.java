package org.breakwater.journal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** A new gzip file. As a segment, it holds records end to end. */
final class CompressedFile implements SegmentFile {
    static final String SUFFIX = ".gz";

    private static final int BUFFER_BYTES = 64 << 10;

    /** Several times as fast as gzip's usual level, for a file that is a little larger. */
    private static final int LEVEL = 3;

    final GZIPOutputStream out;

    private final Path file;

    CompressedFile(Path file) throws IOException {
        this.file = file;
        out =
                new GZIPOutputStream(
                        Channels.newOutputStream(PrivateFiles.open(file, StandardOpenOption.CREATE_NEW)),
                        BUFFER_BYTES) {
                    {
                        def.setLevel(LEVEL);
                    }
                };
    }

    static InputStream open(Path file) throws IOException {
        InputStream in = Files.newInputStream(file);
        try {
            return new BufferedInputStream(new GZIPInputStream(in, BUFFER_BYTES));
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    @Override
    public void append(byte[] header, byte[] payload, int offset, int length) throws IOException {
        out.write(header);
        out.write(payload, offset, length);
    }

    /** It can be read only from its start. */
    @Override
    public long lastIndex() {
        return 0;
    }

    /** Nothing can be added afterwards. */
    @Override
    public void force() throws IOException {
        out.finish();
        Disk.REAL.force(file);
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
