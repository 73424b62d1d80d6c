package org.stagewise.cli.run;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.stagewise.InvalidProblemException;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.io.FileFormatException;
import org.stagewise.io.RowReader;

/**
 * Solves one problem from each row of a file. One thread reads ahead, a bounded way; workers solve, each with a solver
 * of its own; and the caller takes the results in the order of the rows.
 */
public final class Sweep implements AutoCloseable {
    /** Enough that the other workers stay busy while one row takes long. */
    private static final int ROWS_AHEAD_PER_WORKER = 128;

    private static final Future<@Nullable SweepResult> END = completedFuture(null);

    private final RowReader rows;
    private final BlockingQueue<Solver> idleSolvers;
    private final BlockingQueue<Future<? extends @Nullable SweepResult>> results;
    private final ExecutorService threads;
    private final Thread reader = new Thread(this::readAll, "stagewise-sweep-reader");

    private Sweep(Problem problem, Settings settings, RowReader rows) {
        int workers = settings.threads().orElse(Runtime.getRuntime().availableProcessors());
        Problem withStart = problem.withInitialState(new double[problem.stage(0).stateCount()]);
        this.rows = rows;
        idleSolvers = new ArrayBlockingQueue<>(workers);
        for (int i = 0; i < workers; i++) {
            idleSolvers.add(Solver.create(withStart, settings.withThreads(1)));
        }
        results = new ArrayBlockingQueue<>(ROWS_AHEAD_PER_WORKER * workers);
        threads = Executors.newFixedThreadPool(workers);
    }

    /** Starts to read and solve. The settings' number of threads is the number of workers. */
    public static Sweep start(Problem problem, Settings settings, RowReader rows) {
        Sweep sweep = new Sweep(problem, settings, rows);
        sweep.reader.start();
        return sweep;
    }

    /** Waits for the next row's result. Returns null after the last, and must not be called again. */
    public @Nullable SweepResult next() throws IOException {
        try {
            return results.take().get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the sweep was interrupted");
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof IOException unreadable) {
                throw unreadable;
            }
            throw new IllegalStateException(failure);
        }
    }

    /** Returns whether {@link #next} would not wait. */
    public boolean isNextReady() {
        Future<?> next = results.peek();
        return next != null && next.isDone();
    }

    /** Drops the rows that are still waiting. The solvers have no threads of their own to end. */
    @Override
    public void close() {
        reader.interrupt();
        threads.shutdownNow();
    }

    private void readAll() {
        try {
            boolean more = true;
            while (more) {
                more = readRow();
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    /** Queues the result of one more row, or the end. Returns whether there may be more. */
    private boolean readRow() throws InterruptedException {
        try {
            Optional<double[]> row = rows.next();
            long line = rows.line();
            List<String> carried = rows.otherCells();
            results.put(row.isEmpty() ? END : threads.submit(() -> solve(line, carried, row.get())));
            return row.isPresent();
        } catch (FileFormatException badRow) {
            results.put(completedFuture(
                    new SweepResult.Refusal(rows.line(), rows.otherCells(), String.valueOf(badRow.getMessage()))));
            return true;
        } catch (IOException | RuntimeException | Error failure) {
            // The caller would wait for ever if this thread died in silence.
            results.put(CompletableFuture.<SweepResult>failedFuture(failure));
            return false;
        }
    }

    /** A cold solve, so that the answer does not depend on which solver took the row. */
    private SweepResult solve(long line, List<String> carried, double[] state) {
        Solver solver = idleSolvers.remove();
        try {
            solver.setInitialState(state);
            solver.reset();
            Solution solution = solver.solve();
            return new SweepResult.Answer(
                    line,
                    carried,
                    solution.status(),
                    solution.objective(),
                    solution.iterations(),
                    solution.solveSeconds(),
                    solution.input(0));
        } catch (InvalidProblemException refusal) {
            return new SweepResult.Refusal(line, carried, "line " + line + ": " + refusal.getMessage());
        } finally {
            idleSolvers.add(solver);
        }
    }
}
