package org.stagewise.internal.linalg;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Lets plain kernels stand in for vector ones until the JVM has compiled those. Before that, vector code allocates
 * every vector, and is some 25 times slower than plain code. Both give the same bits, so nothing depends on the moment.
 *
 * @param <T> the kind of kernels
 */
final class Handover<T> {
    /**
     * A JVM that has not compiled the kernels after so many rounds, or some minutes, never will. The plain ones stay.
     */
    private static final int MOST_ROUNDS = 2000;

    /** A JVM that cannot count allocations cannot say when it is done, and is given this long. */
    private static final long BLIND_NANOS = TimeUnit.SECONDS.toNanos(4);

    /**
     * The JVM compiles a method once it has been called 5,000 times, whatever the calls did. Calls on no data make a
     * kernel hot without making garbage, or having the JVM compile the emulation of vectors as well. A kernel returns
     * from them at once, or the compiler would take its loop for a short one.
     */
    private static final int EMPTY_CALLS = 500;

    /** Between rounds, and longer as they go on, which leaves the CPU to the compiler. */
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

    /** Unless someone waits for it, a drill leaves the CPU to the first solves for this long. */
    private static final long DELAY_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private final T plain;
    private final T vector;
    private final boolean shielded;
    private final Drills.Drill<T> drill;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile T current;
    private volatile boolean awaited;
    private boolean begun;

    /** The drill must allocate nothing of its own. Vector kernels with many callers need a {@link Shield}. */
    Handover(T plain, T vector, Drills.Drill<T> drill, boolean shielded) {
        this.plain = plain;
        this.vector = vector;
        this.shielded = shielded;
        this.drill = drill;
        current = plain;
    }

    /** The kernels to use now. */
    T current() {
        return current;
    }

    /** Starts drilling the vector kernels on a thread of their own, once. */
    synchronized void begin() {
        if (!begun) {
            begun = true;
            Thread thread = new Thread(this::drillUntilCompiled, "stagewise-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Says that someone is about to {@link #await} it. */
    void hurry() {
        awaited = true;
    }

    /** Waits at most until this {@link System#nanoTime}, and says whether the vector kernels have taken over. */
    @SuppressWarnings("ReferenceEquality")
    boolean await(long deadline) throws InterruptedException {
        return ended.await(deadline - System.nanoTime(), TimeUnit.NANOSECONDS) && current != plain;
    }

    private void drillUntilCompiled() {
        try {
            long start = System.nanoTime();
            while (!awaited && System.nanoTime() - start < DELAY_NANOS) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
            for (int round = 0; round < MOST_ROUNDS; round++) {
                drill.run(vector, 0, EMPTY_CALLS);
                long before = Allocations.ofThisThread();
                // A path that the compiler has not seen taken would later lead back to the interpreter.
                drill.run(vector, 1 + round % 4, 1);
                drill.run(vector, Drills.LONGEST, 1);
                if (Allocations.areCounted()
                        ? Allocations.ofThisThread() == before
                        : System.nanoTime() - start > BLIND_NANOS) {
                    current = shielded ? Shield.around(vector) : vector;
                    return;
                }
                LockSupport.parkNanos(PAUSE_NANOS * (1 + round / 50));
            }
        } finally {
            ended.countDown();
        }
    }
}
