package org.stagewise.bench.sides;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.stagewise.verify.Answer;

/**
 * Two solvers that solve the same problem at once, and share nothing. Their time for each solve shows what the
 * machine's second core is worth at the moment, which on a virtual one is anything from nothing to a whole core.
 */
final class TwinSession implements Session {
    private final Session own;
    private final Session twin;
    private final ExecutorService twinThread = Executors.newSingleThreadExecutor();

    TwinSession(Session own, Session twin) {
        this.own = own;
        this.twin = twin;
    }

    @Override
    public double solveCold() {
        Stopwatch stopwatch = Stopwatch.start();
        CompletableFuture<Double> twinSolve = CompletableFuture.supplyAsync(twin::solveCold, twinThread);
        own.solveCold();
        twinSolve.join();
        return stopwatch.seconds() / 2;
    }

    @Override
    public Answer answer() {
        return twin.answer();
    }

    @Override
    public int iterations() {
        return twin.iterations();
    }

    @Override
    public void close() {
        twinThread.shutdown();
        own.close();
        twin.close();
    }
}
