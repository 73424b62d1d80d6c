package org.stagewise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stagewise.Solution;

class SolutionFileTest extends FileTestBase {
    @Test
    void jsonHoldsTheSolutionToTheBit() throws IOException {
        ProblemFile source = read(resource("cart.json"));
        Solution solution = solve(source.problem());
        SolutionText file = solutionFile(source);
        assertThat(file.values()).containsEntry("/status", "solved").containsEntry("/info/structure", "diagonal");
        assertThat(file.number("/objective")).isEqualTo(solution.objective());
        assertThat(file.numbers("/x/20")).containsExactly(solution.state(20));
        assertThat(file.numbers("/multipliers/dynamics/0")).containsExactly(solution.dynamicsMultipliers(0));
        assertThat(file.numbers("/multipliers/inputBounds")).hasSize(20).startsWith(solution.inputBoundMultipliers(0));
        assertThat(file.numbers("/original")).isEmpty();
    }

    @Test
    void csvKeepsNamesPlainAndLeavesMissingCellsEmpty() throws IOException {
        ProblemFile source = read("{horizon: 1, x0: 2, stage: {A: [[0], [0]], B: [[0], [0]], R: 1}}")
                .withNames(List.of("=1+1", "a,\"b\""), List.of());
        Path csv = folder.resolve("out.CSV");
        SolutionFile.write(source, solve(source.problem()), csv);
        List<String> lines = Files.readAllLines(csv);
        assertThat(lines.get(0)).isEqualTo("stage,'=1+1,\"a,\"\"b\"\"\",u[0]");
        assertThat(lines.get(1)).matches("0,2.0,,[^,]+");
        assertThat(lines.get(2)).matches("1,[^,]+,[^,]+,");
    }

    @Test
    void refusesTheSolutionOfAnotherProblem() throws IOException {
        Solution other = solve(read("{horizon: 20, x0: 1, stage: {A: 1}}").problem());
        ProblemFile cart = read(resource("cart.json"));
        assertThatThrownBy(() -> SolutionFile.write(cart, other, new StringWriter()))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
