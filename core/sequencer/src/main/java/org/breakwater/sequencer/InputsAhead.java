package org.breakwater.sequencer;

import com.lmax.disruptor.RingBuffer;
import java.util.stream.Stream;
import org.breakwater.engine.Engine;
import org.breakwater.engine.Lookahead;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.input.Input;

/** Decodes a batch's next few inputs together, so that the engine can wait for the memory of all of them at once. */
final class InputsAhead {
    private static final int MOST = 24;
    private static final int MOST_BYTES = 4 << 10;

    private final byte[] slots;
    private final Lookahead lookahead;
    private final Decoder[] decoders = Stream.generate(Decoder::new).limit(MOST).toArray(Decoder[]::new);
    private final Input[] inputs = new Input[MOST];
    private int count;
    private int taken;

    InputsAhead(byte[] slots, Engine engine) {
        this.slots = slots;
        lookahead = new Lookahead(engine);
    }

    /** Reads some of the inputs after one position, up to another, and returns the position that it has got to. */
    long read(RingBuffer<Slot> ring, long after, long last) {
        long position = after;
        count = 0;
        taken = 0;
        for (int bytes = 0; position < last && count < MOST && bytes < MOST_BYTES; ) {
            Slot slot = ring.get(position + 1);
            position += slot.count;
            bytes += slot.length;
            if (slot.length > 0) {
                inputs[count] = decode(decoders[count], slot);
                lookahead.add(inputs[count++]);
            }
        }
        lookahead.read();
        return position;
    }

    /** The input in the next slot that has one. */
    Input take(Slot slot) {
        return taken < count ? inputs[taken++] : decode(decoders[0], slot);
    }

    private Input decode(Decoder decoder, Slot slot) {
        return decoder.wrap(slots, slot.offset, slot.length).nextInput();
    }
}
