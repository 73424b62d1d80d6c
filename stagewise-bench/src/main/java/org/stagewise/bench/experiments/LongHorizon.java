package org.stagewise.bench.experiments;

import static org.stagewise.bench.sides.Variant.DEFAULT;

import java.util.List;
import java.util.stream.Stream;
import org.stagewise.bench.results.Figures;
import org.stagewise.bench.results.Plot;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Statistics;
import org.stagewise.bench.results.Table;
import org.stagewise.bench.results.Target;

/** How the time of an iteration grows with the horizon. The horizons take turns, as sides do elsewhere. */
public final class LongHorizon implements Experiment {
    private static final List<SpringsSize> SIZES = Stream.of(200, 600, 2000)
            .map(horizon -> new SpringsSize(6, horizon))
            .toList();

    @Override
    public String name() {
        return "horizon";
    }

    @Override
    public void measure(Run run) {
        List<Entrant> horizons = run.mode().pick(List.of(SpringsSize.TINY), SIZES).stream()
                .filter(size -> run.wants(size.name()))
                .map(size -> Entrant.of(DEFAULT.side(), size.starts(run.mode().pick(1, 4, 12))))
                .toList();
        if (!horizons.isEmpty()) {
            Tournament.play(run, horizons);
        }
    }

    @Override
    public Section report(Samples samples) {
        List<String> problems = samples.distinct(Sample::problem);
        Table table = Table.grid(
                "problem",
                List.of("µs for an iteration"),
                problems,
                (row, problem) ->
                        samples.problem(problem).noteFailures(Figures.micros(perIteration(samples, problem))));
        return Section.of(
                table,
                new Plot(
                        "One iteration",
                        problems,
                        List.of(DEFAULT.label()),
                        (problem, side) -> perIteration(samples, problem)));
    }

    @Override
    public List<Target> targets(Samples samples) {
        double growth = perIteration(samples, SIZES.get(SIZES.size() - 1).name())
                / perIteration(samples, SIZES.get(0).name());
        return List.of(Target.atMost("Growth of an iteration's time from N = 200 to 2,000", 12, growth));
    }

    private static double perIteration(Samples samples, String problem) {
        Samples own = samples.problem(problem);
        return own.seconds() / Statistics.geometricMean(own.values(Quantity.ITERATIONS));
    }
}
