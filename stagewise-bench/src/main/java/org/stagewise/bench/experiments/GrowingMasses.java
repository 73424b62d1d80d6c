package org.stagewise.bench.experiments;

import static org.stagewise.bench.sides.Peer.PIQP_DENSE_BLOCKS;
import static org.stagewise.bench.sides.Peer.PIQP_PRUNED;
import static org.stagewise.bench.sides.Peer.QPALM_DENSE_BLOCKS;
import static org.stagewise.bench.sides.Peer.QPALM_PRUNED;
import static org.stagewise.bench.sides.Peer.QPALM_TUNED;
import static org.stagewise.bench.sides.Variant.NEWTON_DENSE;
import static org.stagewise.bench.sides.Variant.NEWTON_DIAGONAL;

import java.util.List;
import java.util.stream.Stream;
import org.stagewise.bench.results.Plot;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Statistics;
import org.stagewise.bench.results.Target;
import org.stagewise.bench.sides.Peer;
import org.stagewise.bench.sides.Variant;

/** The paper's first experiment: its method on 10 to 70 masses, against general sparse solvers. */
public final class GrowingMasses implements Experiment {
    private static final int HORIZON = 15;
    private static final List<Integer> MASSES = List.of(10, 20, 30, 40, 50, 60, 70);

    @Override
    public String name() {
        return "masses";
    }

    @Override
    public void measure(Run run) {
        Tournament tournament = new Tournament(
                run, List.of(NEWTON_DENSE, NEWTON_DIAGONAL), run.mode().pick(0.1, 0.1, 0.4));
        for (int masses : run.mode().pick(List.of(2), List.of(10, 40, 70), MASSES)) {
            Family starts = new SpringsSize(masses, HORIZON).starts(run.mode().pick(2, 5, 100));
            tournament.play(starts, QPALM_DENSE_BLOCKS, QPALM_PRUNED, QPALM_TUNED, PIQP_DENSE_BLOCKS, PIQP_PRUNED);
        }
    }

    @Override
    public Section report(Samples samples) {
        Section section = new Section("Springs from 10 to 70 masses")
                .text("The paper's method, `--method newton`, in its dense and its diagonal variant.")
                .plot(new Plot(
                        name(),
                        "Springs, horizon 15: geometric mean, and best to worst",
                        "masses",
                        "milliseconds per solve",
                        Comparison.curves(samples, SpringsSize::masses)));
        return Comparison.addTables(section, samples, NEWTON_DENSE.label(), NEWTON_DIAGONAL.label());
    }

    @Override
    public List<Target> targets(Samples samples) {
        double againstPiqp = Statistics.min(Stream.of(NEWTON_DENSE, NEWTON_DIAGONAL)
                .flatMap(own -> Stream.of(PIQP_DENSE_BLOCKS, PIQP_PRUNED)
                        .flatMap(peer -> MASSES.stream().map(masses -> speedUp(samples, masses, own, peer))))
                .mapToDouble(Double::doubleValue)
                .toArray());
        return List.of(
                atSeventy(samples, NEWTON_DENSE, QPALM_DENSE_BLOCKS, 29),
                atSeventy(samples, NEWTON_DENSE, QPALM_PRUNED, 19),
                atSeventy(samples, NEWTON_DIAGONAL, QPALM_DENSE_BLOCKS, 65),
                atSeventy(samples, NEWTON_DIAGONAL, QPALM_PRUNED, 43),
                Target.faster(
                        "10 to 70 masses, the worst variant and size", "sparse PIQP, either form", 1, againstPiqp));
    }

    private static Target atSeventy(Samples samples, Variant own, Peer peer, double floor) {
        return Target.faster(own.label() + ", Newton, 70 masses", peer.label(), floor, speedUp(samples, 70, own, peer));
    }

    private static double speedUp(Samples samples, int masses, Variant own, Peer peer) {
        return samples.problem(new SpringsSize(masses, HORIZON).name()).speedUp(own.label(), peer.label());
    }
}
