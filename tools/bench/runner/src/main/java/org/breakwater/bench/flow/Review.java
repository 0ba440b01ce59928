package org.breakwater.bench.flow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.breakwater.bench.workload.Readings;
import org.breakwater.bench.workload.Workload;
import org.breakwater.console.board.Overview;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.journal.Day;
import org.breakwater.replay.Verifier;
import org.breakwater.replay.explain.Explainer;
import org.breakwater.replay.review.Window;
import org.breakwater.sequencer.Replay;

/** Times the replay tools on the day in a folder, or with a number of inputs, the pipeline that writes it. */
public final class Review {
    private Review() {}

    public static void main(String[] arguments) throws Exception {
        Path data = Path.of(arguments[0]);
        Readings.print(() -> arguments.length > 1
                ? new Readings().put("record", record(data, Integer.parseInt(arguments[1])))
                : review(data));
    }

    private static Readings review(Path data) {
        Day day = Day.findIn(data).get(0);
        long end = day.snapshotBy(Long.MAX_VALUE);
        // The first pass is start-up. "state" is asked for the input before the last snapshot, which is its worst case.
        Readings seconds = new Readings();
        for (int pass = 0; pass < 2; pass++) {
            seconds.put(
                            "verify",
                            seconds(() -> Verifier.verify(day, done -> {})
                                    .difference()
                                    .isEmpty()))
                    .put(
                            "explain",
                            seconds(() -> new Explainer(day, Times.SECOND, line -> {}).order("T1", lastIdOf(day))))
                    .put("state", seconds(() -> state(day, end - 1)));
        }
        return seconds;
    }

    private static double record(Path data, int inputs) throws BadDefinitionException {
        Flow flow = new Flow(Workload.ofSize(inputs));
        try (PipelineTrial pipeline = new PipelineTrial(flow, data, true)) {
            return seconds(() -> {
                pipeline.send(0, inputs);
                return true;
            });
        }
    }

    /** An order of the day's end, so that the search for it reads the whole day. */
    private static ClientId lastIdOf(Day day) {
        try (Replay end = Window.replayTo(day, Long.MAX_VALUE)) {
            List<Order> orders = new ArrayList<>();
            end.engine().market().live.forEachOf(end.engine().reference().ports.get(1), orders::add);
            return orders.get(0).id();
        }
    }

    private static boolean state(Day day, long sequence) {
        try (Replay replay = Window.replayTo(day, sequence)) {
            return !new Overview(replay.engine())
                    .books(replay.engine().reference().venues.get(1), IntStream.of(1), Integer.MAX_VALUE)
                    .toList()
                    .isEmpty();
        }
    }

    private static double seconds(BooleanSupplier task) {
        long start = System.nanoTime();
        if (!task.getAsBoolean()) {
            throw new IllegalStateException("a replay tool did not find what it should");
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
