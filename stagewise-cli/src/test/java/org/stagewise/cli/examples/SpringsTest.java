package org.stagewise.cli.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.stagewise.Problem;
import org.stagewise.Stage;
import org.stagewise.io.ProblemFile;

class SpringsTest {
    @Test
    void matchesAnIndependentlyMadeProblem() throws IOException {
        assertSameStages(
                Springs.problem(10, 15, 1),
                ProblemFile.read(Path.of("src/test/resources/springs-10.json")).problem());
    }

    @Test
    void theExampleFileIsWhatTheCommandWritesByDefault() throws IOException {
        Problem stored = ProblemFile.read(Path.of("../examples/springs.json")).problem();

        assertSameStages(Springs.problem(6, 15, 1), stored);
        assertThat(stored.initialState().orElseThrow()).containsExactly(Springs.start(6, 1));
    }

    @Test
    void theReachOfAStartVariesWithItsSeed() {
        double[] reaches = new double[200];
        Arrays.setAll(
                reaches,
                seed -> Arrays.stream(Springs.start(200, seed))
                        .map(Math::abs)
                        .max()
                        .orElseThrow());
        Arrays.sort(reaches);

        assertThat(reaches[0]).isBetween(0.48, 0.55);
        assertThat(reaches[199]).isBetween(1.45, 1.5);
    }

    private static void assertSameStages(Problem actual, Problem expected) {
        assertThat(actual.horizon()).isEqualTo(expected.horizon());
        for (int j : new int[] {0, expected.horizon()}) {
            assertThat(numbers(actual.stage(j))).containsExactly(numbers(expected.stage(j)), within(1e-14));
            assertThat(actual.stage(j).stateBounds().upper(0))
                    .isEqualTo(expected.stage(j).stateBounds().upper(0));
        }
        assertThat(actual.stage(0).inputBounds().lower(0))
                .isEqualTo(expected.stage(0).inputBounds().lower(0));
    }

    private static double[] numbers(Stage stage) {
        double[][][] matrices = {stage.stateMatrix(), stage.inputMatrix(), stage.stateCost(), stage.inputCost()};
        return Arrays.stream(matrices)
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
