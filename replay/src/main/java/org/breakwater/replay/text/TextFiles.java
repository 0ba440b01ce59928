package org.breakwater.replay.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Opens text however it was saved: UTF-8 with or without a byte-order mark, UTF-16, or Windows-1252. */
public final class TextFiles {
    private static final int SAMPLE_BYTES = 1 << 20;

    private TextFiles() {}

    public static BufferedReader open(InputStream file) throws IOException {
        InputStream in = new BufferedInputStream(file, SAMPLE_BYTES);
        in.mark(SAMPLE_BYTES);
        byte[] sample = in.readNBytes(SAMPLE_BYTES);
        in.reset();
        BufferedReader reader = new BufferedReader(new InputStreamReader(in, charsetOf(sample)));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    private static Charset charsetOf(byte[] sample) {
        if (sample.length >= 2 && (sample[0] == 0 || (sample[0] == (byte) 0xfe && sample[1] == (byte) 0xff))) {
            return StandardCharsets.UTF_16BE;
        }
        if (sample.length >= 2 && (sample[1] == 0 || (sample[0] == (byte) 0xff && sample[1] == (byte) 0xfe))) {
            return StandardCharsets.UTF_16LE;
        }
        boolean whole = sample.length < SAMPLE_BYTES;
        boolean valid = !UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(sample), CharBuffer.allocate(sample.length), whole)
                .isError();
        return valid ? UTF_8 : Charset.forName("windows-1252");
    }
}
