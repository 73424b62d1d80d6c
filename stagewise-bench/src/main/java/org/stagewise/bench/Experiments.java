package org.stagewise.bench;

import java.util.Iterator;
import java.util.List;
import org.stagewise.bench.experiments.Experiment;
import org.stagewise.bench.experiments.FieldLoops;
import org.stagewise.bench.experiments.FieldSolves;
import org.stagewise.bench.experiments.Footprint;
import org.stagewise.bench.experiments.LongHorizon;
import org.stagewise.bench.experiments.LongLoop;
import org.stagewise.bench.experiments.NineSizes;
import org.stagewise.bench.experiments.Robots;
import org.stagewise.bench.experiments.Simd;
import org.stagewise.bench.experiments.SpringsLoops;
import org.stagewise.bench.experiments.StartUp;
import org.stagewise.bench.experiments.Threads;
import org.stagewise.bench.experiments.WallTime;

/** The list of experiments. It iterates over their names, for the command's help. */
final class Experiments implements Iterable<String> {
    /**
     * In the order in which they run. The scalar path comes late because calls that
     * have seen two sets of kernels are compiled differently from a user's.
     */
    static final List<Experiment> ALL = List.of(
            new StartUp(),
            new LongLoop(),
            new FieldSolves(),
            new FieldLoops(),
            new Robots(),
            new NineSizes(),
            new SpringsLoops(),
            new Threads(),
            new LongHorizon(),
            new Footprint(),
            new Simd(),
            new WallTime());

    static final List<String> NAMES = ALL.stream().map(Experiment::name).toList();

    @Override
    public Iterator<String> iterator() {
        return NAMES.iterator();
    }
}
