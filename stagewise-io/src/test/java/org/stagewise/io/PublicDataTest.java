package org.stagewise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stagewise.Problem;

/** Files that other programs wrote. They are not part of the project, so these run only where they are present. */
class PublicDataTest extends FileTestBase {
    private static final Path DATA = Path.of("../../shared/data");

    @ParameterizedTest
    @CsvSource({
        "mpc_qpbenchmark/original/QUADCMPC3.npz, 16 stages of 12 states and 12 inputs, 0",
        "mpc_qpbenchmark/original/LIPMWALK0.npz, single stage, -2.342658377",
        "piqp/original/robot_arm_sqp_no_global.mat, 30 stages of 14 states and 7 inputs, -6.547912802e-07",
        "piqp/original/scenario_mpc.mat, 15 stages of 30 states and 4 to 12 inputs, 13961.67459",
        "acados/last_qp_one_sided_test.json, 20 stages, -1.319155264e-09",
        "acados/pend_idxs_rev_min_qp0.json, 10 stages, -21.06984407",
        "acados/pendulum_slack.json, 5 stages, -133.141285"
    })
    void isRecognisedAndKeepsItsOptimum(String name, String found, double objective) throws IOException {
        assumeTrue(Files.isDirectory(DATA), "the public data is absent");
        ProblemFile file = ProblemFile.read(DATA.resolve(name));
        assertThat(file.notes().get(0)).contains(found);
        assertThat(optimum(file.problem())).isCloseTo(objective, within(1e-8 * (1 + Math.abs(objective))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"last-input-held", "peak-variable", "rate-cost", "rate-limit"})
    void aCoupledQpKeepsItsStages(String name) throws IOException {
        Path coupled = DATA.resolveSibling("coupled");
        assumeTrue(Files.isDirectory(coupled), "the coupled QPs are absent");
        Problem problem = ProblemFile.read(coupled.resolve(name + ".mat")).problem();
        assertThat(problem.horizon()).isEqualTo(700);
        assertThat(largestStage(problem)).isLessThanOrEqualTo(4);
    }
}
