package org.stagewise.bench.experiments;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.stagewise.Problem;
import org.stagewise.bench.results.Figures;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Table;

/** Every step of a long loop that follows the warm-up in a fresh JVM, with whatever interrupts it. */
public final class LongLoop implements Experiment {
    private static final List<String> FIGURES =
            List.of("first step, µs", "median", "99.9% of steps", "worst", "worst CPU time", "bytes allocated");

    @Override
    public String name() {
        return "long-loop";
    }

    @Override
    public boolean runsOnce() {
        return true;
    }

    @Override
    public void measure(Run run) throws IOException, InterruptedException {
        for (String name : run.mode().pick(List.of("cart"), List.of("cart", "drone", "arm"))) {
            Optional<Problem> problem = run.wants(name) ? run.read(run.field(), name) : Optional.empty();
            if (problem.isPresent()) {
                double[] figures = FreshJvm.run(FirstSteps.Task.LOOP, problem.get(), null);
                for (int i = 0; i < figures.length; i++) {
                    run.record(name, FIGURES.get(i), 0, quantity(FIGURES.get(i)), figures[i]);
                }
            }
        }
    }

    @Override
    public Section report(Samples samples) {
        return Section.of(Table.grid("loop", samples.distinct(Sample::problem), FIGURES, (problem, figure) -> {
            double value = samples.problem(problem).side(figure).median(quantity(figure));
            return quantity(figure) == Quantity.SECONDS ? Figures.micros(value) : Figures.number(value);
        }));
    }

    private static Quantity quantity(String figure) {
        return figure.startsWith("bytes") ? Quantity.BYTES : Quantity.SECONDS;
    }
}
