package org.stagewise.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The names of constraint rows, and the unit of time. */
class LabelsTest extends FileTestBase {
    private static final String TANK = """
            {"horizon": 2, "dt": 15, "timeUnit": "min", "continuous": false, "x0": [0],
             "stage": {"A": 1, "B": 1, "R": 1, "constraints": {"names": ["supply"], "D": 1, "upper": 1}},
             "terminal": {"constraints": {"names": ["filled"], "C": 1, "lower": 3}}}""";

    @Test
    void theyAreKeptWhenAFileIsWritten() throws IOException {
        ProblemFile file = read(written(read(TANK)));

        assertThat(file.timeUnit()).contains("min");
        assertThat(file.constraintNames(1)).containsExactly("supply");
        assertThat(file.constraintNames(2)).containsExactly("filled");
    }

    @Test
    void reportsUseThem() throws IOException {
        ProblemFile file = read(TANK);
        Path table = folder.resolve("plan.csv");
        SolutionFile.write(file, solve(file.problem()), table);

        assertThat(solve(file.problem()).explanation(file.names()))
                .contains("upper bound on supply (1) at stages 0 to 1", "lower bound on filled (3) at stage 2");
        assertThat(table).content().startsWith("stage,time (min),");
    }

    @Test
    void thoseThatFitNothingAreRefused() {
        assertRefused(
                replaced(TANK, "[\"supply\"]", "[\"a\", \"b\"]"), "stage.constraints.names", "which is 1, found 2");
        assertRefused(replaced(TANK, "\"dt\": 15,", ""), "dt: missing: timeUnit");
    }
}
