package org.stagewise.bench.experiments;

import static org.stagewise.bench.sides.Peer.HPIPM_DEFAULT;
import static org.stagewise.bench.sides.Peer.HPIPM_TUNED;
import static org.stagewise.bench.sides.Peer.PIQP_MULTISTAGE;
import static org.stagewise.bench.sides.Variant.DEFAULT;
import static org.stagewise.bench.sides.Variant.ONE_THREAD;

import java.util.List;
import java.util.stream.Stream;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Statistics;
import org.stagewise.bench.results.Target;
import org.stagewise.bench.sides.Variant;

/** Cold solves of nine sizes of the springs, against the solvers that are made for stages. */
public final class NineSizes implements Experiment {
    private static final List<SpringsSize> SIZES = Stream.of(
                    "10x15", "30x15", "70x15", "6x32", "12x32", "30x32", "6x128", "12x128", "30x128")
            .map(SpringsSize::named)
            .toList();

    @Override
    public String name() {
        return "sizes";
    }

    @Override
    public boolean runsOnEveryJdk() {
        return true;
    }

    @Override
    public void measure(Run run) {
        Tournament tournament =
                new Tournament(run, List.of(DEFAULT, ONE_THREAD), run.mode().pick(0.1, 0.4, 1.0));
        for (SpringsSize size : run.mode().pick(List.of(SpringsSize.TINY), SIZES, SIZES)) {
            tournament.play(size.starts(run.mode().pick(2, 5, 18)), HPIPM_TUNED, HPIPM_DEFAULT, PIQP_MULTISTAGE);
        }
    }

    @Override
    public Section report(Samples samples) {
        Section section = new Section("Cold solves of nine sizes").text("Springs, named by masses and horizon.");
        return Comparison.addTables(section, samples, DEFAULT.label(), ONE_THREAD.label());
    }

    @Override
    public List<Target> targets(Samples samples) {
        String peer = HPIPM_TUNED.label();
        double[] ratios = ratios(samples, DEFAULT);
        return List.of(
                Target.faster("Nine sizes, geometric mean", peer, 1.25, Statistics.geometricMean(ratios)),
                Target.faster("Nine sizes, the worst", peer, 0.9, Statistics.min(ratios)),
                Target.faster(
                        "Nine sizes, one thread, geometric mean",
                        peer,
                        1,
                        Statistics.geometricMean(ratios(samples, ONE_THREAD))));
    }

    private static double[] ratios(Samples samples, Variant variant) {
        return SIZES.stream()
                .mapToDouble(size -> samples.problem(size.name()).speedUp(variant.label(), HPIPM_TUNED.label()))
                .toArray();
    }
}
