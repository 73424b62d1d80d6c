package org.stagewise.bench.experiments;

import static org.stagewise.bench.sides.Peer.HPIPM_TUNED;
import static org.stagewise.bench.sides.Variant.DEFAULT;
import static org.stagewise.bench.sides.Variant.NO_UPDATES;
import static org.stagewise.bench.sides.Variant.ONE_THREAD;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.stagewise.Problem;
import org.stagewise.bench.results.Figures;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Statistics;
import org.stagewise.bench.results.Table;
import org.stagewise.bench.results.Target;
import org.stagewise.bench.sides.Side;

/** Warm-started steps of a disturbed loop, against cold solves of HPIPM at the same states. */
public final class ClosedLoops implements Experiment {
    private static final List<SpringsSize> SIZES = List.of(new SpringsSize(12, 32), new SpringsSize(30, 15));
    private static final Weather CALM = new Weather("calm", 0.05, 10);
    private static final Weather ROUGH = new Weather("rough", 0.2, 1.5);

    /** The amplitude of the disturbance, and the speed-up that the median step aims at. */
    private record Weather(String name, double amplitude, double floor) {
        String on(SpringsSize size) {
            return name + " " + size.name();
        }
    }

    @Override
    public String name() {
        return "loops";
    }

    @Override
    public boolean runsOnEveryJdk() {
        return true;
    }

    @Override
    public void measure(Run run) {
        for (SpringsSize size : run.mode().pick(List.of(SpringsSize.TINY), SIZES, SIZES)) {
            Problem problem = size.starts(run.launches()).instance().apply(run.launch());
            for (Weather weather : List.of(CALM, ROUGH)) {
                if (run.problems().test(weather.on(size))) {
                    WarmUp.asUsersDo(run, problem, DEFAULT);
                    int steps = run.mode().pick(5, 100, 100);
                    compare(
                            run,
                            Episode.simulate(
                                    weather.on(size), problem, steps, weather.amplitude(), -1L - run.launch()));
                }
            }
        }
    }

    @Override
    public Section report(Samples samples) {
        Table table = new Table(
                "loop", "side", "steps", "median, ms", "worst, ms", "iterations", "factorizations", "updates");
        for (String loop : samples.distinct(Sample::problem)) {
            for (String side : samples.distinct(Sample::side)) {
                Samples steps = samples.problem(loop).side(side);
                int failed = steps.count(Quantity.FAILED);
                table.row(
                        loop,
                        side,
                        steps.count(Quantity.SECONDS) + (failed > 0 ? ", fails " + failed : ""),
                        Figures.millis(steps.median(Quantity.SECONDS)),
                        Figures.millis(Statistics.max(steps.values(Quantity.SECONDS))),
                        counts(steps, Quantity.ITERATIONS),
                        counts(steps, Quantity.FACTORIZATIONS),
                        counts(steps, Quantity.UPDATES));
            }
        }
        return new Section("Closed loops").table("""
                Springs with a uniform disturbance on every state at every step: ±0.05 when calm, ±0.2 when rough.
                Each launch runs another episode, whose first step is cold. Stagewise's time covers the shift, the new
                state and the solve; HPIPM solves cold at the same states. Counts are the median / mean of a step.
                """, table);
    }

    @Override
    public List<Target> targets(Samples samples) {
        String peer = HPIPM_TUNED.label();
        List<Target> targets = new ArrayList<>();
        for (SpringsSize size : SIZES) {
            for (Weather weather : List.of(CALM, ROUGH)) {
                Samples loop = samples.problem(weather.on(size));
                String work = "Loop, " + weather.on(size);
                targets.add(Target.faster(
                        work + ", median step", peer, weather.floor(), ratio(loop, peer, Statistics::median)));
                targets.add(
                        Target.faster(work + ", worst step", peer + "'s worst", 1, ratio(loop, peer, Statistics::max)));
            }
            double gain = ratio(samples.problem(ROUGH.on(size)), NO_UPDATES.label(), Statistics::median);
            targets.add(Target.faster("Loop, " + ROUGH.on(size) + ", median step", "without factor updates", 1, gain));
        }
        return targets;
    }

    private static void compare(Run run, Episode episode) {
        List.of(DEFAULT, NO_UPDATES, ONE_THREAD).forEach(variant -> episode.replay(run, variant));
        for (Side peer : run.peers().available(HPIPM_TUNED)) {
            for (int k = 0; k < episode.states().size(); k++) {
                Turn.take(peer, episode.at(k)).record(run, episode.name(), k);
            }
        }
    }

    private static double ratio(Samples loop, String other, ToDoubleFunction<double[]> summary) {
        Samples own = loop.side(DEFAULT.label());
        return own.count(Quantity.FAILED) > 0
                ? Double.NaN
                : summary.applyAsDouble(loop.side(other).values(Quantity.SECONDS))
                        / summary.applyAsDouble(own.values(Quantity.SECONDS));
    }

    private static String counts(Samples steps, Quantity quantity) {
        return steps.count(quantity) == 0
                ? Figures.ABSENT
                : Figures.number(steps.median(quantity)) + " / "
                        + Figures.number(Statistics.mean(steps.values(quantity)));
    }
}
