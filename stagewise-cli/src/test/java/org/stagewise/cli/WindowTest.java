package org.stagewise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.cli.Run.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** {@code simulate --window}, against a file that is written out and solved for each step. */
class WindowTest {
    /** A stage's terms in the state alone, which can end a window, and the rest. */
    private record Moment(double a, double b, double c, String ofState, String others) {
        String json() {
            return "{A: %s, B: %s, c: %s, %s, %s}".formatted(a, b, c, ofState, others);
        }
    }

    /** Some steps change only numbers, and others penalties, rows or the structure, which take a new solver. */
    private static final List<Moment> TIMELINE = List.of(
            new Moment(1, 1, 0, "Q: 1", "R: 1"),
            new Moment(0.9, 2, 0.5, "Q: 2, xRef: 3", "R: 1, inputBounds: {upper: 0.1}"),
            new Moment(1.1, 1, -1, "Q: 1, stateBounds: {lower: 2}", "R: 3, r: 0.5"),
            new Moment(1, 0.5, 0, "Q: 5, q: -4", "R: 1, uRef: 1"),
            new Moment(1, 1, 2, "Q: 1, stateBounds: {upper: -1, soft: {l2: 3}}", "R: 1, S: 0.5"),
            new Moment(0.5, 1, 0, "Q: 1, xRef: -2", "R: 1, constraints: {C: 1, D: 1, lower: 4}"),
            new Moment(1, -1, 0, "Q: 3", "R: 2"));

    private static final String TERMINAL = "Q: 9, constraints: {C: 1, lower: 6}";

    @TempDir
    Path folder;

    @Test
    void eachStepSolvesItsOwnStagesAndMovesByTheFirst() throws IOException {
        int window = 2;
        int steps = TIMELINE.size() - window + 1;
        Path whole = stages(0, TIMELINE.size(), 1);

        JsonNode loop = Run.of("simulate", whole, "--steps", steps, "--window", window, "--no-simd", "--out", "-")
                .succeeded()
                .json();

        for (int k = 0; k < steps; k++) {
            double x = loop.at("/x/" + k + "/0").asDouble();
            double u = loop.at("/u/" + k + "/0").asDouble();
            JsonNode alone = Run.of("solve", stages(k, k + window, x), "--out", "-")
                    .succeeded()
                    .json();
            Moment plant = TIMELINE.get(k);
            assertThat(u).as("step " + k).isCloseTo(alone.at("/u/0/0").asDouble(), within(1e-5));
            assertThat(loop.at("/x/" + (k + 1) + "/0").asDouble())
                    .isCloseTo(plant.a() * x + plant.b() * u + plant.c(), within(1e-12));
        }
    }

    @Test
    void withoutItOnlyStagesThatDifferGetANote() {
        assertThat(Run.of("simulate", example("tariff"), "--steps", 1, "--no-simd")
                        .succeeded()
                        .out())
                .contains("The stages differ", "--window");
        assertThat(Run.of("simulate", example("cart"), "--steps", 1, "--no-simd")
                        .succeeded()
                        .out())
                .doesNotContain("--window");
    }

    @Test
    void aWindowMustStayInsideTheFile() {
        Run.of("simulate", example("tariff"), "--steps", 26, "--window", 12).wasRefusedWith("36 stages allow 25 steps");
        Run.of("simulate", example("tariff"), "--steps", 1, "--window", 0).wasRefusedWith("--window", "from 1 to");
    }

    private Path stages(int from, int to, double start) throws IOException {
        return Files.writeString(
                folder.resolve(from + "-" + to + ".json"),
                "{horizon: %s, x0: %s, stages: %s, terminal: {%s}}"
                        .formatted(
                                to - from,
                                start,
                                TIMELINE.subList(from, to).stream()
                                        .map(Moment::json)
                                        .toList(),
                                to == TIMELINE.size()
                                        ? TERMINAL
                                        : TIMELINE.get(to).ofState()));
    }
}
