package org.stagewise.bench.experiments;

import com.sun.management.ThreadMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import org.stagewise.Problem;
import org.stagewise.Solver;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.sides.Stopwatch;
import org.stagewise.bench.sides.Variant;

/** Brings the JVM to full speed before anything is timed. */
final class WarmUp {
    private static final double WINDOW_SECONDS = 0.15;
    private static final long QUIET_MILLIS = 8;
    private static final double LIMIT_SECONDS = 6;

    /** Vector code that is not yet compiled allocates hundreds of megabytes a second. */
    private static final long QUIET_BYTES = 2_000_000;

    /** The clock of the JIT moves only when a method is done, so one quiet window may hide a long compilation. */
    private static final int QUIET_WINDOWS = 2;

    private WarmUp() {}

    /** Calls {@link Solver#warmUp} before an experiment's first time. */
    static void asUsersDo(Run run, Problem problem) {
        if (run.mode() != Mode.SMOKE
                && run.samples().stream().noneMatch(sample -> sample.quantity() == Quantity.SECONDS)) {
            try (Solver solver = Solver.create(problem, Variant.DEFAULT.settings())) {
                solver.warmUp();
            }
        }
    }

    /** Repeats some work until the JIT has next to nothing left to compile for it, and it hardly allocates. */
    static void untilQuiet(Run run, Runnable work) {
        if (run.mode() == Mode.SMOKE) {
            return;
        }
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        Stopwatch total = Stopwatch.start();
        int quiet = 0;
        while (quiet < QUIET_WINDOWS && total.seconds() < LIMIT_SECONDS) {
            long millis = jit.getTotalCompilationTime();
            long bytes = threads.getCurrentThreadAllocatedBytes();
            Stopwatch window = Stopwatch.start();
            while (window.seconds() < WINDOW_SECONDS) {
                work.run();
            }
            boolean isQuiet = jit.getTotalCompilationTime() - millis <= QUIET_MILLIS
                    && threads.getCurrentThreadAllocatedBytes() - bytes <= QUIET_BYTES;
            quiet = isQuiet ? quiet + 1 : 0;
        }
        if (quiet < QUIET_WINDOWS) {
            System.err.println(run.experiment() + ": a warm-up gave up before the JIT was quiet.");
        }
    }
}
