package org.stagewise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.cli.Run.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stagewise.Solver;
import tools.jackson.databind.JsonNode;

class SolveCommandTest {
    @TempDir
    Path folder;

    @Test
    void theSummaryUsesTheFilesNames() {
        assertThat(Run.of("solve", example("cart")).succeeded().out())
                .contains("24 stages, 2 states, 1 input", "solved", "force = -1");
    }

    @Test
    void theSolutionAloneGoesToStandardOutput() throws IOException {
        // The minimum of 1/2 + u^2/2 + (1 + u)^2/2 is at u = -1/2.
        Path problem = Files.writeString(folder.resolve("p.json"), """
                {"horizon": 1, "x0": [1], "stage": {"A": [[1]], "B": [[1]], "Q": 1, "R": 1}}""");

        JsonNode solution = Run.of("solve", problem, "--out", "-").succeeded().json();

        assertThat(solution.at("/u/0/0").asDouble()).isCloseTo(-0.5, within(1e-6));
        assertThat(solution.at("/objective").asDouble()).isCloseTo(0.75, within(1e-6));
    }

    @Test
    void aFileIsWrittenAsItsNameSays() {
        Run.of("solve", example("cart"), "--out", folder.resolve("s.json")).succeeded();
        Run.of("solve", example("cart"), "--out", folder.resolve("s.csv")).succeeded();

        assertThat(folder.resolve("s.json")).content().startsWith("{").contains("multipliers");
        assertThat(folder.resolve("s.csv")).content().contains("position,speed,force");
    }

    @Test
    void anInfeasibleProblemIsExplained() {
        assertThat(Run.of("solve", example("cannot-stop")).endedWith(3).out())
                .contains("infeasible", "position", "force")
                .doesNotContain("objective");
    }

    @Test
    void aSoftLimitThatIsExceededIsReported() throws IOException {
        Path problem = Files.writeString(folder.resolve("p.json"), """
                {"horizon": 4, "x0": [17], "stateNames": ["room"],
                 "stage": {"A": 1, "B": 1, "R": 1, "inputBounds": {"upper": 1},
                           "stateBounds": {"lower": 20, "soft": {"l1": 100}}}}""");

        assertThat(Run.of("solve", problem).succeeded().out())
                .contains("lower bound on room (20) at stages 1 to 2, by up to 2 at stage 1");
        assertThat(Run.of("solve", example("cart")).out()).doesNotContain("soft");
    }

    @Test
    void roundOffPrintsAsZero() throws IOException {
        // In doubles, 0.1 * 3 - 0.3 is 5.6e-17.
        Path problem = Files.writeString(folder.resolve("p.json"), """
                {"horizon": 1, "x0": [3], "stage": {"A": 0.1, "B": 1, "c": -0.3, "Q": 1, "R": 1}}""");

        assertThat(Run.of("solve", problem).succeeded().out()).containsPattern("u\\[0] = 0\\R");
    }

    /** {@code x+ = x + u} from 4, with z = (x_0 .. x_12, u_0 .. u_11), and an input that may rise by 0.25 a stage. */
    @Test
    void aFlatQpIsReportedInItsOwnVariables() {
        Path problem = Path.of("src/test/resources/rate-limit.mat");

        assertThat(Run.of("solve", problem).succeeded().out())
                .contains("25 variables", "12 stages of 1 state and 1 input", "z[0] = 4", "first input   z[13] = ");
        JsonNode solution = Run.of("solve", problem, "--out", "-").succeeded().json();
        assertThat(solution.at("/original/z")).hasSize(25);
        assertThat(solution.get("x")).allSatisfy(state -> assertThat(state).hasSize(1));
        Run.of("simulate", problem, "--steps", 1).wasRefusedWith("joins its stages", "problem file");
    }

    @Test
    void aLimitStopsWithoutAnAnswer() {
        assertThat(Run.of("solve", example("cart"), "--max-iterations", 1)
                        .endedWith(4)
                        .out())
                .contains("iteration limit");
        assertThat(Run.of("solve", example("cart"), "--time-limit", "1ns")
                        .endedWith(4)
                        .out())
                .contains("time limit");
    }

    @Test
    void onlyASmallProblemTakesTheScalarPathByDefault() {
        Path large = folder.resolve("large.json");
        Run.of("example", "springs", "--masses", 70, "--out", large).succeeded();
        int width = Solver.availableVectorWidth();

        assertThat(info(example("cart")).get("vectorWidth").asInt()).isEqualTo(1);
        assertThat(info(example("cart"), "--simd").get("vectorWidth").asInt()).isEqualTo(width);
        assertThat(info(large, "--max-iterations", 0).get("vectorWidth").asInt())
                .isEqualTo(width);
        assertThat(info(large, "--max-iterations", 0, "--no-simd")
                        .get("vectorWidth")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void optionsReachTheSolverAndTheLastOneCounts() {
        JsonNode info =
                info(example("springs"), "--structure", "dense", "--threads", 1, "--threads", 2, "--no-factor-updates");

        assertThat(info.get("structure").asString()).isEqualTo("dense");
        assertThat(info.get("threads").asInt()).isEqualTo(2);
        assertThat(info.get("factorUpdates").asInt()).isZero();
    }

    @Test
    void verbosePrintsEachIterationWithoutSpoilingTheJson() {
        Run run = Run.of("solve", example("cart"), "--verbose", "--out", "-");

        assertThat(run.err())
                .startsWith("iteration")
                .hasLineCount(1 + run.json().at("/info/iterations").asInt());
    }

    @Test
    void aBadFileIsRefusedWithItsCause() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.json"), "{\"horizn\": 1}");

        Run.of("solve", broken).wasRefusedWith("broken.json", "horizn");
        Run.of("solve", folder.resolve("absent.json")).wasRefusedWith("absent.json");
        Run.of("solve", folder).wasRefusedWith(folder.toString());
    }

    @Test
    void aResultThatCannotBeWrittenIsRefusedBeforeTheWork() throws IOException {
        Path problem = Files.copy(example("cart"), folder.resolve("cart.json"));
        Path picture = folder.resolve("p.png");

        Run.of("solve", problem, "--out", folder.resolve("no/such.json")).wasRefusedWith("no folder");
        Run.of("solve", problem, "--out", folder).wasRefusedWith("is a folder");
        Run.of("solve", problem, "--out", picture, "--plot", picture).wasRefusedWith("would replace");
        Run.of("solve", problem, "--out", folder.resolve("./cart.json")).wasRefusedWith("would replace");
        assertThat(problem).hasSameBinaryContentAs(example("cart"));
    }

    private static JsonNode info(Path problem, Object... options) {
        return Run.of(Stream.concat(Stream.of("solve", problem, "--out", "-"), Stream.of(options))
                        .toArray())
                .json()
                .get("info");
    }
}
