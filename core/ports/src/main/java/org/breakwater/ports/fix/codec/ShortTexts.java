package org.breakwater.ports.fix.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.agrona.collections.Hashing;

/** Makes strings of values, and remembers the short ones, since names and codes come again and again. */
final class ShortTexts {
    private static final int BITS = 8;

    private final long[] words = new long[1 << BITS];
    private final String[] texts = new String[1 << BITS];

    String of(byte[] bytes, int from, int to) {
        long word = Bytes.word(bytes, from, to);
        int place = Hashing.hash(word, words.length - 1);
        if (word == 0 || words[place] != word) {
            String text = new String(bytes, from, to - from, ISO_8859_1);
            if (word == 0) {
                return text;
            }
            words[place] = word;
            texts[place] = text;
        }
        return texts[place];
    }
}
