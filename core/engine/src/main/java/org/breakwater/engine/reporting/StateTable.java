package org.breakwater.engine.reporting;

import java.util.Arrays;
import java.util.List;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.records.TradingState;
import org.jspecify.annotations.Nullable;

/** A trading state, or none, for each series, in a byte each. */
final class StateTable {
    private static final List<TradingState> STATES = List.of(TradingState.values());

    private byte[] codes = {};

    @Nullable
    TradingState get(int series) {
        return series < codes.length && codes[series] != 0 ? STATES.get(codes[series] - 1) : null;
    }

    @SuppressWarnings("EnumOrdinal") // A checkpoint is only a cache of one release's.
    void put(int series, TradingState state) {
        if (series >= codes.length) {
            codes = Arrays.copyOf(codes, series * 5 / 4 + 8);
        }
        codes[series] = (byte) (state.ordinal() + 1);
    }

    StateTable copy() {
        StateTable copy = new StateTable();
        copy.codes = codes.clone();
        return copy;
    }

    void save(Encoder out) {
        out.bytes("", codes);
    }

    void restore(Decoder saved) {
        codes = saved.takeBytes();
    }
}
