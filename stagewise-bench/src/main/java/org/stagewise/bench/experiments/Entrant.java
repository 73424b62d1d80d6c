package org.stagewise.bench.experiments;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.stagewise.Problem;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.sides.Peers;
import org.stagewise.bench.sides.Side;

/**
 * A solver that is timed on a family.
 *
 * @param settings the best first. Where one misses the optimum the next is tried, and the miss costs no time.
 */
record Entrant(String name, List<Side> settings, Family family) {
    static Entrant of(Side side, Family family) {
        return new Entrant(side.name(), List.of(side), family);
    }

    /** HPIPM with its settings ranked for this family, if it can be run. It records the best one. */
    static Optional<Entrant> bestHpipm(Run run, Family family) {
        List<Side> ranked = SettingSearch.rank(run.peers().hpipmSettings(), family);
        if (ranked.isEmpty()) {
            return Optional.empty();
        }
        run.record(family.name(), ranked.get(0).name(), 0, Quantity.CHOSEN, 1);
        return Optional.of(new Entrant(Peers.HPIPM_BEST, ranked, family));
    }

    boolean isPeer() {
        return settings.get(0).isPeer();
    }

    Turn takeTurn(int instance) {
        Problem problem = family.instances().get(instance);
        Iterator<Side> untried = settings.iterator();
        Turn turn = Turn.take(untried.next(), problem);
        while (turn.failed() && untried.hasNext()) {
            turn = Turn.take(untried.next(), problem);
        }
        return turn;
    }
}
