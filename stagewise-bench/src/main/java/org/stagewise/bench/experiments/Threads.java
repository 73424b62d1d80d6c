package org.stagewise.bench.experiments;

import static org.stagewise.bench.sides.Variant.DEFAULT;
import static org.stagewise.bench.sides.Variant.ONE_THREAD;
import static org.stagewise.bench.sides.Variant.TWO_SOLVERS;
import static org.stagewise.bench.sides.Variant.TWO_THREADS;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.stagewise.Problem;
import org.stagewise.Solver;
import org.stagewise.bench.results.Figures;
import org.stagewise.bench.results.Plot;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Ratios;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Table;
import org.stagewise.bench.results.Target;
import org.stagewise.bench.sides.Variant;

/**
 * Two threads and the automatic choice against one thread, beside what two separate solvers gain. It takes two long
 * problems, and every other for which the choice is not one thread.
 */
public final class Threads implements Experiment {
    private static final String PRESSED = "pressed-rows";
    private static final int LONG_HORIZON = 128;
    private static final String LONG_PRESSED = PRESSED + ", N = " + LONG_HORIZON;
    private static final SpringsSize LONG_SPRINGS = new SpringsSize(30, LONG_HORIZON);

    @Override
    public String name() {
        return "threads";
    }

    @Override
    public void measure(Run run) throws IOException {
        int starts = run.mode().pick(1, 4, 12);
        if (run.wants(LONG_PRESSED)) {
            run.read(run.field(), PRESSED)
                    .map(problem -> FieldSet.starts(LONG_PRESSED, Horizons.resized(problem, LONG_HORIZON), starts))
                    .ifPresent(family -> play(run, family));
        }
        for (String name : FieldSet.NAMES) {
            Optional<Problem> problem = run.wants(name) ? run.read(run.field(), name) : Optional.empty();
            if (problem.isPresent() && automaticThreads(problem.get()) > 1) {
                play(run, FieldSet.starts(name, problem.get(), starts));
            }
        }
        SpringsSize always = run.mode().pick(SpringsSize.TINY, LONG_SPRINGS);
        for (SpringsSize size : run.mode().pick(List.of(always), SpringsSize.NINE)) {
            if (run.wants(size.name()) && (size.equals(always) || automaticThreads(size.problem()) > 1)) {
                play(run, size.starts(starts));
            }
        }
    }

    @Override
    public Section report(Samples samples) {
        Table table =
                new Table("problem", "one thread, µs", "gain of two", "of two solvers", "automatic choice", "its gain");
        for (String problem : samples.distinct(Sample::problem)) {
            Samples own = samples.problem(problem);
            table.row(
                    problem,
                    own.noteFailures(Figures.micros(own.side(ONE_THREAD.label()).seconds())),
                    Figures.number(gain(own, TWO_THREADS)),
                    Figures.number(gain(own, TWO_SOLVERS)),
                    Figures.number(own.median(Quantity.THREADS)),
                    Figures.number(gainOfChoice(own)));
        }
        return Section.of(
                table,
                Plot.ofSolves(
                        "Cold solves on one and two threads",
                        samples,
                        List.of(ONE_THREAD.label(), TWO_THREADS.label())));
    }

    @Override
    public List<Target> targets(Samples samples) {
        Ratios automatic =
                Ratios.of(samples.distinct(Sample::problem), problem -> gainOfChoice(samples.problem(problem)));
        return List.of(
                Target.atLeast(
                        "Two threads against one, on " + LONG_PRESSED,
                        1.7,
                        gain(samples.problem(LONG_PRESSED), TWO_THREADS)),
                Target.atLeast("The automatic choice against one thread, the worst problem", 0.95, automatic.worst()));
    }

    private static void play(Run run, Family family) {
        int chosen = automaticThreads(family.first());
        run.record(family.name(), DEFAULT.label(), 0, Quantity.THREADS, chosen);
        if (chosen > 1) {
            Tournament.play(run, family, ONE_THREAD, TWO_THREADS, TWO_SOLVERS, DEFAULT);
        } else {
            Tournament.play(run, family, ONE_THREAD, TWO_THREADS, TWO_SOLVERS);
        }
    }

    private static int automaticThreads(Problem problem) {
        try (Solver solver = Solver.create(problem, DEFAULT.settings())) {
            return solver.threads();
        }
    }

    /** A choice of one thread is the very solver that it would be compared with. */
    private static double gainOfChoice(Samples problem) {
        return problem.median(Quantity.THREADS) > 1 ? gain(problem, DEFAULT) : 1;
    }

    private static double gain(Samples problem, Variant variant) {
        return problem.speedUp(variant.label(), ONE_THREAD.label());
    }
}
