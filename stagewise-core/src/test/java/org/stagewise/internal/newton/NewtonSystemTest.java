package org.stagewise.internal.newton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.linalg.SparseColumns;
import org.stagewise.internal.model.Arrangement;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.StageData;
import org.stagewise.internal.newton.RandomSystem.Kind;
import org.stagewise.internal.workers.Team;

/** Each factorization, without the fallbacks that would hide its faults, against a plain dense solve. */
class NewtonSystemTest {
    private static final double ACCURATE = 1e-9;
    private static final UpdateCost ALWAYS_UPDATE = new UpdateCost(1, 0, 0, 0, 0);

    static Stream<Arguments> kindsAndThreads() {
        return Stream.of(Kind.DIAGONAL, Kind.BLOCK, Kind.SCALAR)
                .flatMap(kind -> IntStream.of(1, 2, 3, 8).mapToObj(threads -> Arguments.of(kind, threads)));
    }

    static Stream<Arguments> tightKindsWithAndWithoutPanels() {
        return Stream.of(Kind.DIAGONAL, Kind.BLOCK, Kind.SPARSE, Kind.SCALAR)
                .flatMap(kind -> Stream.of(false, true).map(byPanels -> Arguments.of(kind, byPanels)));
    }

    @ParameterizedTest
    @MethodSource("kindsAndThreads")
    void psiStaysRightAsRowsAndMatricesChange(Kind kind, int threads) {
        Set<Factors> seen = EnumSet.noneOf(Factors.class);
        try (Team team = new Team(threads, true)) {
            for (int horizon : new int[] {1, 2, 7, 17}) {
                RandomSystem system = new RandomSystem(
                        team, kind, horizon, horizon != 17 || threads == 3, horizon != 7, 31L * threads + horizon);
                Factorization schur =
                        new SchurComplement(system.program, system.operators, system.scaling, ALWAYS_UPDATE);
                follow(system, schur, seen);
            }
        }
        assertThat(seen).containsExactlyInAnyOrder(Factors.KEPT, Factors.UPDATED, Factors.FACTORED);
    }

    @ParameterizedTest
    @MethodSource("kindsAndThreads")
    void theHeadOfASolutionIsFoundOnEitherSideOfTheTwist(Kind kind, int threads) {
        try (Team team = new Team(threads, true)) {
            RandomSystem system = new RandomSystem(team, kind, 17, threads % 2 == 0, threads < 3, threads);
            SchurComplement schur = new SchurComplement(system.program, system.operators, system.scaling, null);
            schur.factor(system.weights);
            double[] noDefect = system.layout.newEqualities();
            Direction whole = new Direction(system.layout);
            Direction head = new Direction(system.layout);
            for (int count : new int[] {18, 17, 12, 8, 3, 1}) {
                int end = system.layout.variableStart(count);
                Arrays.fill(system.gradient, end, system.gradient.length, 0);
                schur.solveOnce(system.gradient, noDefect, 0, whole);
                schur.solveHeadOnce(system.gradient, noDefect, count, head);
                assertThat(Arrays.copyOf(head.z, end)).containsExactly(Arrays.copyOf(whole.z, end), within(ACCURATE));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("kindsAndThreads")
    void theRiccatiRecursionSolvesTheSameSystemsInPiecesAndInTurn(Kind kind, int threads) {
        try (Team team = new Team(threads, true)) {
            for (int horizon : new int[] {1, 2, 7, 8, 17, 33}) {
                RandomSystem system = new RandomSystem(team, kind, horizon, horizon != 17, horizon % 7 != 1, horizon);
                BlockRiccati riccati = new BlockRiccati(system.program, system.operators, system.scaling);
                follow(system, riccati, EnumSet.noneOf(Factors.class));
                riccati.takeInTurn(true);
                follow(system, riccati, EnumSet.noneOf(Factors.class));
                Arrays.fill(system.defect, 0);
                system.defect[system.layout.equality(horizon / 2 + 1, 0)] = threads % 2;
                riccati.takeInTurn(false);
                follow(system, riccati, EnumSet.noneOf(Factors.class));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theUnrolledRecursionSolvesThemToo(Kind kind) {
        for (int horizon : new int[] {1, 2, 3, 8, 17}) {
            boolean varying = horizon < 4 || kind == Kind.COMPACT;
            RandomSystem system = new RandomSystem(kind, true, horizon, varying, horizon % 2 == 1, horizon);
            Factorization unrolled = new UnrolledRiccati(system.program, StageShapes.of(system.program));
            follow(system, unrolled, EnumSet.noneOf(Factors.class));
            Arrays.fill(system.defect, 0);
            follow(system, unrolled, EnumSet.noneOf(Factors.class));
        }
    }

    @ParameterizedTest
    @MethodSource("tightKindsWithAndWithoutPanels")
    void bothRecursionsTakeTurnsInOneMemoryOfATightLayout(Kind kind, boolean byPanels) {
        for (int horizon : new int[] {1, 2, 3, 4, 8}) {
            RandomSystem system = new RandomSystem(kind, true, horizon, horizon < 8, horizon % 2 == 1, horizon);
            UnrolledRiccati unrolled = unrolled(system, byPanels);
            Factorization blocks = new BlockRiccati(system.program, system.operators, system.scaling, unrolled);
            for (Factorization next : List.of(unrolled, blocks, unrolled, blocks)) {
                next.takeOver();
                follow(system, next, EnumSet.noneOf(Factors.class));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("tightKindsWithAndWithoutPanels")
    void theUnrolledRecursionReportsABadPivotAndKeepsNothingOfIt(Kind kind, boolean byPanels) {
        RandomSystem system = new RandomSystem(kind, true, 5, false, true, 6);
        UnrolledRiccati unrolled = unrolled(system, byPanels);
        int input = system.layout.variable(3, 1);
        for (double bad : new double[] {-1e3, Double.NaN, Double.POSITIVE_INFINITY}) {
            system.weights[input] = bad;
            assertThat(unrolled.factor(system.weights)).isEqualTo(Factors.BROKEN);
            system.weights[input] = 0;
            assertSolves(unrolled, system, new Direction(system.layout));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theUnrolledRecursionFindsTheHeadOfASolution(Kind kind) {
        RandomSystem system = new RandomSystem(kind, true, 9, false, kind != Kind.BLOCK, 2);
        UnrolledRiccati unrolled = unrolled(system, false);
        Direction head = new Direction(system.layout);
        assertSolves(unrolled, system, head);
        Arrays.fill(system.forces, 0);
        Arrays.fill(system.defect, 0);
        for (int count = 10; count > 0; count--) {
            Direction whole = new Direction(system.layout);
            assertSolves(unrolled, system, whole);
            unrolled.solveHead(system.gradient, count, head);
            for (int j = 0; j < count; j++) {
                for (int i = 0; i < system.layout.size(system.layout.batch(j)); i++) {
                    int at = system.layout.variable(j, i);
                    assertThat(head.values[at]).isCloseTo(whole.values[at], within(ACCURATE));
                    system.gradient[at] = j == count - 1 ? 0 : system.gradient[at];
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DIAGONAL", "BLOCK", "SCALAR"})
    void stagesOfATightLayoutAreFactoredInPlaceWhereTheirInputsFillWholeVectors(Kind kind) {
        RandomSystem system = new RandomSystem(kind, true, 25, true, kind != Kind.BLOCK, 11);
        Recursion blocks = new BlockRiccati(system.program, system.operators, system.scaling);
        Factorization orthogonal = new OrthogonalRiccati(system.program, system.operators, system.scaling, blocks);
        assertThat(IntStream.range(0, 25).mapToObj(StageFactor.inOwnMemory(system.program)))
                .extracting(StageFactor::copied)
                .contains(true, false);
        for (Factorization next : List.of(blocks, orthogonal, blocks)) {
            next.takeOver();
            follow(system, next, EnumSet.noneOf(Factors.class));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theOrthogonalRecursionTakesTurnsWithAnyOtherInItsMemory(Kind kind) {
        for (int horizon : new int[] {1, 2, 9}) {
            RandomSystem system = new RandomSystem(kind, horizon, horizon < 9, horizon % 2 == 1, horizon);
            Recursion lender = system.layout.arrangement() == Arrangement.PADDED
                    ? new BlockRiccati(system.program, system.operators, system.scaling)
                    : new UnrolledRiccati(system.program, StageShapes.of(system.program));
            Factorization orthogonal = new OrthogonalRiccati(system.program, system.operators, system.scaling, lender);
            for (Factorization next : List.of(lender, orthogonal, lender)) {
                next.takeOver();
                follow(system, next, EnumSet.noneOf(Factors.class));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSystemStaysSharpUntilTheNextSolveBegins(Kind kind) {
        RandomSystem system = new RandomSystem(kind, 9, false, true, 7);
        NewtonSystem guarded = new NewtonSystem(system.program, system.operators, system.scaling, true);
        Direction direction = new Direction(system.layout);
        for (int solve = 0; solve < 2; solve++) {
            assertSolves(guarded, system);
            assertThat(guarded.sharpen()).isTrue();
            guarded.expectAllToChange();
            assertThat(guarded.factor(system.weights)).isTrue();
            assertThat(guarded.solve(system.gradient, system.defect, 0, direction))
                    .isTrue();
            assertThat(guarded.sharpen()).isFalse();
        }
        assertSolves(guarded, system);
    }

    /** Of I + 1e24 v v' with v = (3, 4), the determinant is 1 + 25e24, and the sum in doubles has none. */
    @Test
    void aRotatedFactorKeepsWhatASumWouldRoundAway() {
        RotatedFactor factor = new RotatedFactor(2, new double[RotatedFactor.length(2)]);
        factor.setColumn(0, new double[] {1, 0});
        factor.setColumn(1, new double[] {0, 1});
        assertThat(factor.factor()).isTrue();

        factor.add(1e24, new double[] {3, 4});

        assertThat(factor.pivot(0) * factor.pivot(1) / 25e24).isCloseTo(1, within(1e-14));
    }

    @ParameterizedTest
    @EnumSource
    void anEntryThatWasZeroAtSetUpMayComeAndGo(Part part) {
        RandomSystem system = new RandomSystem(Kind.SPARSE, 6, false, true, 4);
        StageData stage = system.stages.get(2);
        double[] matrix = part == Part.COST ? stage.crossCost() : part == Part.DYNAMICS ? stage.a() : stage.c();
        int zero = IntStream.range(0, matrix.length)
                .filter(i -> matrix[i] == 0)
                .findFirst()
                .orElseThrow();
        List<StageShape> shapes = StageShapes.of(system.program);
        assertThat(shapes).isNotEmpty();
        assertThat(StageShapes.areFasterOnBlocks(system.program, shapes)).isFalse();
        Factorization unrolled = new UnrolledRiccati(system.program, shapes);
        NewtonSystem guarded = new NewtonSystem(system.program, system.operators, system.scaling, true);
        for (double entry : new double[] {0, 0.05, 0.06, 0}) {
            matrix[zero] = entry;
            system.takeUp(2);
            assertThat(unrolled.suitsMatrices()).isEqualTo(entry == 0);
            assertSolves(guarded, system);
        }
    }

    /** The recursion remembers where a sparse G has its entries, and equal stages share that. */
    @Test
    void theEntriesOfAConstraintMayMove() {
        RandomSystem system = new RandomSystem(Kind.SPARSE, false, 6, false, true, 4);
        Factorization riccati = new BlockRiccati(system.program, system.operators, system.scaling);
        assertThat(system.program.stage(0).rows()).isPositive();
        for (int entry = 0; entry < system.program.stage(0).states(); entry++) {
            for (int j = 0; j < (entry % 2 == 0 ? 6 : 3); j++) {
                Arrays.fill(system.stages.get(j).c(), 0);
                Arrays.fill(system.stages.get(j).d(), 0);
                system.stages.get(j).c()[entry] = 1;
                system.weights[system.layout.row(j, 0)] = 10;
                system.takeUp(j);
            }
            Matrix rows = system.program.matrices(Part.CONSTRAINTS).transposed(0);
            assertThat(new SparseColumns(rows.rows(), rows.columns()).find(rows))
                    .isTrue();
            assertSolves(riccati, system, new Direction(system.layout));
        }
    }

    @Test
    void theGuardSurvivesWeightsThatLeaveNothingOfPsi() {
        RandomSystem system = new RandomSystem(Kind.DIAGONAL, 12, true, true, 5);
        for (int j = 0; j <= 12; j++) {
            Arrays.fill(system.stages.get(j).stateCost(), 0);
            system.takeUp(j);
            for (int i = 0; i < system.program.stage(j).states(); i++) {
                system.weights[system.layout.state(j, i)] = i == 0 ? 1e-18 : 1;
            }
        }
        assertThat(StageShapes.areWorthUnrolling(system.stages, true, system.program.kernels()))
                .isFalse();
        NewtonSystem guarded = new NewtonSystem(system.program, system.operators, system.scaling, true);
        assertSolves(guarded, system);
    }

    @ParameterizedTest
    @EnumSource(names = {"BLOCK", "COMPACT"})
    void anIndefiniteSystemIsABreakdownAndTheNextOneIsRight(Kind kind) {
        RandomSystem system = new RandomSystem(kind, 9, false, true, 6);
        NewtonSystem guarded = new NewtonSystem(system.program, system.operators, system.scaling, true);
        guarded.beginSolve(false);
        system.weights[system.layout.variable(4, 0)] = -1e3;
        assertThat(guarded.factor(system.weights)).isFalse();

        system.weights[system.layout.variable(4, 0)] = 0;
        assertSolves(guarded, system);
    }

    @ParameterizedTest
    @EnumSource(names = {"DIAGONAL", "BLOCK"})
    void psiLeavesZerosWhereTheSolutionHasDiedAway(Kind kind) {
        RandomSystem system = new RandomSystem(kind, 600, false, true, 3);
        Arrays.fill(system.gradient, system.layout.variableStart(3), system.gradient.length, 0);
        Arrays.fill(system.forces, 0);
        Arrays.fill(system.defect, 0);
        double[] expected = solve(new BlockRiccati(system.program, system.operators, system.scaling), system);
        double[] actual = solve(new SchurComplement(system.program, system.operators, system.scaling, null), system);

        int late = system.layout.state(300, 0);
        assertThat(actual).containsExactly(expected, within(1e-13));
        assertThat(expected[late]).isNotZero();
        assertThat(actual[late]).isZero();
    }

    /** Stages this small would never be given to the kernels. */
    private static UnrolledRiccati unrolled(RandomSystem system, boolean byPanels) {
        int padding = byPanels ? system.program.kernels().block().padding() : 1;
        return new UnrolledRiccati(
                system.program,
                StageShapes.of(system.program).stream()
                        .map(shape -> shape.paddedTo(padding))
                        .toList());
    }

    private static double[] solve(Factorization factorization, RandomSystem system) {
        Direction direction = new Direction(system.layout);
        assertThat(factorization.factor(system.weights)).isEqualTo(Factors.FACTORED);
        assertThat(factorization.solve(system.gradient, system.forces, system.defect, 0, direction))
                .isTrue();
        return direction.values();
    }

    private static void assertSolves(NewtonSystem guarded, RandomSystem system) {
        Direction direction = new Direction(system.layout);
        guarded.beginSolve(false);
        assertThat(guarded.factor(system.weights)).isTrue();
        assertThat(guarded.solve(system.gradient, system.forces, system.defect, 0, direction))
                .isTrue();
        guarded.complete(direction);
        assertThat(system.error(direction)).isLessThan(ACCURATE);
    }

    private static Factors assertSolves(Factorization factorization, RandomSystem system, Direction direction) {
        Factors factors = factorization.factor(system.weights);
        assertThat(factorization.solve(system.gradient, system.forces, system.defect, 0, direction))
                .isTrue();
        factorization.complete(direction);
        assertThat(system.error(direction)).isLessThan(ACCURATE);
        return factors;
    }

    /** A negative count stands for a changed matrix. */
    private static void follow(RandomSystem system, Factorization factorization, Set<Factors> seen) {
        Direction direction = new Direction(system.layout);
        for (int toggled : new int[] {0, 0, 1, 2, 40, 1, 3, -1, 4, 1, -1, 2}) {
            system.toggle(toggled);
            if (toggled < 0) {
                int stage = system.random.nextInt(system.program.stageCount() - 1);
                double[] a = system.stages.get(stage).a();
                Arrays.setAll(a, i -> 0.9 * a[i]);
                system.takeUp(stage);
            }
            assertThat(factorization.suitsMatrices() || factorization instanceof SchurComplement)
                    .isTrue();
            seen.add(assertSolves(factorization, system, direction));
        }
    }
}
