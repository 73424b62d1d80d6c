package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.assertOptimal;
import static org.stagewise.verify.Solutions.coldSolve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;
import org.stagewise.io.ProblemFile;

/** How many steps the problems with active limits on states take. They are kept beside the project. */
class FieldTest {
    private static final Path SHARED = Path.of("../../shared");

    @BeforeEach
    void requireTheFiles() {
        assumeTrue(Files.isDirectory(SHARED.resolve("field")), "../shared/field is absent");
    }

    @Test
    void coldSolvesTakeFewFactorizations() throws IOException {
        List<Case> cases = Case.listedIn(SHARED, "field/.*");
        double sumOfLogarithms = 0;
        for (Case known : cases) {
            Problem problem = ProblemFile.read(known.file()).problem();
            Solution solution = coldSolve(problem, TIGHT);
            assertOptimal(problem, solution);
            assertThat(solution.factorizations()).as(known.toString()).isLessThanOrEqualTo(25);
            sumOfLogarithms += Math.log(solution.factorizations());
        }
        assertThat(Math.exp(sumOfLogarithms / cases.size())).isLessThanOrEqualTo(14);
    }

    @Test
    void hardProblemsAreAnsweredInFewIterations() throws IOException {
        List<Case> cases = Case.listedIn(SHARED, "hard/.*");
        assertThat(cases).isNotEmpty();
        for (Case known : cases) {
            Problem problem = ProblemFile.read(known.file()).problem();
            for (Settings settings : List.of(Settings.defaults(), TIGHT)) {
                Solution solution = coldSolve(problem, settings);
                Verdict verdict =
                        Checker.check(problem, solution, settings.absoluteTolerance(), settings.relativeTolerance());
                assertThat(solution.status()).as(known.toString()).isEqualTo(known.status());
                assertThat(verdict.holds()).as("%s: %s", known, verdict).isTrue();
                int most = known.status() == Status.SOLVED ? 45 : 100;
                assertThat(solution.iterations()).as(known.toString()).isLessThanOrEqualTo(most);
            }
        }
    }

    /** At the optimum of the second, many rows touch their limits without pulling. */
    @ParameterizedTest
    @CsvSource({"QUADCMPC3", "QUADCMPC4"})
    void wholeStepsSufficeForTheQuadrupeds(String name) throws IOException {
        Path file = SHARED.resolve("data/mpc_qpbenchmark/" + name + ".json");
        assumeTrue(Files.exists(file), "../shared/data is absent");
        Problem problem = ProblemFile.read(file).problem();
        Solution solution = coldSolve(problem, TIGHT);
        assertOptimal(problem, solution);
        assertThat(solution.iterations()).isLessThanOrEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "field/cart.json, 30, 0.01, 0.5",
        "field/aircraft.json, 30, 0.01, 0.5",
        "field/column.json, 30, 0.002, 0.35",
        "field/drone.json, 30, 0.005, 0.5",
        "field/arm.json, 30, 0.01, 0.5",
        "field/platoon.json, 30, 0.005, 0.5",
        "field/building.json, 30, 0.005, 0.5",
        "field/pressed-bounds.json, 30, 0.005, 0.5",
        "hard/heaters.json, 400, 0, 0.5"
    })
    void warmStepsTakeFewerFactorizationsThanColdSolves(String file, int steps, double noise, double share)
            throws IOException {
        assertThat(shareOfWarmSteps(file, steps, noise, 1)).isLessThanOrEqualTo(share);
    }

    /** With this noise, a row that becomes active forces another out, or a solve ends with an interior step. */
    @ParameterizedTest
    @ValueSource(ints = {5, 14, 15, 23, 30, 60, 63, 71, 1013, 1053, 1093, 1429, 6082, 6740})
    void aWarmStepOfTheDroneDoesNotCycle(int seed) throws IOException {
        assertThat(shareOfWarmSteps("field/drone.json", 30, 0.005, seed)).isLessThanOrEqualTo(0.5);
    }

    /** With this noise, a soft limit that no input reaches is missed, and its multiplier must grow to its l1. */
    @ParameterizedTest
    @ValueSource(ints = {11, 26, 1112, 1153})
    void aWarmStepOfTheColumnFindsALargeMultiplierAtOnce(int seed) throws IOException {
        assertThat(shareOfWarmSteps("field/column.json", 30, 0.002, seed)).isLessThanOrEqualTo(0.5);
    }

    /** With this noise, cautious steps fail after several whole ones. */
    @ParameterizedTest
    @ValueSource(ints = {2, 4, 1006})
    void aWarmStepOfThePlatoonGivesUpInTime(int seed) throws IOException {
        assertThat(shareOfWarmSteps("field/platoon.json", 30, 0.005, seed)).isLessThanOrEqualTo(0.5);
    }

    /** Also asserts that no step takes more than five factorizations beyond a cold solve. */
    private static double shareOfWarmSteps(String file, int steps, double noise, int seed) throws IOException {
        Problem problem = ProblemFile.read(SHARED.resolve(file)).problem();
        Dice dice = new Dice(seed);
        PhysicalProblem loop = new PhysicalProblem(
                problem, Matrices.of(steps, problem.stage(0).stateCount(), (step, i) -> noise * dice.real(-1, 1)));
        int warmSum = 0;
        int coldSum = 0;
        try (Solver solver = Solver.create(problem, TIGHT)) {
            Solution warm = solver.solve();
            for (int step = 1; step < steps; step++) {
                problem = loop.after(step, problem, warm);
                solver.shift();
                solver.setInitialState(problem.initialState().orElseThrow());
                warm = solver.solve();
                Solution cold = coldSolve(problem, TIGHT);
                assertThat(warm.status()).isEqualTo(cold.status()).isIn(Status.SOLVED, Status.INFEASIBLE);
                assertThat(warm.factorizations()).as("step %d", step).isLessThanOrEqualTo(cold.factorizations() + 5);
                warmSum += warm.factorizations();
                coldSum += cold.factorizations();
            }
        }
        return (double) warmSum / coldSum;
    }
}
