package org.breakwater.ports.fix.requests;

import org.breakwater.engine.codec.ReusedArrays;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.ports.fix.codec.Fields;
import org.breakwater.ports.fix.codec.FixEncoder;
import org.breakwater.ports.fix.dialect.MemoTags;

/** Gathers a request's {@link MemoTags}. */
final class MemoWriter {
    /** For the tags that hold the member's own text, together. A live order keeps them in memory. */
    private static final int MAX_TEXT_BYTES = 160;
    /** The others hold codes and numbers, which only padding or repetition makes this long. */
    private static final int MAX_CODE_BYTES = 32;

    private static final int[] TAGS = MemoTags.OF_A_REQUEST.stream().toArray();

    private final FixEncoder memo = new FixEncoder();
    private final ReusedArrays arrays = new ReusedArrays();

    /** The next call may use the array again. */
    byte[] of(Fields request) throws RefusedException {
        memo.clear();
        int textBytes = 0;
        for (int tag : TAGS) {
            if (request.has(tag)) {
                if (MemoTags.TEXTS.get(tag)) {
                    textBytes += request.length(tag);
                } else if (request.length(tag) > MAX_CODE_BYTES) {
                    throw tooLong("tag " + tag + " has over " + MAX_CODE_BYTES + " bytes");
                }
                request.copy(tag, memo);
            }
        }
        if (textBytes > MAX_TEXT_BYTES) {
            throw tooLong(
                    "the values of tags 1, 58, 76, 439, 440 and 9861 have over " + MAX_TEXT_BYTES + " bytes together");
        }
        // Nothing follows the last value.
        return arrays.copyOf(memo.array(), memo.offset(), memo.length() - 1);
    }

    private static RefusedException tooLong(String text) {
        return new RefusedException(RejectReason.UNSUPPORTED, text);
    }
}
