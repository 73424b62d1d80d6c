package org.stagewise.bench.experiments;

import java.util.ArrayList;
import java.util.List;
import org.stagewise.Problem;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Statistics;
import org.stagewise.bench.sides.Session;
import org.stagewise.bench.sides.Side;
import org.stagewise.bench.sides.Stopwatch;
import org.stagewise.verify.Answer;

/**
 * One side's go at one instance: a fresh set-up, then cold solves.
 *
 * @param seconds the median of the solves
 */
record Turn(Side side, double setupSeconds, double seconds, int iterations, Quantity grade) {

    static Turn take(Side side, Problem problem) {
        Stopwatch setup = Stopwatch.start();
        try (Session session = side.setUp(problem)) {
            double setupSeconds = setup.seconds();
            List<Double> times = new ArrayList<>();
            List<Answer> answers = new ArrayList<>();
            double spent = 0;
            while (needsAnother(times.size(), spent)) {
                double seconds = session.solveCold();
                spent += seconds;
                times.add(seconds);
                answers.add(session.answer());
            }
            double median = Statistics.median(
                    times.stream().mapToDouble(Double::doubleValue).toArray());
            return new Turn(
                    side, setupSeconds, median, session.iterations(), Grading.grade(problem, answers, side.isPeer()));
        }
    }

    /** The first solve after set-up finds the caches cold, so only the slowest solves go unrepeated. */
    private static boolean needsAnother(int solves, double spentSeconds) {
        return (solves < 3 && spentSeconds < 0.15) || (solves < 7 && spentSeconds < 0.01);
    }

    void record(Run run, String problem, int instance) {
        run.record(problem, side.name(), instance, grade, 1);
        if (grade != Quantity.FAILED) {
            run.record(problem, side.name(), instance, Quantity.SECONDS, seconds);
            run.record(problem, side.name(), instance, Quantity.SETUP_SECONDS, setupSeconds);
            run.record(problem, side.name(), instance, Quantity.ITERATIONS, iterations);
        }
    }
}
