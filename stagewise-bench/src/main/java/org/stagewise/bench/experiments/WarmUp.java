package org.stagewise.bench.experiments;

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
    private static final double LIMIT_SECONDS = 4;

    /** The clock of the JIT moves only when a method is done, so one quiet window may hide a long compilation. */
    private static final int QUIET_WINDOWS = 2;

    private WarmUp() {}

    /** Calls {@link Solver#warmUp} before an experiment's first time. */
    static void asUsersDo(Run run, Problem problem) {
        if (run.mode() != Mode.SMOKE && run.samples().stream().noneMatch(sample -> sample.quantity() == Quantity.SECONDS)) {
            try (Solver solver = Solver.create(problem, Variant.DEFAULT.settings())) {
                solver.warmUp();
            }
        }
    }

    /** Repeats some work until the JIT has next to nothing left to compile for it. */
    static void untilQuiet(Run run, Runnable work) {
        if (run.mode() == Mode.SMOKE) {
            return;
        }
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        Stopwatch total = Stopwatch.start();
        int quiet = 0;
        while (quiet < QUIET_WINDOWS && total.seconds() < LIMIT_SECONDS) {
            long before = jit.getTotalCompilationTime();
            Stopwatch window = Stopwatch.start();
            while (window.seconds() < WINDOW_SECONDS) {
                work.run();
            }
            quiet = jit.getTotalCompilationTime() - before <= QUIET_MILLIS ? quiet + 1 : 0;
        }
    }
}
