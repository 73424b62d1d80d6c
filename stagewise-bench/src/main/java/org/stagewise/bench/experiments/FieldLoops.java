package org.stagewise.bench.experiments;

import static org.stagewise.bench.sides.Peers.HPIPM_BEST;

import java.io.IOException;
import java.util.List;
import org.stagewise.bench.results.Headline;
import org.stagewise.bench.results.Ratios;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Statistics;
import org.stagewise.bench.results.Target;

/** Six problems of the field set in closed loop. */
public final class FieldLoops implements Experiment {
    private static final List<Loop> LOOPS = List.of(
            new Loop("cart", 0.01),
            new Loop("aircraft", 0.01),
            new Loop("column", 0.002),
            new Loop("drone", 0.005),
            new Loop("arm", 0.01),
            new Loop("pressed-bounds", 0.005));
    private static final List<String> NAMES = LOOPS.stream().map(Loop::name).toList();

    private record Loop(String name, double noise) {}

    @Override
    public String name() {
        return "loops";
    }

    @Override
    public void measure(Run run) throws IOException {
        for (Loop loop : LOOPS) {
            FieldSet.read(run, loop.name, run.mode().pick(1, 1, 4))
                    .ifPresent(
                            starts -> WarmSteps.measure(run, starts, run.mode().pick(5, 30), loop.noise));
        }
    }

    @Override
    public Section report(Samples samples) {
        return WarmSteps.report(samples, "The mean step of the field loops");
    }

    @Override
    public List<Target> targets(Samples samples) {
        return List.of(
                Target.atLeast(
                        "Field loops, the mean step, against " + HPIPM_BEST,
                        5,
                        meanSteps(samples).mean()),
                Target.atLeast(
                        "The same, the worst step against its worst",
                        2,
                        worstSteps(samples).mean()));
    }

    @Override
    public List<Headline> headlines(Samples samples) {
        return List.of(
                new Headline(
                        "Six of them in a noisy control loop: the mean step, started from the last plan",
                        "HPIPM, from scratch",
                        meanSteps(samples).inWords()),
                new Headline(
                        "The slowest step of those loops",
                        "HPIPM's slowest",
                        worstSteps(samples).inWords()));
    }

    private static Ratios meanSteps(Samples samples) {
        return WarmSteps.ratios(samples, NAMES, Statistics::mean);
    }

    private static Ratios worstSteps(Samples samples) {
        return WarmSteps.ratios(samples, NAMES, Statistics::max);
    }
}
