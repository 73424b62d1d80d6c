package org.stagewise.cli;

import java.io.PrintWriter;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, if that is a terminal. It is wiped when it is closed. */
final class Progress implements AutoCloseable {
    static final long UNKNOWN_TOTAL = -1;

    private static final int WIDTH = 78;

    private final PrintWriter err;
    private final @Nullable ProgressBar bar;

    private Progress(PrintWriter err, @Nullable ProgressBar bar) {
        this.err = err;
        this.bar = bar;
    }

    /** Asks for the total only if there is a bar to show. */
    static Progress start(PrintWriter err, String task, LongSupplier total) {
        return new Progress(err, isTerminal() ? bar(err, task, total.getAsLong()) : null);
    }

    static Progress hidden(PrintWriter err) {
        return new Progress(err, null);
    }

    void stepTo(long done) {
        if (bar != null) {
            bar.stepTo(done);
        }
    }

    void step() {
        if (bar != null) {
            bar.step();
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            draw(err, " ".repeat(WIDTH));
        }
    }

    /** The Unix launchers know. Elsewhere a console is the best sign. */
    private static boolean isTerminal() {
        String told = System.getProperty("stagewise.terminal");
        return told != null ? Boolean.parseBoolean(told) : hasConsole();
    }

    /** Returns whether standard input and output are both a terminal. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal() needs Java 22.
    static boolean hasConsole() {
        return System.console() != null;
    }

    private static ProgressBar bar(PrintWriter err, String task, long total) {
        return new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .continuousUpdate()
                .setConsumer(new DelegatingProgressBarConsumer(line -> draw(err, line), WIDTH))
                .build();
    }

    private static void draw(PrintWriter err, String line) {
        err.print(line + "\r");
        err.flush();
    }
}
