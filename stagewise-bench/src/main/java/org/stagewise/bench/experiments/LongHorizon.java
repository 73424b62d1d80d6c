package org.stagewise.bench.experiments;

import static org.stagewise.bench.sides.Variant.DEFAULT;
import static org.stagewise.bench.sides.Variant.SIMD;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.stagewise.Problem;
import org.stagewise.Solver;
import org.stagewise.bench.results.Figures;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Statistics;
import org.stagewise.bench.results.Table;
import org.stagewise.bench.results.Target;
import org.stagewise.bench.sides.Variant;

/** How the time of an iteration and the memory grow with ten times the horizon. */
public final class LongHorizon implements Experiment {
    private static final SpringsSize SHORT = new SpringsSize(12, 32);
    private static final SpringsSize LONG = new SpringsSize(12, 320);
    private static final List<Variant> VARIANTS = List.of(DEFAULT, SIMD);

    @Override
    public String name() {
        return "horizon";
    }

    @Override
    public void measure(Run run) {
        Tournament tournament = new Tournament(run, VARIANTS, 0);
        for (SpringsSize size :
                run.mode().pick(List.of(SpringsSize.TINY), List.of(SHORT, LONG), List.of(SHORT, LONG))) {
            tournament.play(size.starts(run.mode().pick(1, 5, 24)));
            for (Variant variant : VARIANTS) {
                run.record(size.name(), variant.label(), 0, Quantity.BYTES, setupBytes(size.problem(), variant));
            }
        }
    }

    @Override
    public Section report(Samples samples) {
        Table table = new Table("problem", "side", "ms per iteration", "MB");
        for (String side : samples.distinct(Sample::side)) {
            for (String problem : samples.distinct(Sample::problem)) {
                Samples own = samples.side(side).problem(problem);
                table.row(problem, side, Figures.millis(perIteration(own)), Figures.number(1e-6 * bytes(own)));
            }
        }
        return new Section("Ten times the horizon").table("""
                Springs with default options, and with the dense variant on one thread. Memory is all that set-up
                allocates, whether it is kept or not.
                """, table);
    }

    @Override
    public List<Target> targets(Samples samples) {
        return List.of(
                Target.atMost(
                        "Ten times the horizon",
                        "times the time per iteration",
                        13,
                        growth(samples, LongHorizon::perIteration)),
                Target.atMost("Ten times the horizon", "times the memory", 11, growth(samples, LongHorizon::bytes)));
    }

    private static double growth(Samples samples, ToDoubleFunction<Samples> figure) {
        Samples own = samples.side(DEFAULT.label());
        return figure.applyAsDouble(own.problem(LONG.name())) / figure.applyAsDouble(own.problem(SHORT.name()));
    }

    private static double perIteration(Samples samples) {
        return samples.seconds() / Statistics.geometricMean(samples.values(Quantity.ITERATIONS));
    }

    private static double bytes(Samples samples) {
        return samples.median(Quantity.BYTES);
    }

    private static double setupBytes(Problem problem, Variant variant) {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        long before = threads.getCurrentThreadAllocatedBytes();
        Solver.create(problem, variant.settings()).close();
        return (double) (threads.getCurrentThreadAllocatedBytes() - before);
    }
}
