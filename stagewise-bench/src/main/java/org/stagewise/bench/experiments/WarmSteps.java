package org.stagewise.bench.experiments;

import static org.stagewise.bench.sides.Peers.HPIPM_BEST;
import static org.stagewise.bench.sides.Variant.DEFAULT;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.stagewise.Problem;
import org.stagewise.bench.results.Figures;
import org.stagewise.bench.results.Plot;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Ratios;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Statistics;
import org.stagewise.bench.results.Table;

/** The warm steps of disturbed loops against cold solves of HPIPM at its best, and their table and plot. */
final class WarmSteps {
    private WarmSteps() {}

    /** Runs an episode from each start in the launch's share. The noise's seeds count from 1. */
    static void measure(Run run, Family starts, int steps, double noise) {
        WarmUp.asUsersDo(run, starts.first());
        List<Episode> episodes = Arrays.stream(run.share(starts.instances().size()))
                .mapToObj(i -> Episode.simulate(starts.instances().get(i), steps, noise, i + 1L))
                .toList();
        List<Problem> all = episodes.stream()
                .flatMap(episode -> episode.warmSteps().stream())
                .toList();
        if (all.isEmpty()) {
            return;
        }
        Optional<Entrant> peer = Entrant.bestHpipm(run, new Family(starts.name(), all));
        int step = 0;
        for (Episode episode : episodes) {
            for (Turn own : episode.replay(run)) {
                own.record(run, starts.name(), DEFAULT.label(), step);
                if (peer.isPresent()) {
                    peer.get().takeTurn(step).record(run, starts.name(), HPIPM_BEST, step);
                }
                step++;
            }
        }
    }

    static Section report(Samples samples, String title) {
        List<String> loops = samples.distinct(Sample::problem);
        Table table = new Table("loop", "steps", "mean, µs", "against HPIPM's", "worst, µs", "against HPIPM's");
        for (String name : loops) {
            Samples loop = samples.problem(name);
            Samples own = loop.side(DEFAULT.label());
            table.row(
                    name,
                    own.noteFailures(String.valueOf(own.count(Quantity.SECONDS))),
                    Figures.micros(time(own, Statistics::mean)),
                    loop.side(HPIPM_BEST).noteFailures(Figures.number(ratio(loop, Statistics::mean))),
                    Figures.micros(time(own, Statistics::max)),
                    Figures.number(ratio(loop, Statistics::max)));
        }
        return Section.of(
                table,
                new Plot(
                        title,
                        loops,
                        List.of(DEFAULT.label(), HPIPM_BEST),
                        (loop, side) -> time(samples.problem(loop).side(side), Statistics::mean)));
    }

    /** For each loop, a summary of HPIPM's steps over the same summary of Stagewise's. */
    static Ratios ratios(Samples samples, List<String> loops, ToDoubleFunction<double[]> summary) {
        return Ratios.of(loops, loop -> ratio(samples.problem(loop), summary));
    }

    private static double ratio(Samples loop, ToDoubleFunction<double[]> summary) {
        Samples own = loop.side(DEFAULT.label());
        return own.count(Quantity.FAILED) > 0 ? Double.NaN : time(loop.side(HPIPM_BEST), summary) / time(own, summary);
    }

    private static double time(Samples steps, ToDoubleFunction<double[]> summary) {
        return summary.applyAsDouble(steps.values(Quantity.SECONDS));
    }
}
