package org.stagewise.bench.experiments;

import static org.stagewise.bench.sides.Variant.DEFAULT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stagewise.Problem;
import org.stagewise.bench.qp.StagedQp;
import org.stagewise.bench.results.Figures;
import org.stagewise.bench.results.Plot;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Ratios;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Table;
import org.stagewise.bench.sides.Peers;
import org.stagewise.bench.sides.Side;

/** Cold solves of Stagewise against HPIPM at its best and one more peer, and their table and plot. */
final class ColdSolves {
    private ColdSolves() {}

    /** DAQP is the other peer, unless a limit is soft. */
    static void measureWithDaqp(Run run, Family family) {
        measure(
                run,
                family,
                new StagedQp(family.first()).hasSoftLimits()
                        ? Optional.empty()
                        : run.peers().daqp());
    }

    static void measure(Run run, Family family, Optional<Side> otherPeer) {
        Problem first = family.first();
        run.record(
                family.name(),
                DEFAULT.label(),
                0,
                Quantity.STATES,
                first.stage(0).nextStateCount());
        run.record(
                family.name(),
                DEFAULT.label(),
                0,
                Quantity.INPUTS,
                first.stage(0).inputCount());
        run.record(family.name(), DEFAULT.label(), 0, Quantity.HORIZON, first.horizon());
        List<Entrant> entrants = new ArrayList<>(List.of(Entrant.of(DEFAULT.side(), family)));
        Entrant.bestHpipm(run, family).ifPresent(entrants::add);
        otherPeer.ifPresent(peer -> entrants.add(Entrant.of(peer, family)));
        Tournament.play(run, entrants);
    }

    static Section report(Samples samples, String title, String otherPeer) {
        List<String> problems = samples.distinct(Sample::problem);
        Table table = new Table(
                "problem",
                "size",
                "µs (iterations)",
                "against " + otherPeer,
                "against " + Peers.HPIPM_BEST,
                "its setting");
        for (String problem : problems) {
            Samples own = samples.problem(problem);
            table.row(
                    problem,
                    Stream.of(Quantity.STATES, Quantity.INPUTS, Quantity.HORIZON)
                            .map(size -> Figures.number(own.median(size)))
                            .collect(Collectors.joining("x")),
                    time(own.side(DEFAULT.label())),
                    ratio(own, otherPeer),
                    ratio(own, Peers.HPIPM_BEST),
                    own.where(sample -> sample.quantity() == Quantity.CHOSEN).distinct(Sample::side).stream()
                            .findFirst()
                            .orElse(Figures.ABSENT));
        }
        return Section.of(table, Plot.ofSolves(title, samples, List.of(DEFAULT.label(), Peers.HPIPM_BEST, otherPeer)));
    }

    static Ratios against(String peer, Samples samples, List<String> problems) {
        return Ratios.of(problems, problem -> samples.problem(problem).speedUp(DEFAULT.label(), peer));
    }

    private static String time(Samples side) {
        return side.noteFailures(
                Figures.micros(side.seconds()) + " (" + Figures.ratio(side.median(Quantity.ITERATIONS)) + ")");
    }

    private static String ratio(Samples problem, String peer) {
        return problem.side(peer).noteFailures(Figures.number(problem.speedUp(DEFAULT.label(), peer)));
    }
}
