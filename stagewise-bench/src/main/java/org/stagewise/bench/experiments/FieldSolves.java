package org.stagewise.bench.experiments;

import static org.stagewise.bench.sides.Peers.DAQP;
import static org.stagewise.bench.sides.Peers.HPIPM_BEST;
import static org.stagewise.bench.sides.Variant.DEFAULT;

import java.io.IOException;
import java.util.List;
import org.stagewise.bench.results.Headline;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Ratios;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Target;

/** Cold solves of the field set, against HPIPM at its best and DAQP. */
public final class FieldSolves implements Experiment {
    @Override
    public String name() {
        return "field";
    }

    @Override
    public void measure(Run run) throws IOException {
        for (String name : FieldSet.NAMES) {
            FieldSet.read(run, name, run.mode().pick(2, 4, 12))
                    .ifPresent(family -> ColdSolves.measureWithDaqp(run, family));
        }
    }

    @Override
    public Section report(Samples samples) {
        return ColdSolves.report(samples, "Cold solves of the field set", DAQP);
    }

    @Override
    public List<Target> targets(Samples samples) {
        return List.of(
                Target.atLeast(
                        "Field set, against " + HPIPM_BEST,
                        1.5,
                        againstHpipm(samples).mean()),
                Target.atLeast(
                        "The same, the worst problem",
                        0.9,
                        againstHpipm(samples).worst()),
                Target.atLeast(
                        "Field set, against the faster of it and DAQP",
                        1,
                        againstFaster(samples).mean()));
    }

    @Override
    public List<Headline> headlines(Samples samples) {
        return List.of(
                new Headline(
                        "Thirteen control problems with limits on states, solved from scratch",
                        "HPIPM",
                        againstHpipm(samples).inWords()),
                new Headline(
                        "The same",
                        "The faster of HPIPM and DAQP",
                        againstFaster(samples).inWords()));
    }

    private static Ratios againstHpipm(Samples samples) {
        return ColdSolves.against(HPIPM_BEST, samples, FieldSet.NAMES);
    }

    /** HPIPM stands alone where DAQP has no time, but not if DAQP was never run. */
    private static Ratios againstFaster(Samples samples) {
        boolean hasDaqp = samples.side(DAQP).count(Quantity.SECONDS) > 0;
        return Ratios.of(FieldSet.NAMES, name -> {
            double hpipm = samples.problem(name).speedUp(DEFAULT.label(), HPIPM_BEST);
            double daqp = samples.problem(name).speedUp(DEFAULT.label(), DAQP);
            return hasDaqp && Double.isNaN(daqp) ? hpipm : Math.min(hpipm, daqp);
        });
    }
}
