package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.assertSameBits;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.InvalidProblemException;
import org.stagewise.Problem;
import org.stagewise.Solver;
import org.stagewise.Structure;

/** Where a call has several arguments the fault is in the last, so that a half-made change would show. */
class RefusedChangesTest {
    private static final Masses DENSE = new Masses(3, 14, Structure.DENSE);
    private static final Masses DIAGONAL = new Masses(3, 14, Structure.DIAGONAL);
    private static final double NAN = Double.NaN;

    static Stream<Arguments> refusals() {
        double[] six = {1, 1, 1, 1, 1, 1};
        double[] three = {0.1, 0.1, 0.1};
        double[][] identity = Matrices.of(6, 6, (i, k) -> i == k ? 1 : 0);
        double[][] coupled = Matrices.of(6, 6, (i, k) -> i == k ? 9 : 1);
        double[][] large = Matrices.of(3, 6, (i, k) -> 5);
        double[][] inputWeight = Matrices.of(3, 3, (i, k) -> i == k ? 1 : 0);
        return Stream.of(
                refusal(DENSE, "x0: entry [5] is NaN", s -> s.setInitialState(1, 1, 1, 0, 0, NAN)),
                refusal(DENSE, "x0: expected 6", s -> s.setInitialState(1, 1)),
                refusal(DENSE, "stage 2, q", s -> s.setLinearStateCost(2, three)),
                refusal(DENSE, "stage 2, r", s -> s.setLinearInputCost(2, new double[] {5, 5, NAN})),
                refusal(
                        DENSE,
                        "stage 2, c",
                        s -> s.setDynamicsOffset(2, new double[] {1, 1, 1, 1, 1, Double.POSITIVE_INFINITY})),
                refusal(DENSE, "stage 2, stateBounds", s -> s.setStateBounds(2, six, three)),
                refusal(
                        DENSE,
                        "stage 2, inputBounds: entry [2]",
                        s -> s.setInputBounds(2, three, new double[] {1, 1, 0})),
                refusal(
                        DENSE,
                        "stage 2, constraints",
                        s -> s.setConstraintBounds(2, new double[2], new double[] {0, NAN})),
                refusal(DENSE, "stage 2, B", s -> s.setDynamics(2, identity, identity)),
                refusal(
                        DENSE,
                        "stage 2, constraints.D",
                        s -> s.setConstraintMatrices(2, new double[2][6], new double[][] {three, {0, 0, NAN}})),
                refusal(DENSE, "not symmetric", s -> s.setStateCost(2, Matrices.of(6, 6, (i, k) -> i <= k ? 1 : 0))),
                refusal(DENSE, "not positive semidefinite", s -> s.setInputCost(2, new double[] {1, 1, -1})),
                refusal(DENSE, "not positive semidefinite", s -> s.setCost(2, identity, large, inputWeight)),
                refusal(DENSE, "inputs", s -> s.setGuess(Matrices.of(15, 6, (i, k) -> 1), new double[14][2])),
                refusal(DIAGONAL, "Structure.DENSE", s -> s.setStateCost(2, coupled)),
                refusal(
                        DIAGONAL,
                        "Structure.DENSE",
                        s -> s.setCost(2, identity, Matrices.of(3, 6, (i, k) -> 0.01), inputWeight)));
    }

    private static Arguments refusal(Masses masses, String message, Consumer<Solver> change) {
        return Arguments.of(message, masses, change);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("refusals")
    void leavesTheSolverAsItWas(String message, Masses masses, Consumer<Solver> change) {
        try (Solver refusing = Solver.create(masses.problem(), TIGHT);
                Solver untouched = Solver.create(masses.problem(), TIGHT)) {
            refusing.solve();
            untouched.solve();
            assertThatExceptionOfType(InvalidProblemException.class)
                    .isThrownBy(() -> change.accept(refusing))
                    .withMessageContaining(message);
            assertThat(refusing.feedbackGain()).isDeepEqualTo(untouched.feedbackGain());
            for (Solver solver : List.of(refusing, untouched)) {
                solver.setInputCost(2, new double[] {0.2, 0.2, 0.2});
                solver.setInitialState(masses.start(1));
            }
            assertSameBits(refusing.solve(), untouched.solve());
        }
    }

    @Test
    void refusesAStageThatLacksTheField() {
        try (Solver solver = Solver.create(DENSE.problem())) {
            Stream.<Runnable>of(
                            () -> solver.setLinearStateCost(-1, new double[6]),
                            () -> solver.setLinearStateCost(15, new double[6]),
                            () -> solver.setLinearInputCost(14, new double[3]),
                            () -> solver.setDynamicsOffset(14, new double[6]))
                    .forEach(change -> assertThatThrownBy(change::run).isInstanceOf(IndexOutOfBoundsException.class));
        }
    }

    @Test
    void refusesToFixAFreeInitialState() {
        double[][] one = {{1}};
        Problem free = Problem.builder(3)
                .everyStage(s -> s.dynamics(one, one).stateCost(1))
                .build();
        try (Solver solver = Solver.create(free)) {
            assertThatThrownBy(() -> solver.setInitialState(1)).isInstanceOf(InvalidProblemException.class);
        }
    }

    @Test
    void refusesADiagonalSetUpOfADenseProblem() {
        assertThatThrownBy(() -> Solver.create(DENSE.problem(), TIGHT.withStructure(Structure.DIAGONAL)))
                .isInstanceOf(InvalidProblemException.class);
    }
}
