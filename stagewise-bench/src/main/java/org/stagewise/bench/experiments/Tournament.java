package org.stagewise.bench.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.stagewise.Problem;
import org.stagewise.bench.sides.Session;
import org.stagewise.bench.sides.Variant;

/** Entrants take turns at the same instances, and a different one opens each round. */
final class Tournament {
    /** Each has a solver of its own during the warm-up, which bounds their number. */
    private static final int REHEARSED_INSTANCES = 8;

    private Tournament() {}

    /** Variants of Stagewise against each other. */
    static void play(Run run, Family family, Variant... variants) {
        play(
                run,
                Arrays.stream(variants)
                        .map(variant -> Entrant.of(variant.side(), family))
                        .toList());
    }

    /** Takes entrants whose families have equally many instances. */
    static void play(Run run, List<Entrant> entrants) {
        warmUp(run, entrants.stream().filter(entrant -> !entrant.isPeer()).toList());
        List<Entrant> order = new ArrayList<>(entrants);
        for (int instance : run.share(entrants.get(0).family().instances().size())) {
            for (Entrant entrant : order) {
                entrant.takeTurn(instance).record(run, entrant.family().name(), entrant.name(), instance);
            }
            Collections.rotate(order, 1);
        }
    }

    /** A new problem takes other branches, for which the JIT compiles again. So may another start. */
    private static void warmUp(Run run, List<Entrant> own) {
        WarmUp.asUsersDo(run, own.get(0).family().first());
        List<Session> sessions = new ArrayList<>();
        for (Entrant entrant : own) {
            List<Problem> instances = entrant.family().instances();
            Arrays.stream(run.share(instances.size()))
                    .limit(REHEARSED_INSTANCES / own.size())
                    .forEach(i -> sessions.add(entrant.settings().get(0).setUp(instances.get(i))));
        }
        WarmUp.untilQuiet(run, () -> sessions.forEach(Session::solveCold));
        sessions.forEach(Session::close);
    }
}
