package org.breakwater.ports.wire;

import java.util.Arrays;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Phase;
import org.jspecify.annotations.Nullable;

/** A phase, or none, for each series, in a byte each. */
final class PhaseTable {
    private byte[] codes = {};

    @Nullable
    Phase get(int series) {
        return series < codes.length && codes[series] != 0 ? Phase.WORDS.ofCode(codes[series]) : null;
    }

    boolean is(int series, Phase phase) {
        return series < codes.length && codes[series] == phase.code();
    }

    void put(int series, @Nullable Phase phase) {
        if (series >= codes.length) {
            codes = Arrays.copyOf(codes, series * 5 / 4 + 8);
        }
        codes[series] = (byte) (phase == null ? 0 : phase.code());
    }

    PhaseTable copy() {
        PhaseTable copy = new PhaseTable();
        copy.codes = codes.clone();
        return copy;
    }

    void clear() {
        codes = new byte[0];
    }

    void save(Encoder out) {
        out.bytes("", codes);
    }

    void restore(Decoder saved) {
        codes = saved.takeBytes();
    }
}
