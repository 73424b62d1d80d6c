package org.stagewise.bench.experiments;

import static org.stagewise.bench.sides.Variant.DENSE_SCALAR;
import static org.stagewise.bench.sides.Variant.DENSE_SIMD;

import java.util.List;
import org.stagewise.bench.results.Figures;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Table;
import org.stagewise.bench.results.Target;

/** The paper's second experiment: what SIMD gives the dense variant on one thread. */
public final class Simd implements Experiment {
    private static final SpringsSize SIZE = new SpringsSize(30, 63);

    @Override
    public String name() {
        return "simd";
    }

    @Override
    public void measure(Run run) {
        SpringsSize size = run.mode().pick(SpringsSize.TINY, SIZE);
        if (run.wants(size.name())) {
            Tournament.play(run, size.starts(run.mode().pick(1, 2, 4)), DENSE_SIMD, DENSE_SCALAR);
        }
    }

    @Override
    public Section report(Samples samples) {
        return Section.of(Table.grid(
                "µs",
                samples.distinct(Sample::problem),
                List.of(DENSE_SIMD.label(), DENSE_SCALAR.label()),
                (problem, side) ->
                        Figures.micros(samples.problem(problem).side(side).seconds())));
    }

    @Override
    public List<Target> targets(Samples samples) {
        double gain = samples.problem(SIZE.name()).speedUp(DENSE_SIMD.label(), DENSE_SCALAR.label());
        return List.of(Target.atLeast("SIMD against scalar code", 2.3, gain));
    }
}
