package org.stagewise.bench;

import java.util.Iterator;
import java.util.List;
import org.stagewise.bench.experiments.ActiveLimits;
import org.stagewise.bench.experiments.ClosedLoops;
import org.stagewise.bench.experiments.EightCores;
import org.stagewise.bench.experiments.Experiment;
import org.stagewise.bench.experiments.GrowingMasses;
import org.stagewise.bench.experiments.JvmBaseline;
import org.stagewise.bench.experiments.KernelRates;
import org.stagewise.bench.experiments.LongHorizon;
import org.stagewise.bench.experiments.NineSizes;
import org.stagewise.bench.experiments.Parallelism;
import org.stagewise.bench.experiments.Robots;
import org.stagewise.bench.experiments.StartUp;
import org.stagewise.bench.experiments.WallTime;

/** The list of experiments. It iterates over their names, for the command's help. */
final class Experiments implements Iterable<String> {
    /**
     * In the order in which they run. Start-up needs a fresh JVM, and the scalar path comes late because calls that
     * have seen two sets of kernels are compiled differently from a user's.
     */
    static final List<Experiment> ALL = List.of(
            new StartUp(),
            new NineSizes(),
            new ClosedLoops(),
            new GrowingMasses(),
            new Robots(),
            new ActiveLimits(),
            new JvmBaseline(),
            new LongHorizon(),
            new EightCores(),
            new Parallelism(),
            new WallTime(),
            new KernelRates());

    @Override
    public Iterator<String> iterator() {
        return ALL.stream().map(Experiment::name).iterator();
    }
}
