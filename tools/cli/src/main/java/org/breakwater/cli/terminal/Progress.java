package org.breakwater.cli.terminal;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.breakwater.engine.messages.Times;

/**
 * A progress bar on standard error: redrawn in a terminal, and otherwise a line now and then. A quick task shows none.
 */
public final class Progress implements AutoCloseable {
    private static final int WIDTH = 78;

    private final boolean terminal = Terminal.find().isPresent();
    private final long showFrom = System.nanoTime() + (terminal ? Times.SECOND / 2 : 3 * Times.SECOND);
    private final ProgressBar bar;
    private volatile boolean shown;

    public Progress(String task, long total) {
        bar = new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(terminal ? 200 : 4_000)
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                .build();
    }

    /** Shows one for as long as the work takes. */
    public static void show(String task, long total, Consumer<LongConsumer> work) {
        try (Progress progress = new Progress(task, total)) {
            work.accept(progress::reach);
        }
    }

    public void reach(long done) {
        bar.stepTo(done);
    }

    @Override
    public void close() {
        bar.close();
        if (terminal && shown) {
            System.err.print("\r" + " ".repeat(WIDTH) + "\r");
        }
    }

    private void draw(String line) {
        if (System.nanoTime() - showFrom > 0) {
            shown = true;
            System.err.print(terminal ? "\r" + line : line + "\n");
        }
    }
}
