package org.stagewise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.cli.Run.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class SimulateCommandTest {
    /** x+ = x + u + 0.25, with |x| <= 4 and |u| <= 1. */
    private static final String INTEGRATOR = """
            {"horizon": 4, "x0": [1], "stateNames": ["=level"], "inputNames": ["flow, in"],
             "stage": {"A": [[1]], "B": [[1]], "c": [0.25], "Q": 1, "R": 1,
                       "stateBounds": {"lower": -4, "upper": 4}, "inputBounds": {"lower": -1, "upper": 1}}}""";

    /** Throws the state out of reach of its bounds for steps 1 and 2. */
    private static final String KICK = "10\n0\n-10\n0\n";

    @TempDir
    Path folder;

    @Test
    void theStateFollowsTheDynamicsAndTheDisturbances() throws IOException {
        double[] disturbances = {0.5, -1, 2};
        JsonNode loop = simulate("--steps", 3, "--disturbances", write("w.csv", "0.5\n-1\n2\n"))
                .succeeded()
                .json();

        assertThat(loop.get("x")).hasSize(4);
        for (String key : List.of("u", "status", "iterations", "solveSeconds")) {
            assertThat(loop.get(key)).hasSize(3);
        }
        for (int k = 0; k < 3; k++) {
            assertThat(first(loop, "x", k + 1))
                    .isCloseTo(first(loop, "x", k) + first(loop, "u", k) + 0.25 + disturbances[k], within(1e-12));
            Path fromHere =
                    write("here.json", INTEGRATOR.replace("\"x0\": [1]", "\"x0\": [" + first(loop, "x", k) + "]"));
            assertThat(first(loop, "u", k))
                    .isCloseTo(first(Run.of("solve", fromHere, "--out", "-").json(), "u", 0), within(1e-5));
        }
    }

    @Test
    void noiseIsBoundedAndFollowsItsSeed() throws IOException {
        JsonNode loop =
                simulate("--steps", 50, "--noise", 0.1, "--seed", 3).succeeded().json();

        for (int k = 0; k < 50; k++) {
            double noise = first(loop, "x", k + 1) - first(loop, "x", k) - first(loop, "u", k) - 0.25;
            assertThat(Math.abs(noise)).isBetween(1e-9, 0.1);
        }
        assertThat(simulate("--steps", 50, "--noise", 0.1, "--seed", 3).json().get("x"))
                .isEqualTo(loop.get("x"));
        assertThat(simulate("--steps", 50, "--noise", 0.1, "--seed", 4).json().get("x"))
                .isNotEqualTo(loop.get("x"));
    }

    @Test
    void aStepWithNoAnswerFollowsTheLastPlanAndSpoilsNoOther() throws IOException {
        JsonNode plan =
                Run.of("solve", write("p.json", INTEGRATOR), "--out", "-").json();

        JsonNode loop = simulate("--steps", 4, "--disturbances", write("w.csv", KICK))
                .endedWith(3)
                .json();

        assertThat(loop.get("status"))
                .map(JsonNode::asString)
                .containsExactly("solved", "infeasible", "infeasible", "solved");
        assertThat(first(loop, "u", 1)).isCloseTo(first(plan, "u", 1), within(1e-5));
        assertThat(first(loop, "u", 2)).isCloseTo(first(plan, "u", 2), within(1e-5));
    }

    @Test
    void theBestIterateIsAppliedWithinItsBounds() throws IOException {
        JsonNode loop = simulate("--steps", 2, "--disturbances", write("w.csv", KICK), "--on-failure", "iterate")
                .endedWith(3)
                .json();

        assertThat(first(loop, "u", 1)).isBetween(-1.0, 1.0);
    }

    @Test
    void stoppingKeepsTheStepsSoFarAndSaysWhy() throws IOException {
        Path csv = folder.resolve("loop.csv");

        Run run = Run.of(
                "simulate",
                write("p.json", INTEGRATOR),
                "--steps",
                4,
                "--no-simd",
                "--disturbances",
                write("w.csv", KICK),
                "--on-failure",
                "stop",
                "--out",
                csv);

        assertThat(run.endedWith(3).out()).contains("1 solved, 1 infeasible", "step 1 has no answer", "=level");
        List<String> lines = Files.readAllLines(csv);
        assertThat(lines).hasSize(3);
        assertThat(lines.get(0)).startsWith("step,'=level,\"flow, in\",status,");
        assertThat(lines.get(2)).startsWith("1,").contains(",,infeasible,");
    }

    @Test
    void aLoopThatDivergesEndsWithFiniteNumbers() throws IOException {
        Path problem = write("p.json", """
                {"horizon": 1, "x0": [1], "stage": {"A": [[1e60]], "B": [[1]], "R": 1}}""");

        Run run =
                Run.of("simulate", problem, "--steps", 9, "--no-simd", "--out", "-", "--plot", folder.resolve("p.svg"));

        assertThat(run.endedWith(4).json().get("x")).hasSize(6);
        assertThat(run.out()).doesNotContain("Infinity", "NaN");
    }

    @Test
    void whatCannotBeSimulatedIsRefused() throws IOException {
        simulate("--steps", 0).wasRefusedWith("--steps");
        simulate("--steps", 1, "--noise", -1).wasRefusedWith("--noise");
        simulate("--steps", 5, "--disturbances", write("w.csv", KICK)).wasRefusedWith("w.csv", "5 rows", "found 4");
        Run.of("simulate", example("estimation"), "--steps", 1).wasRefusedWith("x0");
    }

    private Run simulate(Object... options) throws IOException {
        Stream<Object> command = Stream.of("simulate", write("p.json", INTEGRATOR), "--no-simd", "--out", "-");
        return Run.of(Stream.concat(command, Stream.of(options)).toArray());
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static double first(JsonNode result, String key, int step) {
        return result.get(key).get(step).get(0).asDouble();
    }
}
