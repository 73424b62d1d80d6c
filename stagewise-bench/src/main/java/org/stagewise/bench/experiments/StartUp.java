package org.stagewise.bench.experiments;

import java.util.List;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.bench.results.Figures;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Table;
import org.stagewise.bench.sides.Stopwatch;
import org.stagewise.bench.sides.Variant;
import org.stagewise.verify.Answer;

/** What a fresh JVM costs. It must be the first experiment of a launch. */
public final class StartUp implements Experiment {
    @Override
    public String name() {
        return "startup";
    }

    @Override
    public void measure(Run run) {
        SpringsSize size = run.mode().pick(SpringsSize.TINY, new SpringsSize(30, 15));
        Problem problem = size.problem();
        Settings settings = Variant.DEFAULT.settings();
        Stopwatch stopwatch = Stopwatch.start();
        try (Solver solver = Solver.create(problem, settings)) {
            stopwatch = lap(run, size, "first set-up", stopwatch);
            Solution solution = solver.solve();
            lap(run, size, "first solve", stopwatch);
            Solution first = solution.copy();
            if (run.mode() != Mode.SMOKE) {
                stopwatch = Stopwatch.start();
                solver.warmUp();
                lap(run, size, "`warmUp()`", stopwatch);
            }
            solver.reset();
            stopwatch = Stopwatch.start();
            Solution warm = solver.solve();
            stopwatch = lap(run, size, "next cold solve", stopwatch);
            Solver.create(problem, settings).close();
            lap(run, size, "second set-up", stopwatch);
            Quantity grade = Grading.grade(problem, List.of(Answer.of(first), Answer.of(warm)), false);
            run.record(size.name(), Variant.DEFAULT.label(), 0, grade, 1);
        }
    }

    @Override
    public Section report(Samples samples) {
        Samples timed = samples.where(sample -> sample.quantity() == Quantity.SECONDS);
        Table table = Table.grid(
                "ms",
                timed.distinct(Sample::problem),
                timed.distinct(Sample::side),
                (problem, phase) ->
                        Figures.number(1e3 * timed.problem(problem).side(phase).median(Quantity.SECONDS)));
        return Section.of(table);
    }

    private static Stopwatch lap(Run run, SpringsSize size, String phase, Stopwatch stopwatch) {
        double seconds = stopwatch.seconds();
        run.record(size.name(), phase, 0, Quantity.SECONDS, seconds);
        return Stopwatch.start();
    }
}
