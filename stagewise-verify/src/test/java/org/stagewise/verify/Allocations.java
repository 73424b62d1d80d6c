package org.stagewise.verify;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;

/** Counts the bytes that the calling thread and the solvers' workers allocate. */
final class Allocations {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Allocations() {}

    static List<Thread> workers() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("stagewise-worker-"))
                .toList();
    }

    static long of(Runnable work) {
        long[] workers = workers().stream().mapToLong(Thread::getId).toArray();
        long[] workersBefore = THREADS.getThreadAllocatedBytes(workers);
        long before = THREADS.getCurrentThreadAllocatedBytes();
        work.run();
        long own = THREADS.getCurrentThreadAllocatedBytes() - before;
        long[] workersAfter = THREADS.getThreadAllocatedBytes(workers);
        // A thread that has ended, and so belonged to a closed solver, counts -1.
        return own
                + IntStream.range(0, workers.length)
                        .mapToLong(i -> Math.max(0, workersAfter[i] - workersBefore[i]))
                        .sum();
    }

    /**
     * The bytes of the first run that has none, or else of the last. Vector code allocates until the JIT has compiled
     * it, which takes an unknown time; an allocation in the source would show in every run.
     */
    static long onceWarm(int mostRuns, Runnable sameWork) {
        long bytes = of(sameWork);
        for (int run = 1; run < mostRuns && bytes > 0; run++) {
            bytes = of(sameWork);
        }
        return bytes;
    }
}
