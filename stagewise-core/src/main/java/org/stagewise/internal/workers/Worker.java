package org.stagewise.internal.workers;

import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A thread that does one fixed part of each task, so that the part's data stays in its core's cache. If the thread is
 * slow to wake, as on a busy machine, the caller takes the part back.
 */
final class Worker {
    private static final int IDLE = 0;
    private static final int OFFERED = 1;
    private static final int TAKEN = 2;

    /** Spinning bridges the sequential gaps of an iteration; waking from a park takes 50 microseconds or more. */
    private static final long SPIN_NANOS = 300_000;

    /** Most gaps are shorter than this, and a worker that is yielding comes late to the next task. */
    private static final long YIELD_AFTER_NANOS = 10_000;

    private static final long NAP_NANOS = 20_000;
    private static final int SPINS_PER_CLOCK_READ = 16;
    private static final AtomicIntegerFieldUpdater<Worker> STATE =
            AtomicIntegerFieldUpdater.newUpdater(Worker.class, "state");
    private static final Task NOTHING = (part, parts) -> {};

    private final int part;
    private final Thread thread;

    /** Not an object of its own, since each further cache line of a hand-over must cross between the cores. */
    private volatile int state = IDLE;

    private volatile boolean parked;
    private volatile boolean stopped;

    // Published by the writes to `state`.
    private Task task = NOTHING;
    private int parts;
    private @Nullable Throwable failure;

    private Worker(int part) {
        this.part = part;
        thread = new Thread(this::serve, "stagewise-worker-" + part);
        thread.setDaemon(true);
    }

    static Worker start(int part) {
        Worker worker = new Worker(part);
        worker.thread.start();
        return worker;
    }

    static @Nullable Throwable attempt(Task task, int part, int parts) {
        try {
            task.run(part, parts);
            return null;
        } catch (RuntimeException | Error thrown) {
            return thrown;
        }
    }

    void offer(Task offered, int partCount) {
        task = offered;
        parts = partCount;
        state = OFFERED;
        if (parked) {
            LockSupport.unpark(thread);
        }
    }

    void runIfNotTaken() {
        if (state == OFFERED && STATE.compareAndSet(this, OFFERED, TAKEN)) {
            failure = attempt(task, part, parts);
            task = NOTHING;
            state = IDLE;
        }
    }

    /** Waits until the part is done, and returns what it threw. */
    @Nullable
    Throwable await() {
        while (!spinUntil(IDLE)) {
            LockSupport.parkNanos(NAP_NANOS);
        }
        return failure;
    }

    void stop() {
        stopped = true;
        LockSupport.unpark(thread);
        try {
            thread.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void serve() {
        while (!stopped) {
            if (spinUntil(OFFERED)) {
                runIfNotTaken();
                continue;
            }
            parked = true;
            if (state != OFFERED && !stopped) {
                LockSupport.park(this);
                Thread.interrupted(); // A pending interrupt would turn every later park into a spin.
            }
            parked = false;
        }
    }

    @SuppressWarnings("ThreadPriorityCheck") // Only the speed depends on the yield.
    private boolean spinUntil(int wanted) {
        long start = System.nanoTime();
        for (long waited = 0; waited < SPIN_NANOS; waited = System.nanoTime() - start) {
            for (int spin = 0; spin < SPINS_PER_CLOCK_READ; spin++) {
                if (state == wanted) {
                    return true;
                }
                Thread.onSpinWait();
            }
            if (wanted == OFFERED && waited > YIELD_AFTER_NANOS) {
                // On a busy machine the worker may share the caller's core, and must not keep it from the next offer.
                Thread.yield();
            }
        }
        return false;
    }
}
