package org.stagewise.bench.experiments;

import static org.stagewise.bench.sides.Peer.OJALGO;
import static org.stagewise.bench.sides.Variant.DEFAULT;

import java.util.List;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;

/** Cold solves against a general QP solver in Java, on sizes that it can finish. */
public final class JvmBaseline implements Experiment {
    private static final List<SpringsSize> SIZES = List.of(new SpringsSize(2, 10), new SpringsSize(4, 10));

    @Override
    public String name() {
        return "jvm";
    }

    @Override
    public void measure(Run run) {
        Tournament tournament = new Tournament(run, List.of(DEFAULT), 0.5);
        for (SpringsSize size : run.mode().pick(List.of(SpringsSize.TINY), SIZES, SIZES)) {
            tournament.play(size.starts(run.mode().pick(1, 5, 18)), OJALGO);
        }
    }

    @Override
    public Section report(Samples samples) {
        Section section = new Section("Against ojAlgo").text("Small springs, and a general QP solver on the same JVM.");
        return Comparison.addTables(section, samples, DEFAULT.label());
    }
}
