package org.stagewise.bench.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.stagewise.Problem;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Statistics;
import org.stagewise.bench.sides.Session;
import org.stagewise.bench.sides.Side;
import org.stagewise.verify.Answer;

/**
 * One side's go at one instance: a fresh set-up, then cold solves.
 *
 * @param seconds the median of the solves
 */
record Turn(double seconds, int iterations, Quantity grade) {
    /** The first solves after set-up find the caches cold, and may lose a core to the JIT, which set-up gives work. */
    private static final int MOST_SOLVES = 7;

    static Turn take(Side side, Problem problem) {
        return take(side, problem, 0.15, Statistics::median);
    }

    /** A shorter turn that keeps its least time, which is enough to rank settings. */
    static Turn probe(Side side, Problem problem) {
        return take(side, problem, 0.01, Statistics::min);
    }

    private static Turn take(Side side, Problem problem, double mostSeconds, ToDoubleFunction<double[]> summary) {
        try (Session session = side.setUp(problem)) {
            List<Double> times = new ArrayList<>();
            List<Answer> answers = new ArrayList<>();
            double spent = 0;
            while (times.size() < MOST_SOLVES && spent < mostSeconds) {
                double seconds = session.solveCold();
                spent += seconds;
                times.add(seconds);
                answers.add(session.answer());
            }
            double typical = summary.applyAsDouble(
                    times.stream().mapToDouble(Double::doubleValue).toArray());
            return new Turn(typical, session.iterations(), Grading.grade(problem, answers, side.isPeer()));
        }
    }

    boolean failed() {
        return grade == Quantity.FAILED;
    }

    void record(Run run, String problem, String side, int instance) {
        run.record(problem, side, instance, grade, 1);
        if (!failed()) {
            run.record(problem, side, instance, Quantity.SECONDS, seconds);
            run.record(problem, side, instance, Quantity.ITERATIONS, iterations);
        }
    }
}
