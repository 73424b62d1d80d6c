package org.stagewise.internal.linalg;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Counts the bytes that a thread allocates, which shows whether its vector code is compiled. */
public final class Allocations {
    private static final @Nullable LongSupplier COUNTER = findCounter();

    private Allocations() {}

    /** The bytes so far, or zero on a JVM that cannot count them. */
    public static long ofThisThread() {
        return COUNTER == null ? 0 : COUNTER.getAsLong();
    }

    static boolean areCounted() {
        return ofThisThread() > 0;
    }

    private static @Nullable LongSupplier findCounter() {
        try {
            return ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads
                            && threads.isThreadAllocatedMemorySupported()
                    ? threads::getCurrentThreadAllocatedBytes
                    : null;
        } catch (LinkageError withoutManagementModule) {
            return null;
        }
    }
}
