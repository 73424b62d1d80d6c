package org.stagewise;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.LongSupplier;

/** Repeats a {@link Rehearsal} until the JVM has compiled it: it has stopped getting faster, and allocates nothing. */
final class WarmUp {
    /** The optimising compiler may be silent for this long over one kernel. */
    private static final long PATIENCE_NANOS = 600_000_000;

    private static final long LONGEST_NANOS = 20_000_000_000L;
    private static final double CLEARLY_FASTER = 0.9;

    private WarmUp() {}

    static void run(Problem problem, Settings settings) {
        LongSupplier allocatedBytes = allocationCounter();
        try (Rehearsal rehearsal = new Rehearsal(problem, settings)) {
            long start = System.nanoTime();
            long lastProgress = start;
            long now = start;
            double fastest = Double.POSITIVE_INFINITY;
            while (now - lastProgress < PATIENCE_NANOS && now - start < LONGEST_NANOS) {
                long before = now;
                long allocated = allocatedBytes.getAsLong();
                rehearsal.run();
                boolean boxed = allocatedBytes.getAsLong() != allocated;
                now = System.nanoTime();
                if (now - before < CLEARLY_FASTER * fastest) {
                    fastest = (double) (now - before);
                    lastProgress = now;
                } else if (boxed) {
                    lastProgress = now;
                }
            }
        }
    }

    /** Vector code allocates until it is compiled. On a JVM that cannot count the bytes, the count stays zero. */
    private static LongSupplier allocationCounter() {
        try {
            if (ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads
                    && threads.isThreadAllocatedMemorySupported()) {
                return threads::getCurrentThreadAllocatedBytes;
            }
            return () -> 0;
        } catch (LinkageError withoutManagementModule) {
            return () -> 0;
        }
    }
}
