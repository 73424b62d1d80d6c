package org.stagewise.internal.workers;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The calling thread and some persistent workers. One thread at a time may use a team. */
public final class Team implements AutoCloseable {
    /** Handing a part over took 0.6 microseconds, and fetching its data more; so many flops take about 3. */
    private static final double FLOPS_PER_PART = 150_000;

    private final Worker[] workers;
    private final boolean sharesSmallTasks;

    /** Starts {@code size - 1} threads. */
    public Team(int size) {
        this(size, false);
    }

    /** With {@code sharesSmallTasks}, tests can drive the parallel paths with small problems. */
    public Team(int size, boolean sharesSmallTasks) {
        this.sharesSmallTasks = sharesSmallTasks;
        workers = new Worker[size - 1];
        Arrays.setAll(workers, i -> Worker.start(i + 1));
    }

    /** The number of threads, the caller included, and so the most parts that a task is cut into. */
    public int size() {
        return workers.length + 1;
    }

    /** How many parts pay for so much arithmetic, in at most so many independent items. */
    public int partsFor(double flops, int items) {
        double worthwhile = sharesSmallTasks ? items : Math.min(items, flops / FLOPS_PER_PART);
        return (int) Math.max(1, Math.min(size(), worthwhile));
    }

    /** Returns when all parts have ended, and then throws what any of them threw. */
    public void run(Task task, int parts) {
        if (parts == 1) {
            task.run(0, 1);
            return;
        }
        for (int part = 1; part < parts; part++) {
            workers[part - 1].offer(task, parts);
        }
        Throwable failure = Worker.attempt(task, 0, parts);
        for (int part = 1; part < parts; part++) {
            workers[part - 1].runIfNotTaken();
        }
        for (int part = 1; part < parts; part++) {
            Throwable thrown = workers[part - 1].await();
            failure = failure == null ? thrown : failure;
        }
        rethrow(failure);
    }

    /** Ends the threads and waits for them. */
    @Override
    public void close() {
        for (Worker worker : workers) {
            worker.stop();
        }
    }

    private static void rethrow(@Nullable Throwable failure) {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }
}
