package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.assertOptimal;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Structure;

class FactorUpdatesTest {
    @ParameterizedTest
    @EnumSource(names = {"DIAGONAL", "DENSE"})
    void changeNoAnswerInALoop(Structure structure) {
        Masses masses = new Masses(12, 20, structure, true);
        Problem problem = masses.problem();
        Dice dice = new Dice(1);
        int updates = 0;
        try (Solver updating = Solver.create(problem, TIGHT);
                Solver factoring = Solver.create(problem, TIGHT.withFactorUpdates(false))) {
            double[] state = masses.start(0);
            for (int step = 0; step < 30; step++) {
                Solution updated = step(updating, state);
                Solution factored = step(factoring, state);
                assertOptimal(problem.withInitialState(state), updated);
                assertThat(Solutions.inputs(updated)).containsExactly(Solutions.inputs(factored), within(1e-6));
                assertThat(factored.factorUpdates()).isZero();
                updates += updated.factorUpdates();
                state = Vectors.sum(updated.state(1), dice.vector(masses.states(), 0.03));
            }
        }
        assertThat(updates).isPositive();
    }

    @ParameterizedTest
    @MethodSource("org.stagewise.verify.Masses#ofBothStructures")
    void keepTheFactorsWhileNoLimitIsReached(Masses masses) {
        double[] calm = Vectors.divided(masses.start(0), 100);
        try (Solver solver = Solver.create(masses.problem().withInitialState(calm), TIGHT)) {
            double[] next = solver.solve().state(1);
            Solution solution = step(solver, Vectors.divided(next, -1));
            assertThat(solution.iterations()).isPositive();
            assertThat(solution.factorizations() + solution.factorUpdates()).isZero();
        }
    }

    private static Solution step(Solver solver, double[] state) {
        solver.shift();
        solver.setInitialState(state);
        return solver.solve();
    }
}
