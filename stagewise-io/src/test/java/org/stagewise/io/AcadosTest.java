package org.stagewise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stagewise.Solution;
import org.stagewise.Status;

class AcadosTest extends FileTestBase {
    @Test
    void theOptimumIsThatOfTheQpWithExplicitSlacks() throws IOException {
        Random random = new Random(2);
        for (int trial = 0; trial < Integer.getInteger("trials", 100); trial++) {
            RandomDump dump = new RandomDump(random);
            SolutionText solution = solutionFile(read(dump.json()));
            Solution expected = solve(dump.explicit());
            assertThat(expected.status()).isEqualTo(Status.SOLVED);
            assertThat(solution.number("/objective")).isCloseTo(expected.objective(), within(1e-6));
            assertThat(solution.numbers("/x")).hasSize((dump.horizon + 1) * RandomDump.STATES);
            assertThat(solution.numbers("/u")).hasSize(dump.horizon);
            assertThat(solution.number("/u/0/0")).isCloseTo(expected.input(0)[0], within(1e-6));
        }
    }

    /** With both inputs at -1 the states cost 16 + 17 + 13, the inputs 1, and the shared slack of 3 costs 12. */
    @Test
    void aSharedTerminalSlackIsCarriedByTheStageBefore() throws IOException {
        ProblemFile file = read(resource("acados.json"));
        assertThat(optimum(file.problem())).isCloseTo(59, within(1e-7));
        assertThat(file.problem().initialState().orElseThrow()).containsExactly(4, 0);
        assertThat(file.problem().stage(1).inputCount()).isEqualTo(2);
        assertThat(file.userInputCount(1)).isEqualTo(1);
        assertThat(file.notes()).anyMatch(note -> note.contains("1 added input"));
        assertThat(read(written(file.withNames(List.of(), List.of("force")))).inputNames())
                .containsExactly("force", "u[1]");
    }

    @Test
    void aMissingCostIsNamed() throws IOException {
        assertThat(read(replaced(resourceText("acados.json"), "\"R_01\": [[1.0]],", ""))
                        .warnings())
                .anyMatch(warning -> warning.contains("taken as zero") && warning.contains("R_1"));
    }

    @Test
    void theFirstStageMayHaveNoState() throws IOException {
        ProblemFile file = read("{A_0: [[]], B_0: [[1]], b_0: [[2]], R_0: [[1]], r_0: [[0]], Q_1: [[1]], q_1: [[0]]}");
        assertThat(optimum(file.problem())).isCloseTo(1, within(1e-8));
        assertSameBits(read(written(file)).problem(), file.problem());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "Q_01": [[2.0    | "Q_01": [[-3.0               | Q_01: at stage 1, not positive semidefinite
            "Q_01": [[2.0    | "Q_01": [[-3.0               | the lowest eigenvalue is -3.0
            "Zu_02": [[2.0   | "Zu_02": [[-2.0              | Zu_02: at stage 2, not positive semidefinite
            "idxb_01": [[0]] | "idxb_01": [[3]]             | idxb_01: at stage 1, entry [0] is 3.0, not an index
            "ubx_00": [[4.0] | "ubx_00": [[3.0]             | lbx_00: at stage 0, entry [0] has lower 4.0 above
            "R_01": [[1.0]]  | "R_01": [[1]], "R_1": [[1]]  | R_1: repeated key
            "R_01": [[1.0]]  | "R_999999999": [[1.0]]       | none of stage 3
            "A_01"           | "AA_01"                      | A_1: missing or empty
            "B_01"           | "BB_01"                      | B_1: missing or empty
            "q_02"           | "qq_02"                      | q_2: missing
            """)
    void namesTheKeyAndTheCause(String old, String fault, String message) throws IOException {
        assertRefused(replaced(resourceText("acados.json"), old, fault), message);
    }
}
