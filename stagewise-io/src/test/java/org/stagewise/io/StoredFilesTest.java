package org.stagewise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;

/** Files of version 1 as users have stored them. They must open, whole, in every release: never rewrite them. */
class StoredFilesTest extends FileTestBase {
    @ParameterizedTest
    @ValueSource(strings = {"stored/handwritten-v1.json", "stored/written-v1.json"})
    void aProblemOpensWhole(String name) throws IOException {
        ProblemFile file = read(resource(name));
        assertThat(file.stateNames()).containsExactly("position", "speed");
        assertThat(file.inputNames()).containsExactly("force");
        assertThat(file.timeStep()).hasValue(0.5);
        assertThat(file.stateReference(0).orElseThrow()).containsExactly(1, 0);
        assertThat(file.inputReference(2).orElseThrow()).containsExactly(2);
        assertSameBits(file.problem(), storedProblem());
    }

    @Test
    void aSolutionKeepsItsKeys() throws IOException {
        SolutionText stored = SolutionText.parse(resourceText("stored/solution-v1.json"));
        SolutionText today = solutionFile(read(resource("arrays/qpsolvers.npz")));
        assertThat(today.values().keySet()).containsAll(stored.values().keySet());
        for (String array : List.of("/x", "/u", "/multipliers", "/original")) {
            assertThat(today.numbers(array)).containsExactly(stored.numbers(array), within(1e-6));
        }
    }

    @Test
    void trajectoriesKeepTheirColumns() throws IOException {
        ProblemFile source = read(resource("stored/written-v1.json"));
        Path csv = folder.resolve("out.csv");
        SolutionFile.write(source, solve(source.problem()), csv);
        List<String> stored = resourceText("stored/trajectories-v1.csv").lines().toList();
        assertThat(Files.readAllLines(csv)).hasSameSizeAs(stored).startsWith(stored.get(0));
    }

    /** The files' problem, discretised and with its references folded in by hand. */
    private static Problem storedProblem() {
        double[] noLimit = {1e20, 1e20};
        return Problem.builder(3)
                .initialState(4, 0)
                .constant(7 + 3 + 7 + 3)
                .everyStage(s -> s.dynamics(new double[][] {{1, 0.5}, {0, 1}}, new double[][] {{0.125}, {0.5}})
                        .dynamicsOffset(new double[] {-0.25, -1})
                        .stateCost(new double[] {10, 1})
                        .inputCost(2)
                        .crossCost(new double[] {0.5, 0})
                        .linearStateCost(new double[] {-10, 0})
                        .linearInputCost(new double[] {-1.5})
                        .stateBounds(Bounds.of(new double[] {-1e20, -1.5}, noLimit)
                                .soft(Penalty.of(new double[] {5, 5}, new double[] {0, 6})))
                        .inputBounds(-1, 3)
                        .constraints(
                                new double[] {1, 1},
                                new double[] {2},
                                Bounds.of(-9, 9).softLower(Penalty.of(1, 0)).softUpper(Penalty.of(0, 4))))
                .stage(1, s -> s.inputCost(4).linearInputCost(new double[] {-5.5}))
                .terminal(t -> t.stateCost(new double[] {20, 1, 1, 2})
                        .linearStateCost(new double[] {1, 0})
                        .constraints(new double[] {1, 0}, Bounds.of(-1e20, 8)))
                .build();
    }
}
