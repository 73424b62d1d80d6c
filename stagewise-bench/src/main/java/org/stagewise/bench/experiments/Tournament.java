package org.stagewise.bench.experiments;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.stagewise.Problem;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.sides.Peer;
import org.stagewise.bench.sides.Session;
import org.stagewise.bench.sides.Side;
import org.stagewise.bench.sides.Stopwatch;
import org.stagewise.bench.sides.Variant;

/**
 * Sides take turns at the same instances, and a different side opens each round.
 *
 * @param peerBudget the seconds after which a peer takes no more instances of a family
 */
record Tournament(Run run, List<Variant> variants, double peerBudget) {
    /** A side, and the form in which it is given the instances. The form may cover only the first of them. */
    static final class Entrant {
        private final Side side;
        private final Family form;
        private double spentSeconds;

        Entrant(Side side, Family form) {
            this.side = side;
            this.form = form;
        }
    }

    void play(Family family, Peer... peers) {
        play(family, entrants(family, peers));
    }

    void play(Family family, List<Entrant> others) {
        if (!run.problems().test(family.name())) {
            return;
        }
        List<Entrant> entrants = new ArrayList<>();
        variants.forEach(variant -> entrants.add(new Entrant(variant.side(), family)));
        entrants.addAll(others);
        warmUp(family.instance().apply(0), entrants);
        for (int instance : run.share(family.size())) {
            for (Entrant entrant : entrants) {
                if (instance < entrant.form.size() && (!entrant.side.isPeer() || entrant.spentSeconds < peerBudget)) {
                    takeTurn(entrant, family.name(), instance);
                }
            }
            Collections.rotate(entrants, 1);
        }
    }

    /** Those of the peers that can be run, on one form. */
    List<Entrant> entrants(Family form, Peer... peers) {
        return run.peers().available(peers).stream()
                .map(side -> new Entrant(side, form))
                .toList();
    }

    private void takeTurn(Entrant entrant, String problem, int instance) {
        Stopwatch stopwatch = Stopwatch.start();
        Turn turn = Turn.take(entrant.side, entrant.form.instance().apply(instance));
        turn.record(run, problem, instance);
        entrant.spentSeconds += stopwatch.seconds();
        if (!entrant.side.isPeer() && turn.grade() == Quantity.FAILED) {
            System.err.printf("%s failed on instance %d of %s%n", entrant.side.name(), instance, problem);
        }
    }

    /** A new size takes other branches, for which the JIT compiles again. */
    private void warmUp(Problem problem, List<Entrant> entrants) {
        WarmUp.asUsersDo(run, problem, variants.get(0));
        List<Session> sessions = entrants.stream()
                .filter(entrant -> entrant.side.kind() != Side.Kind.NATIVE_PEER && entrant.form.size() > 0)
                .map(entrant -> entrant.side.setUp(entrant.form.instance().apply(0)))
                .toList();
        WarmUp.untilQuiet(run, () -> sessions.forEach(Session::solveCold));
        sessions.forEach(Session::close);
    }
}
