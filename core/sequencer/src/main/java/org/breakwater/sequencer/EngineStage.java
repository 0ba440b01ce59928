package org.breakwater.sequencer;

import com.lmax.disruptor.EventHandler;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Roll;
import org.breakwater.engine.messages.input.TakeSnapshot;
import org.breakwater.journal.LogWriter;

/**
 * The one thread that owns the engine. It decodes each input from the very bytes that were journaled, as a replay will.
 */
final class EngineStage implements EventHandler<Slot> {
    private final byte[] slots;
    private final Engine engine;
    private final Output output;
    private final Recorder recorder;
    private LogWriter events;
    private final Runnable afterBatch;
    private final Decoder decoder = new Decoder();

    private volatile long recorded;
    private volatile long nextDeadline;

    EngineStage(byte[] slots, Replay recovered, Recorder recorder, Runnable afterBatch) {
        this.slots = slots;
        this.engine = recovered.engine();
        this.output = recovered.output();
        this.recorder = recorder;
        this.events = recorder.events();
        this.afterBatch = afterBatch;
        this.recorded = recovered.sequence();
        this.nextDeadline = engine.nextDeadline();
    }

    /** The last input whose events are in the journal. */
    long recorded() {
        return recorded;
    }

    long nextDeadline() {
        return nextDeadline;
    }

    @Override
    public void onEvent(Slot slot, long position, boolean endOfBatch) {
        if (slot.length > 0) {
            apply(slot.timeNanos, slots, slot.offset, slot.length);
            if (slot.caller != null) {
                slot.caller.complete(output.encoder.toByteArray());
                slot.caller = null;
            }
        }
        if (endOfBatch) {
            endBatch();
        }
    }

    void apply(long timeNanos, byte[] bytes, int offset, int length) {
        output.begin(events.nextSequence(), timeNanos);
        Input input = decoder.wrap(bytes, offset, length).nextInput();
        engine.apply(timeNanos, input);
        events.append(timeNanos, output.encoder.array(), 0, output.encoder.length());
        if (input instanceof TakeSnapshot) {
            recorder.snapshots().request();
        } else if (input instanceof Roll roll) {
            recorder.roll(roll, engine);
            events = recorder.events();
        }
    }

    void endBatch() {
        events.flush();
        recorded = events.nextSequence() - 1;
        nextDeadline = engine.nextDeadline();
        afterBatch.run();
        recorder.snapshots().takeIfDue(engine, recorded);
    }
}
