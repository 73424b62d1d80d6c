package org.stagewise;

import java.time.Duration;
import org.stagewise.internal.linalg.Allocations;
import org.stagewise.internal.model.Program;

/**
 * Waits for the vector kernels, and then repeats a {@link Rehearsal} until the JVM has compiled it: it has stopped
 * getting faster, and allocates nothing.
 */
final class WarmUp {
    private static final Duration LONGEST = Duration.ofSeconds(20);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(15);

    /** The optimising compiler may be silent over one method for this long, or on a slow machine for a part of all. */
    private static final long PATIENCE_NANOS = 200_000_000;

    private static final double PATIENT_PART = 0.125;
    private static final double CLEARLY_FASTER = 0.9;

    private final long start = System.nanoTime();

    private WarmUp() {}

    /** Warms a solver up, and says whether that has finished. If not, it logs the reason. */
    static boolean run(Problem problem, Settings settings, Solver solver, Program program) {
        WarmUp warmUp = new WarmUp();
        int lanes = program.layout().lanes();
        program.kernels().hurryCompiling(lanes);
        try (Rehearsal rehearsal = new Rehearsal(problem, settings, solver)) {
            // The scalar kernels need their rehearsal too, if they have to stay.
            boolean vectorised = program.kernels().awaitCompiled(lanes, warmUp.start + LONGEST_WAIT.toNanos());
            if (!warmUp.repeat(rehearsal)) {
                return giveUp("the JVM is still compiling after " + LONGEST.toSeconds() + " s");
            }
            return vectorised || giveUp("the JVM has not compiled the vector kernels, so scalar ones stand in");
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return giveUp("its thread was interrupted");
        }
    }

    private boolean repeat(Rehearsal rehearsal) throws InterruptedException {
        long now = System.nanoTime();
        long lastProgress = now;
        double fastest = Double.POSITIVE_INFINITY;
        for (int round = 1; now - lastProgress < Math.max(PATIENCE_NANOS, PATIENT_PART * (now - start)); round++) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            if (now - start >= LONGEST.toNanos()) {
                return false;
            }
            // The rare paths must be in the profile of the usual one at each stage of its compilation. Made as hot as
            // that, they would double the compiler's work.
            if (Integer.bitCount(round) == 1) {
                rehearsal.runRarePaths();
            }
            long before = System.nanoTime();
            long allocated = Allocations.ofThisThread();
            rehearsal.runLoop();
            boolean boxed = Allocations.ofThisThread() != allocated;
            now = System.nanoTime();
            boolean faster = now - before < CLEARLY_FASTER * fastest;
            fastest = faster ? (double) (now - before) : fastest;
            lastProgress = faster || boxed ? now : lastProgress;
        }
        return true;
    }

    private static boolean giveUp(String reason) {
        System.getLogger("org.stagewise")
                .log(System.Logger.Level.WARNING, "Stagewise's warm-up did not finish: " + reason);
        return false;
    }
}
