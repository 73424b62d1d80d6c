package org.stagewise.bench.experiments;

import static org.stagewise.bench.sides.Variant.SCALAR;
import static org.stagewise.bench.sides.Variant.SCALAR_TWO_THREADS;
import static org.stagewise.bench.sides.Variant.SIMD;
import static org.stagewise.bench.sides.Variant.SIMD_TWO_THREADS;

import java.util.List;
import org.stagewise.bench.results.Plot;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Target;

/** The paper's second experiment: what SIMD and threads give the dense variant as the horizon grows. */
public final class Parallelism implements Experiment {
    private static final SpringsSize TARGET = new SpringsSize(30, 63);

    @Override
    public String name() {
        return "parallelism";
    }

    @Override
    public void measure(Run run) {
        Tournament tournament = new Tournament(run, List.of(SIMD, SIMD_TWO_THREADS, SCALAR, SCALAR_TWO_THREADS), 0);
        int masses = run.mode().pick(SpringsSize.TINY, TARGET, TARGET).masses();
        for (int horizon : run.mode().pick(List.of(7, 15), List.of(15, 31, 63), List.of(7, 15, 31, 63, 127))) {
            tournament.play(new SpringsSize(masses, horizon).starts(run.mode().pick(1, 3, 6)));
        }
    }

    @Override
    public Section report(Samples samples) {
        Section section = new Section("SIMD and threads")
                .text("The dense variant on springs, over the horizon.")
                .plot(new Plot(
                        name(),
                        "Springs, dense variant: geometric mean, and best to worst",
                        "horizon",
                        "milliseconds per solve",
                        Comparison.curves(samples, SpringsSize::horizon)));
        return Comparison.addTables(section, samples, SIMD.label(), SIMD_TWO_THREADS.label());
    }

    @Override
    public List<Target> targets(Samples samples) {
        Samples own = samples.problem(TARGET.name());
        return List.of(
                Target.faster("Dense 30x63, SIMD", "scalar", 2.3, own.speedUp(SIMD.label(), SCALAR.label())),
                Target.faster(
                        "Dense 30x63, two threads",
                        "one thread",
                        1.5,
                        own.speedUp(SIMD_TWO_THREADS.label(), SIMD.label())));
    }
}
