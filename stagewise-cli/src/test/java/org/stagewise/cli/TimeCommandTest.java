package org.stagewise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.cli.Run.example;

import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class TimeCommandTest {
    @Test
    void timesColdSolvesAndGoesOnAfterABadFile() {
        JsonNode once = Run.of("solve", example("cart"), "--simd", "--out", "-").json();

        Run run = Run.of("time", "absent.json", example("cart"), "--json", "--runs", 7);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("absent.json").hasLineCount(1);
        assertThat(run.out()).hasLineCount(1);
        JsonNode line = run.json();
        assertThat(line.get("file").asString()).isEqualTo(example("cart").toString());
        assertThat(line.get("status").asString()).isEqualTo("solved");
        assertThat(line.get("objective")).isEqualTo(once.get("objective"));
        assertThat(line.get("iterations")).isEqualTo(once.at("/info/iterations"));
        assertThat(line.get("runs").asInt()).isEqualTo(7);
        assertThat(line.get("setupSeconds").asDouble()).isPositive();
        assertThat(line.get("medianSeconds").asDouble())
                .isPositive()
                .isLessThanOrEqualTo(line.get("worstSeconds").asDouble());
    }

    @Test
    void theExitStatusIsTheProblems() {
        assertThat(Run.of("time", example("cannot-stop"), "--runs", 3)
                        .endedWith(3)
                        .out())
                .contains("infeasible", "of 3 runs");
    }
}
