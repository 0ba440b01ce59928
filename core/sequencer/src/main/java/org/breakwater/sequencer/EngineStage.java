package org.breakwater.sequencer;

import com.lmax.disruptor.RingBuffer;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Roll;
import org.breakwater.engine.messages.input.TakeSnapshot;
import org.breakwater.journal.LogWriter;
import org.breakwater.sequencer.output.Output;

/**
 * The one thread that owns the engine. It decodes each input from the very bytes that were journaled, as a replay will.
 * What it makes of a batch is held until the batch is safe. Between batches it answers questions, and works on any
 * snapshot that is under way.
 */
final class EngineStage implements Stage {
    /** So that a crowd of pages cannot hold up an order. */
    private static final int QUESTIONS_PER_TURN = 2;

    /** Members get their answers this often during a long batch, and can send more while the engine does the rest. */
    private static final long LONGEST_BATCH_NANOS = 1_000_000;

    /** When the queue is so long that they wait longer than this anyway, fewer and larger writes clear it sooner. */
    private static final long LONGEST_BATCH_IN_BACKLOG_NANOS = 4_000_000;

    private static final int WORK_BETWEEN_LOOKS = 8 << 10;

    final Latencies latencies = new Latencies();
    final EngineShares shares;

    private final InputsAhead ahead;
    private final Engine engine;
    private final Output output;
    private final Recorder recorder;
    private final LongConsumer awaitSafe;
    private final Runnable afterBatch;
    private final Decoder decoder = new Decoder();
    /** Each has a thread that waits for its answer, which bounds them. */
    private final Queue<Runnable> questions = new ConcurrentLinkedQueue<>();

    private LogWriter events;
    private long position;
    private long work;
    private long workAtLastLook;
    private long batchBegan;
    private long longestBatch = LONGEST_BATCH_NANOS;
    private volatile long recorded;
    private volatile long nextDeadline;

    EngineStage(byte[] slots, Replay recovered, Recorder recorder, LongConsumer awaitSafe, Runnable afterBatch) {
        this.awaitSafe = awaitSafe;
        ahead = new InputsAhead(slots, recovered.engine());
        this.engine = recovered.engine();
        this.output = recovered.output();
        this.recorder = recorder;
        this.events = recorder.events();
        this.afterBatch = afterBatch;
        this.recorded = recovered.sequence();
        this.nextDeadline = engine.nextDeadline();
        shares = new EngineShares(engine);
        output.beforeEachTurn(shares::onTurnOf);
    }

    /** The last input whose events are in the journal. */
    long recorded() {
        return recorded;
    }

    long nextDeadline() {
        return nextDeadline;
    }

    /** Any thread may ask. */
    <T> CompletableFuture<T> ask(Function<Engine, T> question) {
        return CompletableFuture.supplyAsync(() -> question.apply(engine), questions::add)
                .whenComplete((answer, failure) -> Errors.escalate(failure));
    }

    boolean hasQuestions() {
        return !questions.isEmpty();
    }

    @Override
    public void onBatchStart(long count) {
        longestBatch = count < Pipeline.ENGINE_BATCH ? LONGEST_BATCH_NANOS : LONGEST_BATCH_IN_BACKLOG_NANOS;
    }

    @Override
    public long lookAhead(RingBuffer<Slot> ring, long after, long last) {
        return ahead.read(ring, after, last);
    }

    @Override
    public void onInput(Slot slot, long position, boolean endOfBatch) {
        this.position = position;
        if (slot.length > 0) {
            apply(slot.timeNanos, ahead.take(slot), slot.length);
            latencies.onApplied(slot.arrived);
            if (slot.caller != null) {
                awaitSafe.accept(position);
                slot.caller.complete(output.events().toByteArray());
                slot.caller = null;
            }
        }
        if (endOfBatch || isOverdue()) {
            endBatch();
        }
    }

    void apply(long timeNanos, byte[] bytes, int offset, int length) {
        apply(timeNanos, decoder.wrap(bytes, offset, length).nextInput(), length);
    }

    private void apply(long timeNanos, Input input, int length) {
        // A listener hears of events at once, and the ports read definitions straight from the engine.
        if (output.isTapped() || input instanceof Definition || input instanceof Roll) {
            awaitSafe.accept(position);
        }
        shares.beforeInput(input);
        output.apply(engine, events.nextSequence(), timeNanos, input);
        if (!events.hasRoomFor(output.events().length())) {
            awaitSafe.accept(position);
        }
        events.append(timeNanos, output.events().array(), 0, output.events().length());
        work += length + output.events().length();
        if (input instanceof TakeSnapshot) {
            recorder.snapshots().request();
        } else if (input instanceof Roll roll) {
            recorder.roll(roll);
            events = recorder.events();
            work = 0;
        }
    }

    void endBatch() {
        shares.endBatch();
        awaitSafe.accept(position);
        output.commit();
        latencies.onAnswered();
        // No answer waits for the events, which a replay can make again.
        events.flush();
        nextDeadline = engine.nextDeadline();
        recorded = events.nextSequence() - 1;
        afterBatch.run();
        recorder.snapshots().addWork(work);
        work = 0;
        workAtLastLook = 0;
        doChores();
    }

    private boolean isOverdue() {
        if (work - workAtLastLook < WORK_BETWEEN_LOOKS) {
            return false;
        }
        long now = System.nanoTime();
        batchBegan = workAtLastLook == 0 ? now : batchBegan;
        workAtLastLook = work;
        return now - batchBegan > longestBatch;
    }

    /** For between batches. It takes a millisecond or so, and is true if there may be more to do. */
    boolean doChores() {
        for (int i = 0; i < QUESTIONS_PER_TURN && hasQuestions(); i++) {
            questions.remove().run();
        }
        return recorder.snapshots().step() || hasQuestions();
    }
}
