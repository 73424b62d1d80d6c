package org.stagewise;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.stagewise.Literals.NO_ROWS;
import static org.stagewise.Literals.oneByOne;
import static org.stagewise.Literals.rows;
import static org.stagewise.Literals.vector;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemTest {
    private static final double[][] A = {{1, 2}, {3, 4}};
    private static final double[][] B = {{5}, {6}};
    private static final Bounds UNIT = Bounds.of(-1, 1);

    static Stream<Arguments> wrongShapes() {
        return Stream.of(
                fault("A", "row [1] has 1 entries", s -> s.dynamics(rows(vector(1, 2), vector(3)), B)),
                fault("A", "found 3", s -> s.dynamics(2, vector(1, 2, 3), vector(5, 6))),
                fault("A", "has no rows", s -> s.dynamics(NO_ROWS, NO_ROWS)),
                fault("A", "the stage before gives 2 states", s -> s.dynamics(oneByOne(1), oneByOne(1))),
                fault("B", "expected 2 x 1, found 1 rows", s -> s.dynamics(A, oneByOne(1))),
                fault("B", "found 1", s -> s.dynamics(2, vector(1, 2, 3, 4), vector(5))),
                fault("c", "expected 2 entries, found 1", s -> s.dynamicsOffset(vector(1))),
                fault("Q", "found 3 entries", s -> s.stateCost(vector(1, 1, 1))),
                fault("R", "expected 1 x 1, found 2 rows", s -> s.inputCost(A)),
                fault("S", "expected 1 x 2, found 2 rows", s -> s.crossCost(B)),
                fault("q", "expected 2 entries, found 1", s -> s.linearStateCost(vector(1))),
                fault("r", "expected 1 entries, found 2", s -> s.linearInputCost(vector(1, 1))),
                fault("constraints.C", "row [0] has 1 entries", s -> s.constraints(B, B, UNIT)),
                fault("constraints.D", "found 1 rows", s -> s.constraints(A, oneByOne(1), UNIT)),
                fault("stateBounds.upper", "expected 2 entries", s -> s.stateBounds(vector(0, 0), vector(1))));
    }

    static Stream<Arguments> wrongNumbers() {
        double[][] spoilt = {{1, 0}, {NaN, 1}};
        return Stream.of(
                fault("A", "[1][0] is NaN", s -> s.dynamics(spoilt, B)),
                fault("B", "[1][0] is Infinity", s -> s.dynamics(A, rows(vector(0), vector(POSITIVE_INFINITY)))),
                fault("c", "[1] is NaN", s -> s.dynamicsOffset(vector(0, NaN))),
                fault("Q", "[1][0] is NaN", s -> s.stateCost(spoilt)),
                fault("Q", "[1] is NaN", s -> s.stateCost(vector(1, NaN))),
                fault("R", "[0] is NaN", s -> s.inputCost(NaN)),
                fault("S", "[0][1] is NaN", s -> s.crossCost(vector(0, NaN))),
                fault("q", "[1] is -Infinity", s -> s.linearStateCost(vector(0, NEGATIVE_INFINITY))),
                fault("r", "[0] is NaN", s -> s.linearInputCost(vector(NaN))),
                fault("constraints.C", "[1][0] is NaN", s -> s.constraints(spoilt, B, UNIT)),
                fault("constraints.D", "[1][0] is NaN", s -> s.constraints(vector(), vector(0, NaN), UNIT)));
    }

    static Stream<Arguments> wrongBounds() {
        Penalty negative = Penalty.of(vector(0, 0), vector(1, -1));
        return Stream.of(
                fault("stateBounds", "[1] has lower 3.0 above upper 2.0", s -> s.stateBounds(vector(0, 3), A[0])),
                fault("constraints", "[0] has lower 1.0 above upper 0.0", s -> s.constraints(A, B, Bounds.of(1, 0))),
                fault("inputBounds.lower", "[0] is NaN", s -> s.inputBounds(NaN, 1)),
                fault("inputBounds.lower", "[0] is Infinity", s -> s.inputBounds(POSITIVE_INFINITY, 1)),
                fault("inputBounds.upper", "[0] is -Infinity", s -> s.inputBounds(0, NEGATIVE_INFINITY)),
                fault("stateBounds.soft.l2", "[1] is negative", s -> s.stateBounds(UNIT.soft(negative))),
                fault("stateBounds.softUpper.l2", "[1] is negative", s -> s.stateBounds(UNIT.softUpper(negative))),
                fault("inputBounds.softLower.l1", "expected 1 entries", s -> s.inputBounds(UNIT.softLower(negative))));
    }

    static Stream<Arguments> costsThatAreNotConvex() {
        return Stream.of(
                fault("Q", "not symmetric: entry [0][1] is 2.0 but [1][0] is 3.0", s -> s.stateCost(A)),
                fault("Q", "row [1] on: the lowest eigenvalue is -1.00", s -> s.stateCost(vector(1, 2, 2, 1))),
                fault("Q", "not positive semidefinite", s -> s.stateCost(vector(1, 1 + 1e-6, 1 + 1e-6, 1))),
                fault("R", "not positive semidefinite from row [0]", s -> s.inputCost(-1e-6)),
                fault("S", "[Q S'; S R] is not positive semidefinite", s -> s.crossCost(vector(2, 0))));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource({"wrongShapes", "wrongNumbers", "wrongBounds", "costsThatAreNotConvex"})
    void aRefusalNamesTheStageTheFieldAndTheCause(String field, String cause, Consumer<StageBuilder> fault) {
        InvalidProblemException refusal = refusalOf(plant().stage(1, fault)::build);

        assertThat(refusal.stage()).hasValue(1);
        assertThat(refusal.field()).isEqualTo(field);
        assertThat(refusal.reason()).contains(cause);
        assertThat(refusal).hasMessage("stage 1, " + field + ": " + refusal.reason());
    }

    @Test
    void theTerminalStageIsNamedByTheHorizon() {
        assertThat(refusalOf(plant().terminal(t -> t.linearStateCost(vector(0, NaN)))::build))
                .hasMessage("stage 3, q: entry [1] is NaN");
    }

    @Test
    void everyStageNeedsDynamics() {
        assertThat(refusalOf(Problem.builder(2).stage(0, s -> s.dynamics(A, B))::build))
                .hasMessageStartingWith("stage 1, A: missing");
    }

    @Test
    void aFaultOfTheWholeProblemNamesNoStage() {
        assertThat(refusalOf(plant().initialState(1)::build).stage()).isEmpty();
        assertThat(refusalOf(plant().initialState(1, NaN)::build)).hasMessage("x0: entry [1] is NaN");
        assertThat(refusalOf(plant().constant(NaN)::build)).hasMessage("constant: is NaN");
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 1_000_001})
    void theHorizonMustBeInRange(int horizon) {
        assertThat(refusalOf(() -> Problem.builder(horizon)))
                .hasMessageStartingWith("horizon:")
                .hasMessageEndingWith("found " + horizon);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 3})
    void onlyAStageWithDynamicsCanBeSetByItsIndex(int index) {
        assertThatIndexOutOfBoundsException().isThrownBy(() -> plant().stage(index, s -> s.stateCost(1)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e12})
    void roundOffInASingularCostIsAcceptedAtAnyScale(double scale) {
        double[][] q = {{scale, scale * (1 + 1e-13)}, {scale * (1 + 2e-13), scale}};
        Problem problem = plant().stage(0, s -> s.stateCost(q).inputCost(scale)).build();

        assertThat(problem.stage(0).stateCost()).isDeepEqualTo(q);
    }

    @Test
    void flatAndNestedArraysAgree() {
        double[][] q = {{9, 1}, {1, 8}};
        double[][] cross = {{0.5, 0.25}};
        double[][] c = {{1, 2}, {3, 4}, {5, 6}};
        double[][] d = {{7}, {8}, {9}};
        Problem nested = Problem.builder(1)
                .stage(0, s -> s.dynamics(A, B).constraints(c, d, UNIT))
                .stage(0, s -> s.stateCost(q).crossCost(cross).inputCost(oneByOne(7)))
                .terminal(t -> t.stateCost(q).constraints(c, UNIT))
                .build();
        Problem flat = Problem.builder(1)
                .stage(0, s -> s.dynamics(2, flat(A), flat(B)).constraints(flat(c), flat(d), UNIT))
                .stage(0, s -> s.stateCost(flat(q)).crossCost(flat(cross)).inputCost(vector(7)))
                .terminal(t -> t.stateCost(flat(q)).constraints(flat(c), UNIT))
                .build();

        assertThat(flat).usingRecursiveComparison().isEqualTo(nested);
        assertThat(flat.stage(0).stateMatrix()).isDeepEqualTo(A);
        assertThat(flat.stage(0).inputMatrix()).isDeepEqualTo(B);
        assertThat(flat.stage(0).crossCost()).isDeepEqualTo(cross);
        assertThat(flat.stage(0).constraintStateMatrix()).isDeepEqualTo(c);
        assertThat(flat.stage(0).constraintInputMatrix()).isDeepEqualTo(d);
    }

    @Test
    void aWeightMayBeItsDiagonalOrOneNumber() {
        Problem problem = plant().stage(0, s -> s.stateCost(vector(2, 3)))
                .terminal(t -> t.stateCost(4))
                .build();

        assertThat(problem.stage(0).stateCost()).isDeepEqualTo(rows(vector(2, 0), vector(0, 3)));
        assertThat(problem.stage(3).stateCost()).isDeepEqualTo(rows(vector(4, 0), vector(0, 4)));
    }

    @Test
    void whatIsNotSetIsZeroOrFree() {
        Problem problem = Problem.builder(1).everyStage(s -> s.dynamics(A, B)).build();
        Stage stage = problem.stage(0);

        assertThat(problem.initialState()).isEmpty();
        assertThat(problem.constant()).isZero();
        assertThat(flat(stage.stateCost())).containsExactly(0, 0, 0, 0);
        assertThat(stage.dynamicsOffset()).containsExactly(0, 0);
        assertThat(stage.constraintCount()).isZero();
        assertThat(stage.inputBounds().upper(0)).isEqualTo(POSITIVE_INFINITY);
    }

    @Test
    void aStagesOwnFieldReplacesTheCommonOneInEitherOrder() {
        Problem problem = plant().stage(0, s -> s.inputCost(2))
                .everyStage(s -> s.inputCost(3))
                .stage(2, s -> s.inputCost(4))
                .build();

        assertThat(Stream.of(0, 1, 2).map(j -> problem.stage(j).inputCost()[0][0]))
                .containsExactly(2.0, 3.0, 4.0);
        assertThat(problem.stage(2).stateMatrix()).isDeepEqualTo(A);
    }

    @Test
    void theTerminalStageInheritsTheStatesCostsAndBoundsButNoRows() {
        Stage terminal = plant().everyStage(s -> s.linearStateCost(vector(1, 2)).stateBounds(-3, 3))
                .everyStage(s -> s.constraints(A, B, UNIT))
                .build()
                .stage(3);

        assertThat(flat(terminal.stateCost())).containsExactly(1, 0, 0, 1);
        assertThat(terminal.linearStateCost()).containsExactly(1, 2);
        assertThat(terminal.stateBounds().lower(1)).isEqualTo(-3);
        assertThat(terminal.constraintCount()).isZero();
        assertThat(terminal.inputCount()).isZero();
    }

    @Test
    void aStageWithoutInputsInheritsNothingAboutThem() {
        Stage stage = plant().everyStage(s -> s.linearInputCost(vector(1)).crossCost(vector(0.5, 0)))
                .everyStage(s -> s.inputBounds(vector(-1), vector(1)).constraints(A, B, UNIT))
                .stage(1, s -> s.dynamics(A, NO_ROWS))
                .build()
                .stage(1);

        assertThat(stage.inputCount()).isZero();
        assertThat(stage.linearInputCost()).isEmpty();
        assertThat(stage.constraintStateMatrix()).isDeepEqualTo(A);
        assertThat(flat(stage.constraintInputMatrix())).isEmpty();
    }

    @Test
    void sizesMayVaryByStage() {
        Problem problem = plant().stage(2, s -> s.dynamics(rows(vector(1, 1)), rows(vector(1, 2, 3))))
                .build();

        assertThat(problem.stage(2).inputCount()).isEqualTo(3);
        assertThat(problem.stage(2).nextStateCount()).isEqualTo(1);
        assertThat(problem.stage(3).stateCost()).isDeepEqualTo(oneByOne(1));
    }

    @Test
    void aLimitOf1e20OrBeyondIsNone() {
        Bounds bounds = Bounds.of(vector(-1e20, -9e19), vector(1e30, 9e19));

        assertThat(vector(bounds.lower(0), bounds.upper(0))).containsExactly(NEGATIVE_INFINITY, POSITIVE_INFINITY);
        assertThat(vector(bounds.lower(1), bounds.upper(1))).containsExactly(-9e19, 9e19);
    }

    @Test
    void arraysAreCopiedWhenTheyAreGiven() {
        double[] given = {1, 2};
        Problem.Builder builder = plant().initialState(given)
                .everyStage(
                        s -> s.dynamics(rows(given, given), B).stateCost(given).linearStateCost(given))
                .everyStage(s -> s.stateBounds(Bounds.of(given, given).soft(Penalty.of(given, given))))
                .terminal(t -> t.constraints(given, UNIT));
        Problem before = builder.build();
        Arrays.fill(given, NaN);

        assertThat(builder.build()).usingRecursiveComparison().isEqualTo(before);
        assertThat(before.stage(0).stateBounds().upper(1)).isEqualTo(2);
    }

    @Test
    void arraysAreCopiedWhenTheyAreReturned() {
        Problem problem = plant().initialState(1, 2).build();
        problem.initialState().orElseThrow()[0] = 9;
        problem.stage(0).stateMatrix()[0][0] = 9;
        problem.stage(0).dynamicsOffset()[0] = 9;
        problem.stage(0).linearStateCost()[0] = 9;
        problem.stage(0).linearInputCost()[0] = 9;

        assertThat(problem)
                .usingRecursiveComparison()
                .isEqualTo(plant().initialState(1, 2).build());
    }

    @Test
    void neitherItsBuilderNorADerivedProblemChangesAProblem() {
        Problem.Builder builder = plant().initialState(1, 2);
        Problem problem = builder.build();
        builder.everyStage(s -> s.stateCost(5)).initialState(3, 4).build();

        assertThat(problem.withInitialState(5, 6).initialState().orElseThrow()).containsExactly(5, 6);
        assertThat(problem)
                .usingRecursiveComparison()
                .isEqualTo(plant().initialState(1, 2).build());
    }

    private static Problem.Builder plant() {
        return Problem.builder(3).everyStage(s -> s.dynamics(A, B).stateCost(1).inputCost(1));
    }

    private static Arguments fault(String field, String cause, Consumer<StageBuilder> fault) {
        return arguments(field, cause, fault);
    }

    private static InvalidProblemException refusalOf(ThrowingCallable action) {
        return catchThrowableOfType(InvalidProblemException.class, action);
    }

    private static double[] flat(double[][] matrix) {
        return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray();
    }
}
