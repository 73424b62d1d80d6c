package org.stagewise.bench.experiments;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stagewise.Problem;
import org.stagewise.bench.experiments.FirstSteps.Task;
import org.stagewise.bench.results.Figures;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Table;
import org.stagewise.bench.results.Target;

/** What a fresh JVM costs. Each figure has a JVM of its own, and they take turns. */
public final class StartUp implements Experiment {
    private static final String SET_UP = "set-up";
    private static final String FIRST = "first solve";
    private static final String SCALAR = "the same, scalar";
    private static final String WARM_UP = "`warmUp()`";
    private static final String RELEASED = "the same in 1.0.0";

    @Override
    public String name() {
        return "startup";
    }

    @Override
    public boolean runsOnce() {
        return true;
    }

    @Override
    public void measure(Run run) throws IOException, InterruptedException {
        Map<String, Problem> problems = new LinkedHashMap<>();
        for (String name : run.mode().pick(List.<String>of(), List.of("cart", "arm"))) {
            run.read(run.field(), name).ifPresent(problem -> problems.put(name, problem));
        }
        SpringsSize size = run.mode().pick(SpringsSize.TINY, new SpringsSize(30, 15));
        problems.put(size.name(), size.problem());
        problems.keySet().removeIf(name -> !run.wants(name));
        for (int repeat = 0; repeat < run.mode().pick(1, 1, 5); repeat++) {
            for (Map.Entry<String, Problem> problem : problems.entrySet()) {
                measure(run, problem.getKey(), problem.getValue(), repeat);
            }
        }
    }

    @Override
    public Section report(Samples samples) {
        return Section.of(Table.grid(
                "ms",
                samples.distinct(Sample::problem),
                samples.distinct(Sample::side),
                (problem, phase) -> Figures.number(1e3 * seconds(samples, problem, phase))));
    }

    @Override
    public List<Target> targets(Samples samples) {
        return List.of(
                Target.atMost("The first solve over a scalar one, the worst problem", 3, worst(samples, FIRST, SCALAR)),
                Target.atMost(
                        "The warm-up over that of 1.0.0, the worst problem", 0.5, worst(samples, WARM_UP, RELEASED)));
    }

    private static void measure(Run run, String name, Problem problem, int repeat)
            throws IOException, InterruptedException {
        double[] first = FreshJvm.run(Task.SOLVE, problem, null);
        run.record(name, SET_UP, repeat, Quantity.SECONDS, first[0]);
        run.record(name, FIRST, repeat, Quantity.SECONDS, first[1]);
        run.record(name, SCALAR, repeat, Quantity.SECONDS, FreshJvm.run(Task.SCALAR_SOLVE, problem, null)[1]);
        run.record(name, WARM_UP, repeat, Quantity.SECONDS, FreshJvm.run(Task.WARM_UP, problem, null)[0]);
        if (run.firstRelease() != null) {
            double released = FreshJvm.run(Task.WARM_UP, problem, run.firstRelease())[0];
            run.record(name, RELEASED, repeat, Quantity.SECONDS, released);
        }
    }

    private static double worst(Samples samples, String phase, String other) {
        return samples.distinct(Sample::problem).stream()
                .mapToDouble(problem -> seconds(samples, problem, phase) / seconds(samples, problem, other))
                .max()
                .orElse(Double.NaN);
    }

    private static double seconds(Samples samples, String problem, String phase) {
        return samples.problem(problem).side(phase).median(Quantity.SECONDS);
    }
}
