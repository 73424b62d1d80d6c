package org.stagewise.bench.experiments;

import static org.stagewise.bench.sides.Peer.HPIPM_DEFAULT;
import static org.stagewise.bench.sides.Peer.HPIPM_TUNED;
import static org.stagewise.bench.sides.Peer.PIQP_MULTISTAGE;
import static org.stagewise.bench.sides.Peer.PIQP_PRUNED;
import static org.stagewise.bench.sides.Variant.DEFAULT;
import static org.stagewise.bench.sides.Variant.ONE_THREAD;

import java.util.List;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;

/** Cold solves with active state bounds and general rows, which the plain springs never have. */
public final class ActiveLimits implements Experiment {
    private static final List<SpringsSize> SIZES = List.of(new SpringsSize(12, 32), new SpringsSize(30, 15));

    @Override
    public String name() {
        return "limits";
    }

    @Override
    public void measure(Run run) {
        Tournament tournament = new Tournament(run, List.of(DEFAULT, ONE_THREAD), 0.2);
        int starts = run.mode().pick(1, 5, 24);
        for (SpringsSize size : run.mode().pick(List.of(SpringsSize.TINY), SIZES, SIZES)) {
            for (Family family :
                    List.of(PressedSprings.withStateBounds(size, starts), PressedSprings.withRows(size, starts))) {
                tournament.play(family, HPIPM_TUNED, HPIPM_DEFAULT, PIQP_MULTISTAGE, PIQP_PRUNED);
            }
        }
    }

    @Override
    public Section report(Samples samples) {
        Section section = new Section("Active state bounds and general rows").text("""
                Springs whose reference lies beyond their limits. *Bounds* limit every position and velocity. *Rows*
                limit the net force on each mass, which mixes states and inputs, and the stretch of the springs.
                """);
        return Comparison.addTables(section, samples, DEFAULT.label());
    }
}
