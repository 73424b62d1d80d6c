package org.stagewise.bench.experiments;

import static org.stagewise.bench.sides.Variant.DEFAULT;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.ArrayList;
import java.util.List;
import org.stagewise.Problem;
import org.stagewise.Solver;
import org.stagewise.bench.results.Figures;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Table;
import org.stagewise.bench.results.Target;

/** The heap that a solver holds after a solve. */
public final class Footprint implements Experiment {
    private static final List<Ceiling> CEILINGS = List.of(new Ceiling("cart", 100), new Ceiling("arm", 1000));

    /** Enough to outweigh whatever else comes and goes on the heap. */
    private static final int SOLVERS = 100;

    private record Ceiling(String problem, double kilobytes) {}

    @Override
    public String name() {
        return "memory";
    }

    @Override
    public boolean runsOnce() {
        return true;
    }

    @Override
    public void measure(Run run) throws IOException {
        for (Ceiling ceiling : CEILINGS) {
            FieldSet.read(run, ceiling.problem, 1)
                    .ifPresent(
                            own -> run.record(own.name(), DEFAULT.label(), 0, Quantity.BYTES, heldBytes(own.first())));
        }
    }

    @Override
    public Section report(Samples samples) {
        return Section.of(Table.grid(
                "problem",
                List.of("KB in a solver"),
                samples.distinct(Sample::problem),
                (row, problem) -> Figures.number(kilobytes(samples, problem))));
    }

    @Override
    public List<Target> targets(Samples samples) {
        return CEILINGS.stream()
                .map(ceiling -> Target.atMost(
                        "KB in the " + ceiling.problem + "'s solver",
                        ceiling.kilobytes,
                        kilobytes(samples, ceiling.problem)))
                .toList();
    }

    private static double kilobytes(Samples samples, String problem) {
        return 1e-3 * samples.problem(problem).median(Quantity.BYTES);
    }

    private static double heldBytes(Problem problem) {
        List<Solver> solvers = new ArrayList<>();
        long before = liveBytes();
        while (solvers.size() < SOLVERS) {
            solvers.add(Solver.create(problem, DEFAULT.settings()));
        }
        solvers.forEach(Solver::solve);
        long after = liveBytes();
        solvers.forEach(Solver::close);
        return (double) (after - before) / SOLVERS;
    }

    private static long liveBytes() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        return memory.getHeapMemoryUsage().getUsed();
    }
}
