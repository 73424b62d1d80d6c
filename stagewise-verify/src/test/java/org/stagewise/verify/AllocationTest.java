package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.verify.Solutions.TIGHT;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stagewise.Iteration;
import org.stagewise.Solver;
import org.stagewise.Stage;
import org.stagewise.Structure;

class AllocationTest {
    @Test
    void seesAnAllocation() {
        List<double[]> kept = new ArrayList<>();
        assertThat(Allocations.onceWarm(3, () -> kept.add(new double[100]))).isGreaterThan(800);
    }

    /** Two masses go in lanes, four are unrolled, and nine partly so. Twelve and sixteen take the kernels on blocks. */
    @ParameterizedTest
    @CsvSource({
        "2, DENSE, 1, true",
        "4, DIAGONAL, 1, true",
        "4, DENSE, 2, true",
        "9, DIAGONAL, 2, true",
        "9, DENSE, 1, true",
        "9, DENSE, 2, true",
        "9, DENSE, 2, false",
        "12, DIAGONAL, 2, true",
        "12, DENSE, 1, true",
        "12, DENSE, 2, false",
        "16, DENSE, 2, true"
    })
    void changesAndSolvesWithoutAllocating(int count, Structure structure, int threads, boolean simd) {
        Masses masses = new Masses(count, 20, structure, count >= 12);
        try (Solver solver =
                Solver.create(masses.problem(), TIGHT.withThreads(threads).withSimd(simd))) {
            assertThat(Allocations.workers()).hasSizeGreaterThanOrEqualTo(threads - 1);
            // The scalar kernels that stand in at first would pass whatever the vector ones do.
            for (int attempt = 0; simd && attempt < 30 && !solver.isWarm(); attempt++) {
                solver.warmUp();
            }
            assertThat(solver.isWarm()).isEqualTo(simd);
            solver.setListener(Iteration::step);
            assertThat(Allocations.onceWarm(3000, everyCall(masses, solver))).isZero();
        }
    }

    /** Cold, warm and infeasible solves, with every kind of change between them. */
    private static Runnable everyCall(Masses masses, Solver solver) {
        Stage stage = masses.problem().stage(0);
        double[][] a = stage.stateMatrix();
        double[][] b = stage.inputMatrix();
        double[][] q = stage.stateCost();
        double[][] s = stage.crossCost();
        double[][] r = stage.inputCost();
        double[][] c = stage.constraintStateMatrix();
        double[][] d = stage.constraintInputMatrix();
        double[][] starts = {masses.start(0), masses.start(1), masses.hopelessStart(), masses.start(2)};
        double[][] states = new double[masses.horizon() + 1][masses.states()];
        double[][] inputs = new double[masses.horizon()][masses.count()];
        double[] low = Dice.vector(masses.count(), () -> -0.4);
        double[] high = Dice.vector(masses.count(), () -> 0.4);
        double[] input = new double[masses.count()];
        double[][] gain = new double[masses.count()][masses.states()];
        return () -> {
            solver.reset();
            solver.setGuess(states, inputs);
            solver.setDynamics(3, a, b);
            solver.setCost(4, q, s, r);
            solver.setConstraintMatrices(5, c, d);
            solver.setInputBounds(6, low, high);
            solver.setDynamicsOffset(7, states[0]);
            solver.setLinearStateCost(8, starts[0]);
            solver.setLinearInputCost(9, high);
            for (double[] start : starts) {
                solver.shift();
                solver.setInitialState(start);
                solver.solve().input(0, input);
            }
            solver.feedbackGain(gain);
        };
    }
}
