package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.assertOptimal;
import static org.stagewise.verify.Solutions.assertSameOptimum;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solver;
import org.stagewise.StageBuilder;
import org.stagewise.Structure;

/** Each setter against a fresh solver that was built with the change. */
class ChangesTest {
    private static final int STAGE = 2;
    private static final double[][] NONE = {};

    record Change(String name, Consumer<Solver> inPlace, Consumer<Problem.Builder> rebuilt) {
        static Change ofStage(String name, Consumer<Solver> inPlace, Consumer<StageBuilder> rebuilt) {
            return new Change(name, inPlace, builder -> builder.stage(STAGE, rebuilt));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Arguments> changes() {
        return Masses.ofBothStructures()
                .flatMap(m -> Stream.of(ofVectors(m), ofMatrices(m), m.isDense() ? ofDenseParts(m) : List.<Change>of())
                        .flatMap(List::stream)
                        .map(change -> Arguments.of(m, change)));
    }

    private static List<Change> ofVectors(Masses m) {
        double[] q = {30, -20, 10, 5, -5, 5};
        double[] r = {9, -9, 9};
        double[] c = {0.1, -0.1, 0.05, 0.02, 0, -0.02};
        double[] low = {-1e30, -4, Double.NEGATIVE_INFINITY, -0.3, -0.3, -0.3};
        double[] high = {4, 4, 1e30, 0.3, 0.3, 0.3};
        double[] end = {0.1, -0.1, 0.1, 0, 0, 0};
        double[] locked = {0.1, -0.1, 0.1};
        double[] open = {1e20, 1e20, 1e20};
        double[] minusOpen = Vectors.divided(open, -1);
        int n = m.horizon();
        return List.of(
                new Change("x0", s -> s.setInitialState(m.start(1)), b -> b.initialState(m.start(1))),
                Change.ofStage("q", s -> s.setLinearStateCost(STAGE, q), s -> s.linearStateCost(q)),
                new Change("terminal q", s -> s.setLinearStateCost(n, q), b -> b.terminal(t -> t.linearStateCost(q))),
                Change.ofStage("r", s -> s.setLinearInputCost(STAGE, r), s -> s.linearInputCost(r)),
                Change.ofStage("c", s -> s.setDynamicsOffset(STAGE, c), s -> s.dynamicsOffset(c)),
                Change.ofStage("state bounds", s -> s.setStateBounds(STAGE, low, high), s -> s.stateBounds(low, high)),
                new Change(
                        "terminal equality",
                        s -> s.setStateBounds(n, end, end),
                        b -> b.terminal(t -> t.stateBounds(end, end))),
                Change.ofStage(
                        "locked inputs",
                        s -> s.setInputBounds(STAGE, locked, locked),
                        s -> s.inputBounds(locked, locked)),
                new Change(
                        "freed inputs",
                        s -> s.setInputBounds(0, minusOpen, open),
                        b -> b.stage(0, s -> s.inputBounds(Bounds.none()))));
    }

    private static List<Change> ofMatrices(Masses m) {
        double[][] a = Matrices.of(6, 6, (i, k) -> 0.9 * m.stateMatrix()[i][k] + 0.01);
        double[][] b = Matrices.of(6, 3, (i, k) -> 1.5 * m.inputMatrix()[i][k] - 0.02);
        double[] q = {1, 200, 3, 400, 50, 600};
        double[][] fullQ = Matrices.of(6, 6, (i, k) -> i == k ? q[i] : 0);
        double[] r = {50, 0.01, 1e5};
        double[][] fullR = Matrices.of(3, 3, (i, k) -> i == k ? r[i] : 0);
        double[] ends = {0, 1e4, 0, 1e4, 0, 0};
        return List.of(
                Change.ofStage("A and B", s -> s.setDynamics(STAGE, a, b), s -> s.dynamics(a, b)),
                Change.ofStage("flat A and B", s -> s.setDynamics(STAGE, flat(a), flat(b)), s -> s.dynamics(a, b)),
                new Change("first A and B", s -> s.setDynamics(0, a, b), p -> p.stage(0, s -> s.dynamics(a, b))),
                Change.ofStage("Q", s -> s.setStateCost(STAGE, fullQ), s -> s.stateCost(q)),
                Change.ofStage("flat Q", s -> s.setStateCost(STAGE, flat(fullQ)), s -> s.stateCost(q)),
                new Change(
                        "semidefinite terminal Q",
                        s -> s.setStateCost(m.horizon(), ends),
                        p -> p.terminal(t -> t.stateCost(ends))),
                Change.ofStage("R", s -> s.setInputCost(STAGE, fullR), s -> s.inputCost(r)),
                Change.ofStage("R's diagonal", s -> s.setInputCost(STAGE, r), s -> s.inputCost(r)),
                Change.ofStage(
                        "whole cost",
                        s -> s.setCost(STAGE, fullQ, NONE, fullR),
                        s -> s.stateCost(q).crossCost(new double[3][6]).inputCost(r)));
    }

    private static List<Change> ofDenseParts(Masses m) {
        double[][] q = Matrices.of(6, 6, (i, k) -> i == k ? 90 : 20);
        double[][] cross = Matrices.of(3, 6, (i, k) -> i - k);
        double[][] r = Matrices.of(3, 3, (i, k) -> i == k ? 9 : 2);
        double[][] c = Matrices.of(2, 6, (i, k) -> k == 3 + i ? 0.5 : 0);
        double[][] d = {{1, -1, 0}, {0, -3, 1}};
        double[] low = {0.1, -1};
        double[] high = {0.2, -0.1};
        return List.of(
                Change.ofStage(
                        "dense cost",
                        s -> s.setCost(STAGE, q, cross, r),
                        s -> s.stateCost(q).crossCost(cross).inputCost(r)),
                Change.ofStage(
                        "flat dense cost",
                        s -> s.setCost(STAGE, flat(q), flat(cross), flat(r)),
                        s -> s.stateCost(q).crossCost(cross).inputCost(r)),
                Change.ofStage(
                        "C and D", s -> s.setConstraintMatrices(STAGE, c, d), s -> s.constraints(c, d, m.rowLimits())),
                Change.ofStage(
                        "flat D alone",
                        s -> s.setConstraintMatrices(STAGE, new double[0], flat(d)),
                        s -> s.constraints(NONE, d, m.rowLimits())),
                Change.ofStage(
                        "row limits",
                        s -> s.setConstraintBounds(STAGE, low, high),
                        s -> s.constraints(m.rowsOnStates(), m.rowsOnInputs(), Bounds.of(low, high))));
    }

    private static double[] flat(double[][] matrix) {
        return Vectors.joined(List.of(matrix));
    }

    @ParameterizedTest
    @MethodSource("changes")
    void solvesTheChangedProblem(Masses masses, Change change) {
        Problem original = masses.problem();
        Problem.Builder builder = masses.builder();
        change.rebuilt().accept(builder);
        Problem changed = builder.build();
        for (Settings settings : List.of(TIGHT, TIGHT.withSimd(false))) {
            try (Solver solver = Solver.create(original, settings)) {
                assertThat(Checker.check(changed, solver.solve(), 1e-8, 0).holds())
                        .as("the old answer still holds")
                        .isFalse();
                change.inPlace().accept(solver);
                assertSameOptimum(changed, solver.solve());
                solver.reset();
                assertOptimal(changed, solver.solve());
            }
        }
        assertThat(original).usingRecursiveComparison().isEqualTo(masses.problem());
    }

    @Test
    void keepsThePenaltiesOfChangedLimits() {
        Masses masses = new Masses(3, 14, Structure.DIAGONAL);
        Penalty penalty = Penalty.of(2, 5);
        double[] low = {0.2, 0.2, 0.2};
        double[] high = {0.3, 0.3, 0.3};
        Problem.Builder builder =
                masses.builder().everyStage(s -> s.inputBounds(Bounds.none().soft(penalty)));
        try (Solver solver = Solver.create(builder.build(), TIGHT)) {
            solver.solve();
            solver.setInputBounds(0, low, high);
            assertSameOptimum(
                    builder.stage(0, s -> s.inputBounds(Bounds.of(low, high).soft(penalty)))
                            .build(),
                    solver.solve());
        }
    }

    @Test
    void takesADenseCostIfSetUpForOne() {
        Masses masses = new Masses(3, 14, Structure.DIAGONAL);
        double[][] q = Matrices.of(6, 6, (i, k) -> i == k ? 90 : 20);
        try (Solver solver = Solver.create(masses.problem(), TIGHT.withStructure(Structure.DENSE))) {
            solver.solve();
            solver.setStateCost(STAGE, q);
            assertSameOptimum(masses.builder().stage(STAGE, s -> s.stateCost(q)).build(), solver.solve());
        }
    }
}
