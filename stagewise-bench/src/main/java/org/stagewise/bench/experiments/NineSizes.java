package org.stagewise.bench.experiments;

import static org.stagewise.bench.sides.Peers.HPIPM_BEST;
import static org.stagewise.bench.sides.Peers.HPIPM_TUNED;

import java.util.List;
import org.stagewise.bench.results.Headline;
import org.stagewise.bench.results.Ratios;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Target;

/** Cold solves of nine sizes of the springs, against HPIPM. */
public final class NineSizes implements Experiment {
    @Override
    public String name() {
        return "sizes";
    }

    @Override
    public void measure(Run run) {
        for (SpringsSize size : run.mode().pick(List.of(SpringsSize.TINY), SpringsSize.NINE)) {
            if (run.wants(size.name())) {
                ColdSolves.measure(
                        run, size.starts(run.mode().pick(2, 3, 6)), run.peers().tunedHpipm());
            }
        }
    }

    @Override
    public Section report(Samples samples) {
        return ColdSolves.report(samples, "Cold solves of the springs", HPIPM_TUNED);
    }

    @Override
    public List<Target> targets(Samples samples) {
        return List.of(Target.atLeast(
                "Nine sizes of springs, against " + HPIPM_TUNED,
                2.9,
                against(HPIPM_TUNED, samples).mean()));
    }

    @Override
    public List<Headline> headlines(Samples samples) {
        return List.of(new Headline(
                "Chains of 6 to 70 masses that reach only their limits on inputs, from scratch",
                "HPIPM",
                against(HPIPM_BEST, samples).inWords()));
    }

    private static Ratios against(String peer, Samples samples) {
        return ColdSolves.against(
                peer, samples, SpringsSize.NINE.stream().map(SpringsSize::name).toList());
    }
}
